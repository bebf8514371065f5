package org.subseq.knimetest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;

/**
 * A number field, as a dialog describes it to KNIME's front end.
 *
 * @param rules what shows or hides the field, or a section around it
 */
record NumberField(JsonNode dialog, JsonNode control, List<JsonNode> rules) {
  static List<NumberField> in(JsonNode dialog) {
    List<NumberField> fields = new ArrayList<>();
    collect(dialog, dialog.get("ui_schema"), List.of(), fields);
    return fields;
  }

  private static void collect(
      JsonNode dialog, JsonNode element, List<JsonNode> outer, List<NumberField> fields) {
    List<JsonNode> rules =
        Stream.concat(outer.stream(), Stream.ofNullable(element.get("rule"))).toList();
    if (element.has("scope")
        && schema(dialog, element.get("scope").asText())
            .path("type")
            .asText()
            .matches("integer|number")) {
      fields.add(new NumberField(dialog, element, rules));
    }
    element.path("elements").forEach(inner -> collect(dialog, inner, rules, fields));
  }

  /** The title up to its bracket. */
  String title() {
    return schema(dialog, scope()).get("title").asText().replaceAll(" \\(.*", "");
  }

  /** Returns the change that gives this field a value, as {@link Step#set} takes it. */
  String is(String value) {
    return change(scope(), value);
  }

  AbstractConfigEntry saved(Step step) throws InvalidSettingsException {
    List<String> path = path(scope());
    NodeSettings group = step.settings();
    for (String key : path.subList(0, path.size() - 1)) {
      group = group.getNodeSettings(key);
    }
    return group.getEntry(path.get(path.size() - 1));
  }

  /** Returns changes to the boxes and choices after which this field is shown, or is hidden. */
  Optional<List<String>> changesFor(boolean shown) {
    List<Map<String, JsonNode>> states = List.of(Map.of());
    for (String scope :
        rules.stream().flatMap(rule -> rule.findValuesAsText("scope").stream()).toList()) {
      List<Map<String, JsonNode>> more = new ArrayList<>(states);
      for (Map<String, JsonNode> state : states) {
        for (JsonNode choice : choices(schema(dialog, scope))) {
          more.add(new HashMap<>(state));
          more.get(more.size() - 1).put(scope, choice);
        }
      }
      states = more;
    }
    return states.stream()
        .filter(state -> rules.stream().allMatch(rule -> shows(rule, state)) == shown)
        .findFirst()
        .map(
            state ->
                state.keySet().stream()
                    .map(scope -> change(scope, state.get(scope).toString()))
                    .toList());
  }

  private static List<JsonNode> choices(JsonNode schema) {
    return schema.path("type").asText().equals("boolean")
        ? List.of(BooleanNode.TRUE, BooleanNode.FALSE)
        : schema.path("oneOf").findValues("const");
  }

  private boolean shows(JsonNode rule, Map<String, JsonNode> state) {
    return holds(rule.get("condition"), state)
        == rule.get("effect").asText().matches("SHOW|ENABLE");
  }

  private boolean holds(JsonNode condition, Map<String, JsonNode> state) {
    if (condition.has("conditions")) {
      Stream<JsonNode> parts = items(condition.get("conditions"));
      return condition.get("type").asText().equals("AND")
          ? parts.allMatch(part -> holds(part, state))
          : parts.anyMatch(part -> holds(part, state));
    }
    String scope = condition.get("scope").asText();
    JsonNode current = dialog.at("/data" + scope.substring(1).replace("/properties", ""));
    return fits(state.getOrDefault(scope, current), condition.get("schema"));
  }

  private static boolean fits(JsonNode value, JsonNode schema) {
    return (!schema.has("const") || schema.get("const").equals(value))
        && (!schema.has("not") || !fits(value, schema.get("not")))
        && (!schema.has("oneOf") || items(schema.get("oneOf")).anyMatch(one -> fits(value, one)));
  }

  private String scope() {
    return control.get("scope").asText();
  }

  private static JsonNode schema(JsonNode dialog, String scope) {
    return dialog.at("/schema" + scope.substring(1));
  }

  private static List<String> path(String scope) {
    return List.of(scope.replace("#/properties/model/properties/", "").split("/properties/"));
  }

  private static String change(String scope, String value) {
    List<String> path = path(scope);
    return "'" + String.join("':{'", path) + "':" + value + "}".repeat(path.size() - 1);
  }

  private static Stream<JsonNode> items(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }
}
