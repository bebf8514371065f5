package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.ConfigBase;

/** Saved settings are promises: workflows and flow variables name their keys and values. */
class SettingsTest extends InWorkflow {
  /** After adding a setting, {@code mvn verify -Dknime.rewrite=settings} writes these again. */
  private static final Path SNAPSHOTS = Path.of("src/knime-test/settings");

  @ParameterizedTest
  @EnumSource
  void keysTypesDefaultsAndChoicesStayAsTheyWere(Node node) throws Exception {
    Step step = node.addTo(workflow);
    List<String> lines = lines(step.settings());
    describeChoices("", step.dialog().at("/schema/properties/model"), lines);
    lines.sort(null);
    Path snapshot = SNAPSHOTS.resolve(node.command() + ".txt");
    if ("settings".equals(System.getProperty("knime.rewrite"))) {
      Files.write(snapshot, lines);
    }
    assertThat(lines).containsExactlyElementsOf(Files.readAllLines(snapshot));
  }

  @ParameterizedTest
  @EnumSource
  void aWorkflowSavedBeforeAnySettingExistedGetsItsDefault(Node node) throws Exception {
    NodeSettings defaults = workflow.add(node.factory).settings();
    Step old = node.addTo(workflow).edit(settings -> settings.addNodeSettings("model"));
    assertThat(old.inUse()).isEqualTo(defaults);
  }

  @Test
  void anOlderWorkflowKeepsTheSettingsThatItHas() throws Exception {
    Step step =
        Node.LCS
            .addTo(workflow, workflow.add(PAIRS))
            .edit(
                settings -> {
                  var model = settings.addNodeSettings("model");
                  model.addString("pairing", "TWO_COLUMNS");
                  model.addString("firstColumn", "second");
                  model.addString("secondColumn", "second");
                });
    assertThat(step.table().column("Length")).containsExactly("9", null, "5");
  }

  @Test
  void aWrongValueIsKeptAndStopsTheNodeWithAMessage() throws Exception {
    Step step = Node.LCS.addTo(workflow, workflow.add(PEPTIDES)).set("'timeLimit':-1,'same':'U=T'");
    assertThat(step.spec(0)).isNull();
    assertThat(step.message()).contains("or 0 for none, not -1");
    assertThat(step.settings().getString("same")).isEqualTo("U=T");
    assertThat(step.set("'timeLimit':5").spec(0)).isNotNull();
  }

  /** A line for each key, with its type and value. */
  static List<String> lines(ConfigBase settings) throws InvalidSettingsException {
    List<String> lines = new ArrayList<>();
    describeSettings("", settings, lines);
    return lines;
  }

  private static void describeSettings(String path, ConfigBase settings, List<String> lines)
      throws InvalidSettingsException {
    for (String key : settings) {
      var entry = settings.getEntry(key);
      if (entry instanceof ConfigBase group) {
        lines.add(path + key + " group");
        describeSettings(path + key + "/", group, lines);
      } else {
        lines.add(path + key + " " + entry.getType() + " \"" + entry.toStringValue() + "\"");
      }
    }
  }

  private static void describeChoices(String path, JsonNode schema, List<String> lines) {
    schema.path("oneOf").forEach(choice -> lines.add(path + " may be " + choice.get("const")));
    if (schema.has("items")) {
      describeChoices(path + "/*", schema.get("items"), lines);
    }
    schema
        .path("properties")
        .fields()
        .forEachRemaining(
            field ->
                describeChoices(
                    (path.isEmpty() ? "" : path + "/") + field.getKey(), field.getValue(), lines));
  }
}
