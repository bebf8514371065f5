package org.subseq.knime;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Field;
import java.util.Set;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;

/**
 * Fills the number fields that were applied blank, for which KNIME would refuse the whole dialog.
 * They become 0, which is also what KNIME's control shows once the cursor has left it.
 */
final class BlankNumbers {
  private static final Set<Class<?>> NUMBERS = Set.of(int.class, long.class, double.class);

  private BlankNumbers() {}

  /** Takes and returns the JSON that a dialog of these parameters sends on Apply. */
  static String fill(String applied, Class<? extends NodeParameters> parameters)
      throws InvalidSettingsException {
    try {
      JsonNode root = new ObjectMapper().readTree(applied);
      fill(root.path("data").path("model"), parameters);
      return root.toString();
    } catch (JsonProcessingException fault) {
      throw new InvalidSettingsException("The dialog's values cannot be read", fault);
    }
  }

  private static void fill(JsonNode group, Class<?> parameters) {
    if (!(group instanceof ObjectNode values)) {
      return;
    }
    for (Class<?> type = parameters; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        JsonNode value = values.path(field.getName());
        if (!NUMBERS.contains(field.getType())) {
          fill(value, field.getType());
        } else if (value.isNull()) {
          fill(values, field);
        }
      }
    }
  }

  private static void fill(ObjectNode values, Field blank) {
    UnticksIfBlank box = blank.getAnnotation(UnticksIfBlank.class);
    if (box == null) {
      values.put(blank.getName(), 0);
    } else {
      values.put(box.value(), false);
      values.remove(blank.getName());
    }
  }
}
