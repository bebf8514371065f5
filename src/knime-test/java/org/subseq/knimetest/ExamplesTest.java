package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.util.FileUtil;

/**
 * Imports and executes each example. They are also the proof that saved workflows still open, so
 * when one fails, change the node and not the example.
 */
class ExamplesTest {
  @ParameterizedTest
  @EnumSource
  void opensAndExecutes(Node node) throws Exception {
    Path workspace = Files.createTempDirectory("workspace");
    FileUtil.unzip(Path.of("examples", node.command() + ".knwf").toFile(), workspace.toFile());
    try (Workflow workflow = Workflow.load(workspace.resolve("Subseq " + node.title))) {
      assertThat(workflow.manager().getWorkflowAnnotations()).isNotEmpty();
      assertThat(workflow.manager().getNodeContainers())
          .extracting(NodeContainer::getName)
          .contains(node.title);
      try (var files = Files.list(workflow.folder().resolve("data"))) {
        for (Path file : files.toList()) {
          assertThat(file)
              .hasSameBinaryContentAs(Path.of("examples/data").resolve(file.getFileName()));
        }
      }
      for (NodeContainer container : workflow.manager().getNodeContainers()) {
        Table table = new Step(workflow.manager(), container.getID()).table();
        assertThat(table.rows()).as(container.getName()).isNotEmpty();
        if (table.columns().contains("Status")) {
          assertThat(table.column("Status"))
              .as(container.getName())
              .isSubsetOf(
                  node == Node.FAMILY
                      ? List.of("best found", "optimal")
                      : List.of("optimal", "infeasible", "aligned"));
        }
      }
    }
  }
}
