package org.subseq.solver.msa.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.align.Aligner;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/**
 * Cuts the table of two sequences at points through which their alignment surely passes: at shared
 * anchors, and within long words that a longest common subsequence has unbroken in both. Close
 * sequences thus take time for their length rather than its square.
 */
public record TableCuts(ResidueCodes codes, Meter meter) {
  /** Trades the size of the pieces against the chance of a wrong cut. */
  private static final int SURE_BITS = 32;

  /** A smaller table costs less than cutting it. */
  private static final long SMALLEST_CUT = 4096;

  /** A larger piece, of 9 bytes for each cell, is cut along its best-scoring alignment. */
  private static final long LARGEST_PIECE = 1 << 23;

  /** That alignment is cut once in so many columns. */
  private static final int WINDOW = 1000;

  /** Returns the pieces before, between and after the anchors that both sequences have. */
  public static List<TablePiece> betweenAnchors(AnchoredSequence first, AnchoredSequence second) {
    List<TablePiece> pieces = new ArrayList<>();
    int top = 0;
    int left = 0;
    for (int anchor = 0; anchor < first.anchors().length; anchor++) {
      int i = first.anchors()[anchor];
      int j = second.anchors()[anchor];
      if (i >= 0 && j >= 0) {
        pieces.add(new TablePiece(top, left, i, j));
        top = i + 1;
        left = j + 1;
      }
    }
    pieces.add(new TablePiece(top, left, first.length(), second.length()));
    return pieces;
  }

  /** Returns pieces that follow each other, of which each but the first follows a cut or anchor. */
  public List<TablePiece> of(AnchoredSequence first, AnchoredSequence second) {
    List<TablePiece> pieces = new ArrayList<>();
    for (TablePiece between : betweenAnchors(first, second)) {
      for (TablePiece piece : cutAtWords(between, first.residues(), second.residues())) {
        pieces.addAll(
            piece.cells() <= LARGEST_PIECE
                ? List.of(piece)
                : cutAlongBestScore(piece, first.residues(), second.residues()));
      }
    }
    meter.check();
    return pieces;
  }

  /** Returns the words of a piece's longest common subsequence that are unbroken in both. */
  public List<TablePiece> commonWords(TablePiece piece, int[] first, int[] second) {
    Solution common =
        Lcs.solve(
            Arrays.copyOfRange(first, piece.top(), piece.bottom()),
            Arrays.copyOfRange(second, piece.left(), piece.right()),
            Lcs.Method.AUTO,
            meter.budget());
    List<TablePiece> words = new ArrayList<>();
    List<Positions> positions = common.positions();
    int[] rows = positions.isEmpty() ? new int[0] : positions.get(0).toArray();
    int[] columns = positions.isEmpty() ? new int[0] : positions.get(1).toArray();
    for (int start = 0, end = 1; end <= rows.length; end++) {
      if (end == rows.length
          || rows[end] != rows[end - 1] + 1
          || columns[end] != columns[end - 1] + 1) {
        int top = piece.top() + rows[start];
        int left = piece.left() + columns[start];
        words.add(new TablePiece(top, left, top + end - start, left + end - start));
        start = end;
      }
    }
    return words;
  }

  private List<TablePiece> cutAtWords(TablePiece whole, int[] first, int[] second) {
    if (whole.cells() < SMALLEST_CUT) {
      return List.of(whole);
    }
    int sure = codes.wordLength(SURE_BITS);
    List<TablePiece> pieces = new ArrayList<>();
    TablePiece rest = whole;
    for (TablePiece word : commonWords(whole, first, second)) {
      int cuts = word.rows() / sure;
      for (int cut = 0; cut < cuts; cut++) {
        int offset = (int) ((2L * cut + 1) * word.rows() / (2L * cuts));
        if (!isPeriodic(first, word.top() + offset - sure / 2, sure)) {
          rest = cutOff(rest, word.top() + offset, word.left() + offset, pieces);
        }
      }
    }
    pieces.add(rest);
    return pieces;
  }

  /** A word within a tandem repeat matches at many shifts, so it proves none. */
  private static boolean isPeriodic(int[] sequence, int start, int length) {
    for (int period = 1; period <= length / 3; period++) {
      int end = start + length;
      if (Arrays.equals(sequence, start, end - period, sequence, start + period, end)) {
        return true;
      }
    }
    return false;
  }

  /** Cuts each window of the alignment in the middle of its longest stretch without a gap. */
  private List<TablePiece> cutAlongBestScore(TablePiece whole, int[] first, int[] second) {
    PairwiseAlignment best =
        Aligner.of(codes.scoring())
            .align(
                Arrays.copyOfRange(first, whole.top(), whole.bottom()),
                Arrays.copyOfRange(second, whole.left(), whole.right()),
                meter.budget());
    meter.check();
    int[] rows = best.positions(0);
    int[] columns = best.positions(1);
    List<TablePiece> pieces = new ArrayList<>();
    TablePiece rest = whole;
    for (int from = 0; from < rows.length; from += WINDOW) {
      int longest = 0;
      int middle = 0;
      for (int k = from, run = 0; k < Math.min(rows.length, from + WINDOW); k++) {
        run = Math.min(rows[k], columns[k]) < 0 ? 0 : run + 1;
        if (run > longest) {
          longest = run;
          middle = k - run / 2;
        }
      }
      if (longest > 0) {
        rest = cutOff(rest, whole.top() + rows[middle], whole.left() + columns[middle], pieces);
      }
    }
    pieces.add(rest);
    return pieces;
  }

  private static TablePiece cutOff(TablePiece rest, int row, int column, List<TablePiece> pieces) {
    pieces.add(new TablePiece(rest.top(), rest.left(), row, column));
    return new TablePiece(row, column, rest.bottom(), rest.right());
  }
}
