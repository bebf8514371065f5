package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.knime.base.node.io.filereader.ColProperty;
import org.knime.base.node.io.tablecreator.TableCreator2NodeSettings;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataType;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.util.NodeExecutionJobManagerPool;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.LoadVersion;
import org.knime.core.util.Version;

/** A real KNIME workflow in a folder of its own. */
record Workflow(WorkflowManager manager, Path folder) implements AutoCloseable {
  static final String CACHE = "org.knime.base.node.util.cache.CacheNodeFactory";

  static Workflow create() throws Exception {
    return create("Test");
  }

  static Workflow create(String name) throws Exception {
    Path folder = Files.createDirectory(Files.createTempDirectory("workflow").resolve(name));
    Files.createFile(folder.resolve("workflow.knime"));
    var helper = new WorkflowCreationHelper(context(folder));
    return new Workflow(WorkflowManager.ROOT.createAndAddProject(name, helper), folder);
  }

  /** Opens a saved workflow, which must load without an error or a warning. */
  static Workflow load(Path folder) throws Exception {
    return load(folder, new WorkflowLoadHelper(context(folder)));
  }

  /** Does so even if a later KNIME has saved it, as the user's "Load anyway" does. */
  static Workflow loadAnyway(Path folder) throws Exception {
    return load(
        folder,
        new WorkflowLoadHelper(context(folder)) {
          @Override
          public UnknownKNIMEVersionLoadPolicy getUnknownKNIMEVersionLoadPolicy(
              LoadVersion format, Version savedBy, boolean nightly) {
            return UnknownKNIMEVersionLoadPolicy.Try;
          }
        });
  }

  private static Workflow load(Path folder, WorkflowLoadHelper helper) throws Exception {
    var result = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
    assertThat(result.getType())
        .as(result.getFilteredError("", LoadResultEntryType.Ok))
        .isEqualTo(LoadResultEntryType.Ok);
    return new Workflow(result.getWorkflowManager(), folder);
  }

  /** As on a desktop: the workflow lies in a local workspace, which is its parent folder. */
  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor ->
                executor
                    .withCurrentUserAsUserId()
                    .withLocalWorkflowPath(folder)
                    .withMountpoint("LOCAL", folder.getParent()))
        .withLocalLocation()
        .build();
  }

  /** Adds a node from KNIME's registry. Its inputs are the first outputs of the given nodes. */
  Step add(String factory, Step... inputs) throws Exception {
    NodeID id =
        manager.createAndAddNode(
            NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow());
    Step step = new Step(manager, id);
    for (int port = 0; port < inputs.length; port++) {
      step.connect(port, inputs[port], 0);
    }
    return step;
  }

  /** Adds a Table Creator. A column whose name starts with # holds integers. */
  Step add(Table table) throws Exception {
    var content = new TableCreator2NodeSettings();
    List<Integer> rows = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      String name = table.columns().get(column);
      DataType type = name.startsWith("#") ? IntCell.TYPE : StringCell.TYPE;
      var property = new ColProperty();
      property.setColumnSpec(new DataColumnSpecCreator(name, type).createSpec());
      property.setMissingValuePattern("?");
      content.getColumnProperties().put(column, property);
    }
    for (int row = 0; row < table.rows().size(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        String value = table.rows().get(row).get(column);
        rows.add(row);
        columns.add(column);
        values.add(value == null ? "?" : value);
      }
    }
    content.setRowIndices(rows.stream().mapToInt(i -> i).toArray());
    content.setColumnIndices(columns.stream().mapToInt(i -> i).toArray());
    content.setValues(values.toArray(String[]::new));
    return add("org.knime.base.node.io.tablecreator.TableCreator2NodeFactory")
        .edit(settings -> content.saveSettings(settings.addNodeSettings("model")));
  }

  /** Puts a node in a component of its own, which streams. */
  void stream(Step node) {
    String id = "org.knime.core.streaming.SimpleStreamerNodeExecutionJobManagerFactory";
    var streaming = NodeExecutionJobManagerPool.getJobManagerFactory(id);
    assumeTrue(streaming != null, "KNIME's streaming extension is not installed");
    NodeID collapsed =
        manager
            .collapseIntoMetaNode(new NodeID[] {node.id()}, new WorkflowAnnotationID[0], "Streamed")
            .getCollapsedMetanodeID();
    NodeID component = manager.convertMetaNodeToSubNode(collapsed).getConvertedNodeID();
    manager.setJobManager(component, streaming.getInstance());
  }

  /** The node with this number, which stays when the workflow is saved and loaded. */
  Step step(int index) {
    return new Step(manager(), manager().getID().createChild(index));
  }

  /** The one node with this name. */
  Step find(String name) {
    var found = manager.getNodeContainers().stream().filter(n -> n.getName().equals(name)).toList();
    assertThat(found).as(name).hasSize(1);
    return new Step(manager, found.get(0).getID());
  }

  void save() throws Exception {
    File directory = folder.toFile();
    manager.save(directory, new ExecutionMonitor(), true);
  }

  @Override
  public void close() throws InterruptedException {
    manager.cancelExecution();
    manager.waitWhileInExecution(1, TimeUnit.MINUTES);
    WorkflowManager.ROOT.removeProject(manager.getID());
  }
}
