package org.subseq.solver.align.internal.lanes;

import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.internal.Meter;

/**
 * What explains the score of each cell of a {@link SweptPair}, in four bits, or five for a local
 * alignment. A lane gathers those of several anti-diagonals before it is copied out, since writing
 * the table costs more than computing it.
 */
final class ChoiceTable {
  // Each flag by how far below the guard it lies.
  private static final int PAIRED = 0;
  private static final int DELETED = 1;
  private static final int DELETION_GOES_ON = 2;
  private static final int INSERTION_GOES_ON = 3;
  private static final int AT_PEAK = 4;

  private final AntiDiagonal cells;
  private final boolean local;
  private final int surcharge;
  private final long guards;
  private final long nonZero;
  private final long deletedBar;

  /** The bits of one anti-diagonal, and the logarithm of how many fit a lane. */
  private final int width;

  private final int depth;
  private final long slotMask;
  private final long[] recent;
  private final long[] words;

  /** For each group of anti-diagonals, where its row 0 would lie. */
  private final int[] origins;

  private int size;
  private int recentFrom;

  /**
   * Prepares for so many steps, which together cover so many words, in a range that moves by at
   * most {@code drift} a step.
   */
  ChoiceTable(
      AntiDiagonal cells,
      int steps,
      long covered,
      int drift,
      Lanes lanes,
      TableEdges edges,
      Meter meter) {
    Scoring scoring = edges.scoring();
    this.cells = cells;
    local = edges.start() == AlignmentMode.LOCAL;
    surcharge = scoring.gapOpen() - scoring.gapExtend();
    guards = lanes.all(lanes.guard());
    nonZero = guards - lanes.all(1);
    deletedBar = surcharge > 0 ? guards - lanes.all(surcharge) : nonZero;
    width = local ? 8 : 4;
    slotMask = lanes.all(((1L << width) - 1) << (lanes.bits() - width));
    depth = Integer.numberOfTrailingZeros(lanes.bits() / width);
    recent = new long[cells.scores.length];
    origins = meter.ints((steps >> depth) + 1);
    // A group's range of words is wider than its steps' by as much as they move.
    words = meter.longs((covered >> depth) + 2L * cells.words + (long) drift * steps);
  }

  /** Keeps the cells' last step, which covered a range of words; sum 0 starts a new table. */
  void keep(int sum, int from, int to, boolean last) {
    int slot = slot(sum);
    size = sum == 0 ? 0 : size;
    recentFrom = slot == 0 ? from : recentFrom;
    int shift = slot * width;
    long others = ~(slotMask >>> shift);
    // A deletion explains a score if it may go on at no surcharge, or without one, if nothing fell.
    long[] deleted = surcharge > 0 ? cells.deleting : cells.fall;
    mark(cells, deleted, recent, from, to, guards, deletedBar, nonZero, others, shift);
    if (local) {
      markPeak(cells.level, cells.peak, recent, from, to, guards, shift + AT_PEAK);
    }
    if (last || slot(sum + 1) == 0) {
      origins[sum >> depth] = size - recentFrom;
      System.arraycopy(recent, recentFrom, words, size, to - recentFrom);
      size += to - recentFrom;
    }
  }

  /** The flags of one pair's points (i, j), where both are at least 1. */
  abstract class PairChoices {
    /** Returns the word of the anti-diagonal that holds a row, which counts from 0. */
    abstract int word(int row);

    abstract int guardBit(int row);

    /** Returns whether a pair gives a point its score, unless that pair's score was raised. */
    boolean isPaired(int i, int j) {
      return flag(PAIRED, i, j);
    }

    boolean isDeleted(int i, int j) {
      return flag(DELETED, i, j) == (surcharge > 0);
    }

    /** Returns whether a deletion out of a point is best made longer than one symbol. */
    boolean deletionGoesOn(int i, int j) {
      return flag(DELETION_GOES_ON, i, j);
    }

    boolean insertionGoesOn(int i, int j) {
      return flag(INSERTION_GOES_ON, i, j);
    }

    /** Returns whether no point to the left has a higher local score. */
    boolean isAtPeak(int i, int j) {
      return flag(AT_PEAK, i, j);
    }

    private boolean flag(int flag, int i, int j) {
      int sum = i + j - 2;
      long word = words[origins[sum >> depth] + word(i - 1)];
      return ((word >>> (guardBit(i - 1) - slot(sum) * width - flag)) & 1) != 0;
    }
  }

  private int slot(int sum) {
    return sum & ((1 << depth) - 1);
  }

  private static void mark(
      AntiDiagonal cells,
      long[] deleted,
      long[] flags,
      int from,
      int to,
      long guards,
      long bar,
      long nonZero,
      long others,
      int shift) {
    long[] scores = cells.scores;
    long[] gain = cells.gain;
    long[] deleting = cells.deleting;
    long[] inserting = cells.inserting;
    for (int k = from; k < to; k++) {
      long all = (inserting[k] + nonZero) & guards;
      all = (all >>> 1) | ((deleting[k] + nonZero) & guards);
      all = (all >>> 1) | ((deleted[k] + bar) & guards);
      all = (all >>> 1) | ((scores[k] - gain[k]) & guards);
      flags[k] = (flags[k] & others) | (all >>> shift);
    }
  }

  private static void markPeak(
      long[] level, long[] peak, long[] flags, int from, int to, long guards, int shift) {
    for (int k = from; k < to; k++) {
      flags[k] |= (((level[k] | guards) - peak[k]) & guards) >>> shift;
    }
  }
}
