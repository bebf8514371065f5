package org.subseq.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.parts.Candidate;

/** What a part passes on. */
sealed interface Piece extends Serializable {
  /** A finished row of the named output. */
  final class Line implements Piece {
    final String output;
    final @Nullable Object[] cells;

    Line(String output, @Nullable Object[] cells) {
      this.output = output;
      this.cells = cells;
    }
  }

  /** Rows that still have to win a place among one input row's best partners. */
  final class Contender implements Piece {
    final long ranking;
    final Candidate<Line> candidate;

    Contender(long ranking, Candidate<Line> candidate) {
      this.ranking = ranking;
      this.candidate = candidate;
    }
  }
}
