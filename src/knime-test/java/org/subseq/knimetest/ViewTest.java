package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.knimetest.ViewServer.hilite;
import static org.subseq.knimetest.ViewServer.hilited;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.EventQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** What KNIME's view service gives a node's page, and how hiliting passes through the node. */
class ViewTest extends InWorkflow {
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @EnumSource(Node.class)
  void everyNodeHasAViewThatIsEmptyUntilItRuns(Node node) throws Exception {
    Step step = workflow.add(node.factory);
    assertThat(NodeViewManager.hasNodeView(step.container())).isTrue();
    assertThat(part(step, "overview").isNull()).isTrue();
  }

  @Test
  void aReopenedNodeHasItsViewUntilItIsReset() throws Exception {
    Step step = Node.MOTIF.addTo(workflow, workflow.add(PAIRS));
    step.table();
    JsonNode overview = part(step, "overview");
    JsonNode scene = part(step, "scenes-0");
    assertThat(overview.at("/warnings/0").asText()).contains("missing");
    assertThat(scene.at("/sequences/0").asText()).isEqualTo("MKVHRDLKP");

    workflow.save();
    workflow.close();
    workflow = Workflow.load(workflow.folder());
    step = workflow.find(Node.MOTIF.title);
    assertThat(part(step, "overview")).isEqualTo(overview);
    assertThat(part(step, "scenes-0")).isEqualTo(scene);
    assertThat(part(step, "rows-0")).hasSize(3);

    workflow.manager().resetAndConfigureNode(step.id());
    assertThat(part(step, "overview").isNull()).isTrue();
  }

  @Test
  void aRowThatKeepsItsRowIdHilitesItselfAndItsDetails() throws Exception {
    Step input = workflow.add(PAIRS);
    Step step = Node.MOTIF.addTo(workflow, input);
    step.table();
    call(step, "select", "0, [2]");
    assertThat(hilited(out(input, 0))).containsExactly("Row2");
    assertThat(hilited(out(step, 0))).containsExactly("Row2");
    assertThat(hilited(out(step, 1))).isNotEmpty().doesNotContain("Row0");
  }

  @Test
  void aPairOfTwoTablesHilitesARowInEach() throws Exception {
    Step first = workflow.add(PEPTIDES);
    Step second = workflow.add(Table.of("id|sequence", "x|HRD", "y|KP", "z|MV"));
    Step step = Node.LCS.addTo(workflow, first, second).set("'pairing':'SECOND_TABLE'");
    step.table();
    call(step, "select", "0, [5]");
    assertThat(hilited(out(first, 0))).containsExactly("Row1");
    assertThat(hilited(out(second, 0))).containsExactly("Row2");
    assertThat(hilited(out(step, 0))).containsExactly("Row5");

    hilite(out(second, 0), "Row0");
    EventQueue.invokeAndWait(() -> {});
    assertThat(call(step, "marked", "0").get("selected")).hasToString("[0,3,6,9]");
  }

  @Test
  void sequencesThatWereHilitedBeforeTheRunHiliteTheirPair() throws Exception {
    Step input = workflow.add(PEPTIDES);
    input.table();
    hilite(out(input, 0), "Row0", "Row1");
    EventQueue.invokeAndWait(() -> {});
    Step step = Node.LCS.addTo(workflow, input);
    step.table();
    assertThat(hilited(out(step, 0))).containsExactly("Row0");
  }

  @Test
  void aFamilyHilitesAllItsMembers() throws Exception {
    Step input = workflow.add(PEPTIDES);
    Step step = Node.FAMILY.addTo(workflow, input);
    step.table();
    call(step, "select", "0, [0]");
    assertThat(hilited(out(input, 0))).hasSize(4);
    assertThat(hilited(out(step, 1))).hasSize(4);
  }

  private static HiLiteHandler out(Step step, int port) {
    return step.node().getOutputHiLiteHandler(port + 1);
  }

  private static JsonNode part(Step step, String shelf) throws Exception {
    return JSON.readTree(call(step, "part", "\"" + shelf + "\", 0").asText());
  }

  private static JsonNode call(Step step, String method, String parameters) throws Exception {
    String request =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\""
            + method
            + "\",\"params\":["
            + parameters
            + "]}";
    String answer =
        NodeViewManager.getInstance()
            .getDataServiceManager()
            .callRpcDataService(NodeWrapper.of(step.container()), request);
    assertThat(JSON.readTree(answer).has("result")).as(answer).isTrue();
    return JSON.readTree(answer).get("result");
  }
}
