package org.subseq.knime;

import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.streamable.RowOutput;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.run.Listener;
import org.subseq.operation.run.Progress;
import org.subseq.operation.run.Unreached;

/** Connects a run to the node's outputs, its view, its progress bar and its Cancel button. */
final class NodeListener implements Listener {
  /** Gives the place for an output's rows, once its columns are known. */
  interface Outputs {
    RowOutput open(int port, DataTableSpec spec);
  }

  private final Inputs<DataTableSpec> inputs;
  private final Outputs outputs;
  private final NodeResults.Recording results;
  private final ExecutionMonitor monitor;
  private final Consumer<String> warning;

  NodeListener(
      Inputs<DataTableSpec> inputs,
      Outputs outputs,
      NodeResults.Recording results,
      ExecutionMonitor monitor,
      Consumer<String> warning) {
    this.warning = warning;
    this.inputs = inputs;
    this.outputs = outputs;
    this.results = results;
    this.monitor = monitor;
  }

  /** Returns what an operation understands, for KNIME's other way of cancelling: an interrupt. */
  static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("Cancelled");
  }

  @Override
  public Consumer<OutputRow> open(int index, Output output) {
    RowWriter writer = new RowWriter(output, outputs.open(index, RowWriter.spec(output, inputs)));
    BiConsumer<String, OutputRow> view = results.open(index, output);
    return row -> view.accept(writer.write(row).getString(), row);
  }

  @Override
  public void progress(Progress progress) {
    progress
        .fraction()
        .ifPresentOrElse(
            fraction -> monitor.setProgress(fraction, progress.message()),
            () -> monitor.setMessage(progress.message()));
  }

  @Override
  public void warnOfListing(Unreached unreached) {
    warning.accept(unreached.cost(FrontEnd.DIALOG));
  }

  @Override
  public boolean cancelled() {
    try {
      monitor.checkCanceled();
      return false;
    } catch (CanceledExecutionException cancelled) {
      return true;
    }
  }
}
