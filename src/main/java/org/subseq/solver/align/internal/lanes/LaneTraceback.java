package org.subseq.solver.align.internal.lanes;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.PathEnd;
import org.subseq.solver.align.internal.TablePoint;

/**
 * Finds one lane's path in a {@link ChoiceTable}. It takes a pair wherever that explains a score,
 * so gaps lie as far to the left as they can.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record LaneTraceback(
    ChoiceTable.PairChoices table, int[] first, int[] second, Scoring scoring, AlignmentMode mode) {

  /** Puts the best path to an end before a path, and returns where it starts. */
  TablePoint prepend(PathEnd end, AlignmentPath.Builder path) {
    int i = end.row();
    int j = end.column() == PathEnd.SOMEWHERE ? peakColumn(i) : end.column();
    // Only a local path needs its score: it starts where that is 0.
    long score = end.score();
    boolean scored =
        mode == AlignmentMode.LOCAL || scoring.matrix().lowest() < -2 * scoring.gapOpen();
    int pairs = 0;
    while (i > 0 && j > 0 && (mode != AlignmentMode.LOCAL || score > 0)) {
      int pair = scored ? scoring.matrix().score(first[i - 1], second[j - 1]) : 0;
      if (table.isPaired(i, j) && pair >= -2 * scoring.gapOpen()) {
        score -= pair;
        pairs++;
        i--;
        j--;
        continue;
      }
      path.prepend(Move.PAIR, pairs);
      pairs = 0;
      int length = 1;
      if (table.isDeleted(i, j)) {
        while (--i > 0 && table.deletionGoesOn(i, j)) {
          length++;
        }
        path.prepend(Move.DELETION, length);
      } else {
        while (--j > 0 && table.insertionGoesOn(i, j)) {
          length++;
        }
        path.prepend(Move.INSERTION, length);
      }
      score += scoring.gapCost(length);
    }
    path.prepend(Move.PAIR, pairs);
    int deleted = mode == AlignmentMode.GLOBAL || mode == AlignmentMode.FIT ? i : 0;
    int inserted = mode == AlignmentMode.GLOBAL ? j : 0;
    path.prepend(Move.DELETION, deleted);
    path.prepend(Move.INSERTION, inserted);
    return new TablePoint(i - deleted, j - inserted);
  }

  private int peakColumn(int row) {
    int column = second.length;
    while (!table.isAtPeak(row, column)) {
      column--;
    }
    return column;
  }
}
