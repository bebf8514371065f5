package org.subseq.solver.msa.internal.progressive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.msa.internal.AnchoredSequence;
import org.subseq.solver.msa.internal.ColumnJoin;
import org.subseq.solver.msa.internal.ResidueCodes;
import org.subseq.solver.msa.internal.TableCuts;
import org.subseq.solver.msa.internal.TablePiece;
import org.subseq.solver.msa.internal.TrackPosteriors;

/**
 * Pairs the columns of two profiles so that most pairs are expected to be right: first their cores,
 * and then the insertions that are left between two pairs.
 */
public record ProfileAlignment(
    ColumnProfile first, ColumnProfile second, ResidueCodes codes, Meter meter) {
  /** In a hurry, a common word of so many bits is taken to be right. */
  private static final int LIKELY_BITS = 10;

  /** Returns each of the first's columns' partner, or −1. */
  int[] careful() {
    int[] partners = unpaired();
    pair(first.core(), second.core(), partners);
    return withInsertions(partners);
  }

  /** Adds to some pairs those of the columns between them, where one of these is no core column. */
  public int[] withInsertions(int[] partners) {
    int[] firstCore = first.core();
    int[] secondCore = second.core();
    for (int row = 0, top = 0, left = 0; row <= partners.length; row++) {
      int column = row < partners.length ? partners[row] : second.width();
      if (column < 0) {
        continue;
      }
      if (top < row
          && left < column
          && !(holdsAll(firstCore, top, row) && holdsAll(secondCore, left, column))) {
        pair(
            IntStream.range(top, row).toArray(), IntStream.range(left, column).toArray(), partners);
      }
      top = row + 1;
      left = column + 1;
    }
    return partners;
  }

  private static boolean holdsAll(int[] rising, int from, int to) {
    int start = Arrays.binarySearch(rising, from);
    return start >= 0 && Arrays.binarySearch(rising, to - 1) == start + to - 1 - from;
  }

  private void pair(int[] rows, int[] columns, int[] partners) {
    int[] chain =
        TrackPosteriors.of(first.track(rows), second.track(columns), codes, meter).heaviestChain();
    int[] found = ColumnJoin.follow(chain, columns);
    for (int k = 0; k < rows.length; k++) {
      partners[rows[k]] = found[k];
    }
  }

  /**
   * Returns the pairs at a limit: the cores' common words, and between them no more gaps than
   * needed.
   */
  int[] hurried() {
    int[] rows = first.core();
    int[] columns = second.core();
    AnchoredSequence one = first.consensus(rows);
    AnchoredSequence other = second.consensus(columns);
    int[] partners = unpaired();
    int likely = codes.wordLength(LIKELY_BITS);
    for (TablePiece piece : TableCuts.betweenAnchors(one, other)) {
      int i = piece.top();
      int j = piece.left();
      for (TablePiece word :
          new TableCuts(codes, meter).commonWords(piece, one.residues(), other.residues())) {
        if (word.rows() >= likely) {
          while (i < word.top() && j < word.left()) {
            partners[rows[i++]] = columns[j++];
          }
          for (i = word.top(), j = word.left(); i < word.bottom(); ) {
            partners[rows[i++]] = columns[j++];
          }
        }
      }
      while (i < piece.bottom() && j < piece.right()) {
        partners[rows[i++]] = columns[j++];
      }
    }
    return partners;
  }

  private int[] unpaired() {
    int[] partners = new int[first.width()];
    Arrays.fill(partners, -1);
    return partners;
  }
}
