package org.subseq.solver.align.internal.anchored;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.TablePoint;

/**
 * The best path to the start or end of a motif's stage that arrives with a given column.
 *
 * @param motif with {@code facing}, what the {@link Leg} from the previous waypoint is
 */
record Waypoint(
    int row,
    int column,
    Move last,
    long score,
    @Nullable Waypoint previous,
    int motif,
    boolean facing) {
  /** A waypoint, and its place in a list. */
  static final int BYTES = 64;

  static Waypoint start(int row, int column) {
    return new Waypoint(row, column, Move.PAIR, 0, null, Leg.BETWEEN, false);
  }

  List<Leg> legs() {
    Deque<Leg> legs = new ArrayDeque<>();
    for (Waypoint to = this; to.previous != null; to = to.previous) {
      Waypoint from = to.previous;
      legs.addFirst(new Leg(from.point(), to.point(), from.last, to.motif, to.facing));
    }
    return List.copyOf(legs);
  }

  private TablePoint point() {
    return new TablePoint(row, column);
  }
}
