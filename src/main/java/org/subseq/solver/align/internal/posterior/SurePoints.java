package org.subseq.solver.align.internal.posterior;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.TablePoint;

/** Cuts long legs into pieces, at the points of a path that lie furthest from its gaps. */
final class SurePoints {
  /** Trades time, which is linear in this, against the freedom to leave the path. */
  private static final long LARGEST_PIECE = 1 << 20;

  /** For each row, the column at which the path leaves it, and how far that is from a gap. */
  private final int[] columns;

  private final int[] depths;

  SurePoints(AlignmentPath path, int rows) {
    columns = new int[rows];
    depths = new int[rows];
    int i = path.firstStart();
    int j = path.secondStart();
    for (int run = 0; run < path.runs(); run++) {
      Move move = path.move(run);
      for (int k = 0; k < path.length(run); k++) {
        if (move != Move.INSERTION) {
          depths[i] = move == Move.PAIR ? Math.min(k, path.length(run) - k) : 0;
          columns[i++] = j;
        }
        j += move == Move.DELETION ? 0 : 1;
      }
    }
  }

  /** Returns the pieces of legs that the path follows. */
  List<Leg> cut(List<Leg> legs) {
    List<Leg> pieces = new ArrayList<>();
    legs.forEach(leg -> cut(leg, pieces));
    return pieces;
  }

  private void cut(Leg leg, List<Leg> pieces) {
    if (leg.facing() || leg.cells() <= LARGEST_PIECE || leg.rows() < 4) {
      pieces.add(leg);
      return;
    }
    int middle = leg.from().row() + leg.rows() / 2;
    int row = middle;
    for (int other = middle - leg.rows() / 4; other < middle + leg.rows() / 4; other++) {
      row = depths[other] > depths[row] ? other : row;
    }
    TablePoint point = new TablePoint(row, columns[row]);
    cut(leg.moved(leg.from(), point), pieces);
    cut(leg.moved(point, leg.to()), pieces);
  }
}
