package org.subseq.solver.runlength.internal.edges;

import java.util.function.LongUnaryOperator;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.internal.Region;
import org.subseq.solver.runlength.internal.RowSweep;
import org.subseq.solver.runlength.internal.RunIndex;
import org.subseq.solver.runlength.internal.RunLengthString;

/** A sweep that moves an {@link EdgeRow} down one run at a time. */
public final class EdgeSweep implements RowSweep {
  private final RunLengthString rows;
  private final EdgeRow edge;
  private Region region = new Region(0, 0, 0, 0);
  private long target;
  private long position;

  public EdgeSweep(RunLengthString rows, RunIndex columns, Meter meter) {
    this.rows = rows;
    this.edge = new EdgeRow(columns, meter);
  }

  @Override
  public void start(Region newRegion, long newTarget) {
    region = newRegion;
    target = newTarget;
    position = region.top();
    edge.clear();
  }

  @Override
  public LongUnaryOperator moveTo(long row) {
    for (int run = rows.runAt(position); position < row; run++) {
      long end = Math.min(rows.end(run), row);
      edge.moveDown(
          rows.symbol(run),
          end - position,
          region.bandStart(position, target),
          region.bandEnd(end, target));
      position = end;
    }
    return edge.values();
  }

  @Override
  public Runnable checkpoint() {
    long savedPosition = position;
    Runnable restoreEdge = edge.checkpoint();
    return () -> {
      position = savedPosition;
      restoreEdge.run();
    };
  }

  /** Returns the current row. */
  EdgeRow edge() {
    return edge;
  }
}
