package org.subseq.solver.align.internal.lanes;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.PairwiseAlignment.Method;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.PathEnd;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.TablePoint;

/** Finds where the best path through a swept table ends, and has it traced from there. */
record PairEnds(Subtable box, TableEdges edges, SweptPair swept) {
  ScoredPath best(boolean withPath) {
    PathEnd end = edges.start() == AlignmentMode.LOCAL ? peak() : endOnBorder();
    AlignmentPath path = null;
    if (withPath) {
      AlignmentPath.Builder builder = new AlignmentPath.Builder();
      TablePoint start = traceback().prepend(end, builder);
      path = builder.startAt(start.row(), start.column());
    }
    return ScoredPath.of(end.score(), path, Method.LANES);
  }

  /** Puts a best path from corner to corner before a path. */
  void prepend(AlignmentPath.Builder path) {
    int length = gapInto(box.after());
    int row = box.rows() - (box.after() == Move.DELETION ? length : 0);
    int column = box.columns() - (box.after() == Move.INSERTION ? length : 0);
    path.prepend(box.after(), length);
    traceback().prepend(new PathEnd(0, row, column), path);
  }

  /** Returns the length of the gap that best ends a path, if that kind is opened already. */
  private int gapInto(Move next) {
    Scoring scoring = edges.scoring();
    int longest = next == Move.PAIR ? 0 : next == Move.DELETION ? box.rows() : box.columns();
    int length = 0;
    long best = 0;
    long score = 0;
    for (int k = 1; k <= longest; k++) {
      int difference = next == Move.DELETION ? swept.fall(longest - k) : swept.rise(longest - k);
      score += scoring.gapOpen() - scoring.gapExtend() - difference;
      if (score > best) {
        best = score;
        length = k;
      }
    }
    return length;
  }

  private PathEnd peak() {
    PathEnd end = new PathEnd(0, 0, 0);
    for (int i = 0; i < box.rows(); i++) {
      int score = swept.peak(i);
      if (score > end.score()) {
        end = new PathEnd(score, i + 1, PathEnd.SOMEWHERE);
      }
    }
    return end;
  }

  private PathEnd endOnBorder() {
    int rows = box.rows();
    int columns = box.columns();
    int open = edges.scoring().gapOpen();
    long score = edges.left(rows);
    long best = score;
    int column = 0;
    for (int j = 0; j < columns; j++) {
      score += swept.rise(j) - open;
      if (score > best) {
        best = score;
        column = j + 1;
      }
    }
    PathEnd end =
        edges.start() == AlignmentMode.GLOBAL
            ? new PathEnd(score, rows, columns)
            : new PathEnd(best, rows, column);
    for (int i = rows - 1; i >= 0 && edges.start() == AlignmentMode.ENDS_FREE; i--) {
      score -= swept.fall(i) - open;
      if (score > end.score()) {
        end = new PathEnd(score, i, columns);
      }
    }
    return end;
  }

  private LaneTraceback traceback() {
    return new LaneTraceback(
        swept.choices(), box.first(), box.second(), edges.scoring(), edges.start());
  }
}
