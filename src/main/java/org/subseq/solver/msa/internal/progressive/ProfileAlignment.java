package org.subseq.solver.msa.internal.progressive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    for (TablePiece rest : between(partners)) {
      if (!holdsAll(firstCore, rest.top(), rest.bottom())
          || !holdsAll(secondCore, rest.left(), rest.right())) {
        pair(
            IntStream.range(rest.top(), rest.bottom()).toArray(),
            IntStream.range(rest.left(), rest.right()).toArray(),
            partners);
      }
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
    TableCuts cuts = new TableCuts(codes, meter);
    for (TablePiece piece : TableCuts.betweenAnchors(one, other)) {
      if (piece.top() > 0 && piece.left() > 0) {
        partners[rows[piece.top() - 1]] = columns[piece.left() - 1];
      }
      for (TablePiece word : cuts.commonWords(piece, one.residues(), other.residues())) {
        for (int k = 0; word.rows() >= likely && k < word.rows(); k++) {
          partners[rows[word.top() + k]] = columns[word.left() + k];
        }
      }
    }
    // Between two pairs the columns are paired as they come, which keeps the profile narrow.
    for (TablePiece rest : between(partners)) {
      int length = Math.min(rest.rows(), rest.columns());
      boolean leading = rest.top() == 0 && rest.bottom() < partners.length;
      int top = leading ? rest.bottom() - length : rest.top();
      int left = leading ? rest.right() - length : rest.left();
      for (int k = 0; k < length; k++) {
        partners[top + k] = left + k;
      }
    }
    return partners;
  }

  /** Returns the stretches before, between and after some pairs in which both have columns. */
  private List<TablePiece> between(int[] partners) {
    List<TablePiece> pieces = new ArrayList<>();
    for (int row = 0, top = 0, left = 0; row <= partners.length; row++) {
      int column = row < partners.length ? partners[row] : second.width();
      if (column >= 0) {
        if (top < row && left < column) {
          pieces.add(new TablePiece(top, left, row, column));
        }
        top = row + 1;
        left = column + 1;
      }
    }
    return pieces;
  }

  private int[] unpaired() {
    int[] partners = new int[first.width()];
    Arrays.fill(partners, -1);
    return partners;
  }
}
