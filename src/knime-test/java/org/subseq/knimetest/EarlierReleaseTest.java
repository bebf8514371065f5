package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.util.FileUtil;

/**
 * Opens what an earlier release has saved, in the folder that {@code -Dknime.saved} names: reset
 * workflows in {@code workflows/}, and in {@code settings/} each node's {@code .defaults.xml} and
 * {@code .changed.xml}, with the {@code .changed.result.tsv} that the workflow {@code
 * every-setting-changed} gave.
 */
@EnabledIfSystemProperty(named = "knime.saved", matches = ".+")
class EarlierReleaseTest extends InWorkflow {
  private static final Path SAVED = Path.of(System.getProperty("knime.saved", ""));

  static List<Path> workflows() throws IOException {
    try (var folders = Files.list(SAVED.resolve("workflows"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("workflows")
  void aWorkflowOpensAndExecutes(Path folder) throws Exception {
    try (Workflow saved = open(folder)) {
      assertThat(saved.manager().executeAllAndWaitUntilDone())
          .as(() -> saved.manager().printNodeSummary(saved.manager().getID(), 0))
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void settingsLoadWhole(Node node) throws Exception {
    for (String kind : List.of(".defaults.xml", ".changed.xml")) {
      NodeSettings saved;
      try (var file = Files.newInputStream(file(node, kind))) {
        saved = (NodeSettings) NodeSettings.loadFromXML(file);
      }
      Step step =
          workflow.add(node.factory).edit(all -> saved.copyTo(all.addNodeSettings("model")));
      assertThat(SettingsTest.lines(step.inUse())).containsAll(SettingsTest.lines(saved));
    }
  }

  @ParameterizedTest
  @EnumSource
  void changedSettingsGiveTheStoredResult(Node node) throws Exception {
    List<String[]> stored =
        Files.readAllLines(file(node, ".changed.result.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    try (Workflow saved = open(SAVED.resolve("workflows/every-setting-changed"))) {
      Table result = saved.find(node.title).table();
      assertThat(result.columns().stream().filter(name -> !name.equals("Picture")))
          .containsExactly(stored.get(0));
      for (int column = 0; column < stored.get(0).length; column++) {
        String name = stored.get(0)[column];
        var cells = result.column(name);
        assertThat(cells).as(name).hasSize(stored.size() - 1);
        for (int row = 0; row < cells.size(); row++) {
          String was = stored.get(row + 1)[column];
          // A later release may have a note on a row that had none.
          if (!name.equals("Note") || !was.isEmpty()) {
            assertThat(cells.get(row) == null ? "?" : cells.get(row)).as(name).isEqualTo(was);
          }
        }
      }
    }
  }

  private static Path file(Node node, String ending) {
    Path file = SAVED.resolve("settings").resolve(node.command() + ending);
    assumeTrue(Files.exists(file), "The node is newer than that release");
    return file;
  }

  private static Workflow open(Path folder) throws Exception {
    Path copy = Files.createTempDirectory("workspace").resolve(folder.getFileName().toString());
    FileUtil.copyDir(folder.toFile(), copy.toFile());
    return Workflow.loadAnyway(copy);
  }
}
