package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.TimeUnit;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** One node of a workflow. Ports count from 0, without the hidden flow variable port. */
record Step(WorkflowManager manager, NodeID id) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A change to a node's saved settings. */
  interface Edit {
    void apply(NodeSettings settings) throws InvalidSettingsException;
  }

  NodeContainer container() {
    return manager.getNodeContainer(id);
  }

  NativeNodeContainer node() {
    return (NativeNodeContainer) container();
  }

  Step connect(int port, Step source, int sourcePort) {
    manager.addConnection(source.id, sourcePort + 1, id, port + 1);
    return this;
  }

  Step disconnect(int port) {
    manager.removeConnection(manager.getIncomingConnectionFor(id, port + 1));
    return this;
  }

  /** The node's own settings, as a workflow stores them. */
  NodeSettings settings() throws InvalidSettingsException {
    return all().getNodeSettings("model");
  }

  Step edit(Edit edit) throws InvalidSettingsException {
    NodeSettings settings = all();
    edit.apply(settings);
    manager.loadNodeSettings(id, settings);
    return this;
  }

  private NodeSettings all() throws InvalidSettingsException {
    var settings = new NodeSettings("node");
    manager.saveNodeSettings(id, settings);
    if (!settings.containsKey("model")) {
      settings.addNodeSettings(inUse());
    }
    return settings;
  }

  /** The settings as the model has them now, after defaults, guesses and flow variables. */
  NodeSettings inUse() {
    var settings = new NodeSettings("model");
    NodeContext.pushContext(container());
    try {
      node().getNode().saveModelSettingsTo(settings);
    } finally {
      NodeContext.removeLastContext();
    }
    return settings;
  }

  /** What the real dialog service gives the dialog when it opens. */
  JsonNode dialog() throws Exception {
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    String answer = services.callInitialDataService(NodeWrapper.of(container()));
    services.deactivateDataServices(NodeWrapper.of(container()));
    assertThat(JSON.readTree(answer).has("result")).as(answer).isTrue();
    return JSON.readTree(answer).get("result");
  }

  /** Opens the dialog, changes the fields that the JSON names (in single quotes), and applies. */
  Step set(String fields) throws Exception {
    JsonNode data = dialog().get("data");
    JsonNode changes = JSON.readTree("{" + fields.replace('\'', '"') + "}");
    changes
        .fieldNames()
        .forEachRemaining(name -> assertThat(data.get("model").has(name)).as(name).isTrue());
    merge(changes, (ObjectNode) data.get("model"));
    ObjectNode request = JSON.createObjectNode();
    request.set("data", data);
    request.putObject("flowVariableSettings");
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    String answer = services.callApplyDataService(NodeWrapper.of(container()), request.toString());
    services.deactivateDataServices(NodeWrapper.of(container()));
    assertThat(JSON.readTree(answer).path("isApplied").asBoolean()).as(answer).isTrue();
    return this;
  }

  private static void merge(JsonNode changes, ObjectNode data) {
    for (var change : changes.properties()) {
      if (change.getValue().isObject()) {
        merge(change.getValue(), (ObjectNode) data.get(change.getKey()));
      } else {
        data.set(change.getKey(), change.getValue());
      }
    }
  }

  /** Executes the node and those before it, and says whether that succeeded. */
  boolean tryToExecute() throws InterruptedException {
    manager.executeUpToHere(id);
    assertThat(manager.waitWhileInExecution(2, TimeUnit.MINUTES)).as("finished").isTrue();
    return container().getNodeContainerState().isExecuted();
  }

  BufferedDataTable output(int port) throws InterruptedException {
    assertThat(tryToExecute()).as(() -> manager.printNodeSummary(id, 0) + message()).isTrue();
    return (BufferedDataTable) container().getOutPort(port + 1).getPortObject();
  }

  Table table() throws InterruptedException {
    return Table.of(output(0));
  }

  /** The columns that the node announces before it runs, or null if it is not configured. */
  DataTableSpec spec(int port) {
    return (DataTableSpec) container().getOutPort(port + 1).getPortObjectSpec();
  }

  String message() {
    return container().getNodeMessage().getMessage();
  }
}
