package org.subseq.solver.align.internal.lanes;

import org.subseq.solver.Scoring;

/**
 * Cells that do not depend on each other, one in each lane of each word, under the recurrence of
 * Suzuki and Kasahara, "Introducing difference recurrence relations for faster semi-global
 * alignment of long sequences". Differences of neighbouring scores are small however long the
 * sequences are.
 *
 * <p>With H a cell's best score and o the cost of opening a gap, the arrays hold what their
 * comments say. {@link #fall} and {@link #inserting} pass to the right and stay in their lane;
 * {@link #rise} and {@link #deleting} pass down, and the caller moves them to the lane of the row
 * below.
 *
 * <p>Java 17 vectorises a loop only if it is short and uses one index for all its arrays. That is
 * why a step is two loops, which run five times as fast as one.
 */
final class AntiDiagonal {
  /** The input of a step: each cell's {@link #biased} pair score. */
  final long[] scores;

  /** H − H(above left) + 2o. */
  final long[] gain;

  /** H − H(above) + o. */
  final long[] fall;

  /** H − H(left) + o. */
  final long[] rise;

  /** The best score after one more insertion, − H + o. */
  final long[] inserting;

  /** The best score after one more deletion, − H + o. */
  final long[] deleting;

  /** H itself, which only a local alignment needs. */
  final long[] level;

  /** The highest H that each lane has had in a local alignment. */
  final long[] peak;

  /** The words in use; an array may have a few more. */
  final int words;

  private final Lanes lanes;
  private final boolean local;
  private final int open;
  private final long guard;
  private final long guards;
  private final int guardBit;
  private final long surcharges;
  private final long opens;

  AntiDiagonal(int words, Lanes lanes, Scoring scoring, boolean local) {
    this.words = words;
    this.lanes = lanes;
    this.local = local;
    open = scoring.gapOpen();
    guard = lanes.guard();
    guards = lanes.all(guard);
    guardBit = lanes.bits() - 1;
    surcharges = lanes.all(open - scoring.gapExtend());
    opens = lanes.all(open);
    scores = array(words);
    gain = array(words);
    fall = array(words);
    rise = array(words);
    inserting = array(words);
    deleting = array(words);
    level = array(local ? words : 0);
    peak = array(local ? words : 0);
  }

  /**
   * Returns an array of at least so many words that, with its header of two, fills whole cache
   * lines. Arrays that are made in a row then lie alike, and a loop that aligns one aligns all.
   */
  private static long[] array(int words) {
    return new long[((words + 1) | 7) - 1];
  }

  /** Returns a pair's score as a lane. Two gaps beat a score below −2o, so it can be raised. */
  long biased(int score) {
    return guard | Math.max(0, score + 2 * open);
  }

  /** Puts a lane at the left edge of its row, given its fall there and its local score. */
  void startRow(int word, int lane, long edgeFall, long score) {
    fall[word] = lanes.with(fall[word], lane, edgeFall);
    inserting[word] = lanes.with(inserting[word], lane, 0);
    if (local) {
      level[word] = lanes.with(level[word], lane, score);
      peak[word] = lanes.with(peak[word], lane, 0);
    }
  }

  /** Moves every cell of a range of words one column to the right. */
  void step(int from, int to) {
    choose(scores, fall, rise, inserting, deleting, gain, from, to, guards, guardBit);
    if (local) {
      floor(gain, fall, level, peak, from, to, guards, guardBit, opens);
    }
    pass(gain, fall, rise, inserting, deleting, from, to, guards, guardBit, guards + surcharges);
  }

  /** Returns max(0, a − b) in each lane, given guard + a − b. */
  static long surplus(long guardedDifference, long guards, int guardBit) {
    long kept = guardedDifference & guards;
    return guardedDifference & (kept - (kept >>> guardBit));
  }

  private static void choose(
      long[] scores,
      long[] fall,
      long[] rise,
      long[] inserting,
      long[] deleting,
      long[] gain,
      int from,
      int to,
      long guards,
      int guardBit) {
    for (int k = from; k < to; k++) {
      long deletion = deleting[k] + rise[k];
      long insertion = inserting[k] + fall[k];
      long gap = insertion + surplus((deletion | guards) - insertion, guards, guardBit);
      gain[k] = gap + surplus(scores[k] - gap, guards, guardBit);
    }
  }

  private static void floor(
      long[] gain,
      long[] fall,
      long[] level,
      long[] peak,
      int from,
      int to,
      long guards,
      int guardBit,
      long opens) {
    for (int k = from; k < to; k++) {
      // H(above left) − 2o can be negative, but no lane of a sum that it enters is.
      long base = level[k] - fall[k] - opens;
      long score = surplus(base + gain[k] + guards, guards, guardBit);
      long highest = peak[k];
      gain[k] = score - base;
      level[k] = score;
      peak[k] = highest + surplus((score | guards) - highest, guards, guardBit);
    }
  }

  private static void pass(
      long[] gain,
      long[] fall,
      long[] rise,
      long[] inserting,
      long[] deleting,
      int from,
      int to,
      long guards,
      int guardBit,
      long guardedSurcharges) {
    for (int k = from; k < to; k++) {
      long left = fall[k];
      long above = rise[k];
      long gained = gain[k];
      long deletion = deleting[k] + above;
      long insertion = inserting[k] + left;
      fall[k] = gained - above;
      rise[k] = gained - left;
      long rest = guardedSurcharges - gained;
      deleting[k] = surplus(deletion + rest, guards, guardBit);
      inserting[k] = surplus(insertion + rest, guards, guardBit);
    }
  }
}
