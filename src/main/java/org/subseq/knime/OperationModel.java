package org.subseq.knime;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.streamable.BufferedDataTableRowOutput;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Table;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Plan;
import org.subseq.operation.run.Job;
import org.subseq.operation.run.Listener;

/**
 * The model of every node, with one code path for normal and for streamed execution. It only
 * translates: all checks, columns and messages are the operation's.
 */
final class OperationModel extends NodeModel {
  private final List<InputPort> inputs;
  private final NodeState<?> settings;
  private final NodeResults results = new NodeResults();
  private final Hiliting hiliting;

  OperationModel(List<InputPort> inputs, int outputs, Class<? extends OperationParameters> type) {
    super(
        inputs.stream().map(InputPort::type).toArray(PortType[]::new),
        Collections.nCopies(outputs, BufferedDataTable.TYPE).toArray(PortType[]::new));
    this.inputs = inputs;
    settings = new NodeState<>(type);
    hiliting = new Hiliting(results, outputs, port -> settings.parameters().keepsRowIds(port));
  }

  /** Is told of the file that was dropped on the canvas to make the node. */
  void startWith(String url) {
    settings.startWith(url);
  }

  /** Is told that the user has applied the dialog. */
  void confirm() {
    settings.confirm();
  }

  NodeResults results() {
    return results;
  }

  ResultsView view() {
    ViewService service = new ViewService(results, hiliting);
    return inputs.isEmpty() ? new ResultsView(service) : new ResultsView.OfTable(service);
  }

  /** An output whose columns only the run can tell is announced as null. */
  @Override
  protected @Nullable DataTableSpec[] configure(DataTableSpec[] specs)
      throws InvalidSettingsException {
    Inputs<Header> headers = byRole(specs, InputPort::header);
    try {
      settings.guess(headers);
      Plan<?> plan = job(settings.filled(headers), headers).plan();
      warn(plan.warnings());
      Inputs<DataTableSpec> tables = byRole(specs, (port, spec) -> spec);
      return plan.outputs().stream()
          .map(output -> output.open() ? null : RowWriter.spec(output, tables))
          .toArray(DataTableSpec[]::new);
    } catch (BadInput fault) {
      throw new InvalidSettingsException(fault.getMessage(), fault);
    }
  }

  @Override
  protected BufferedDataTable[] execute(BufferedDataTable[] tables, ExecutionContext context)
      throws Exception {
    return run(tables, new PortOutput[0], context);
  }

  @Override
  public StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] specs) {
    return new StreamableOperator() {
      @Override
      public void runFinal(PortInput[] tables, PortOutput[] streams, ExecutionContext context)
          throws Exception {
        BufferedDataTable[] whole = run(tables, streams, context);
        for (int port = 0; port < streams.length; port++) {
          if (whole[port] == null) {
            ((RowOutput) streams[port]).close();
          } else {
            ((RowOutput) streams[port]).setFully(whole[port]);
          }
        }
      }
    };
  }

  /** The main input streams. The others are needed whole before its first row. */
  @Override
  public InputPortRole[] getInputPortRoles() {
    return inputs.stream()
        .map(
            port ->
                port.role().equals(Input.MAIN)
                    ? InputPortRole.NONDISTRIBUTED_STREAMABLE
                    : InputPortRole.NONDISTRIBUTED_NONSTREAMABLE)
        .toArray(InputPortRole[]::new);
  }

  /**
   * Runs the operation. Rows go to the streams, if there are any and the columns were announced.
   * Other outputs are returned as tables.
   */
  private BufferedDataTable[] run(Object[] ports, PortOutput[] streams, ExecutionContext context)
      throws CanceledExecutionException, InvalidSettingsException, IOException {
    RowInput[] rows = Arrays.stream(ports).map(OperationModel::rows).toArray(RowInput[]::new);
    Inputs<Table> tables =
        byRole(rows, (port, own) -> new InputTable(port.header(own.getDataTableSpec()), own));
    Map<Integer, BufferedDataTableRowOutput> buffers = new HashMap<>();
    try (NodeResults.Recording recording = results.record()) {
      Inputs<Header> headers = tables.map(Table::header);
      OperationParameters parameters = settings.filled(headers);
      Job job = job(parameters, headers);
      NodeListener.Outputs outputs =
          (port, spec) ->
              streams.length > 0 && !job.plan().outputs().get(port).open()
                  ? (RowOutput) streams[port]
                  : buffers.computeIfAbsent(
                      port,
                      own -> new BufferedDataTableRowOutput(context.createDataContainer(spec)));
      Inputs<DataTableSpec> specs = byRole(rows, (port, own) -> own.getDataTableSpec());
      Listener listener =
          new NodeListener(specs, outputs, recording, context, this::setWarningMessage);
      List<String> warnings = job.run(tables, parameters.files(), listener);
      recording.finish(warnings);
      warn(warnings);
    } catch (BadInput fault) {
      throw new InvalidSettingsException(fault.getMessage(), fault);
    } catch (CancellationException cancelled) {
      throw new CanceledExecutionException();
    } finally {
      Arrays.stream(rows).filter(Objects::nonNull).forEach(RowInput::close);
    }
    hiliting.catchUp();
    BufferedDataTable[] whole = new BufferedDataTable[getNrOutPorts()];
    buffers.forEach(
        (port, buffer) -> {
          buffer.close();
          whole[port] = buffer.getDataTable();
        });
    return whole;
  }

  private static Job job(OperationParameters parameters, Inputs<Header> headers) {
    return new Job(parameters.operation().plan(headers, FrontEnd.DIALOG), parameters.limits());
  }

  private void warn(List<String> warnings) {
    if (!warnings.isEmpty()) {
      setWarningMessage(String.join("\n", warnings));
    }
  }

  /** Takes something for each port, which is null where that is not connected. */
  private <T, R> Inputs<R> byRole(T[] ports, BiFunction<InputPort, T, R> converter) {
    Map<Input, R> connected = new HashMap<>();
    for (int port = 0; port < inputs.size(); port++) {
      if (ports[port] != null) {
        connected.put(inputs.get(port).role(), converter.apply(inputs.get(port), ports[port]));
      }
    }
    return new Inputs<>(connected);
  }

  /** Takes a table or a port in any form that KNIME hands over. */
  private static @Nullable RowInput rows(@Nullable Object input) {
    if (input instanceof PortObjectInput port) {
      return rows(port.getPortObject());
    }
    return input instanceof BufferedDataTable table
        ? new DataTableRowInput(table)
        : (RowInput) input;
  }

  @Override
  protected void setInHiLiteHandler(int port, @Nullable HiLiteHandler handler) {
    hiliting.connect(inputs.get(port).role(), handler);
  }

  @Override
  protected HiLiteHandler getOutHiLiteHandler(int port) {
    return settings.parameters().keepsRowIds(port)
        ? super.getOutHiLiteHandler(port)
        : hiliting.output(port);
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO target) {
    settings.save(target);
  }

  @Override
  protected void validateSettings(NodeSettingsRO source) throws InvalidSettingsException {
    settings.validate(source);
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO source) throws InvalidSettingsException {
    settings.load(source);
  }

  @Override
  protected void loadInternals(File directory, ExecutionMonitor monitor) throws IOException {
    results.load(directory);
  }

  @Override
  protected void saveInternals(File directory, ExecutionMonitor monitor) throws IOException {
    results.save(directory);
  }

  @Override
  protected void reset() {
    results.clear();
    hiliting.clear();
  }

  @Override
  protected void onDispose() {
    results.clear();
    hiliting.disconnect();
  }
}
