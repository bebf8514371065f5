package org.subseq.solver.repeats.internal.search;

import static org.subseq.solver.repeats.internal.search.PrefixAddMaximum.ABSENT;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * The semi-local LCS (after Tiskin) across a movable cut between two copies. It finds in
 * near-linear time the best start for every end, or the best end for every start.
 *
 * <p>A cut is always put on a copy's first symbol. So the copy before it starts with the same
 * symbol, and only such starts count.
 */
public final class SemiLocalLcs {
  private static final int STEPS_PER_POSITION = 8;

  /** The row that exits at each column after the cut, or -1. */
  final int[] rows;

  /** After {@link #findStarts}, the best total for each end, and the latest start that gives it. */
  public final int[] totalByEnd;

  final int[] startByEnd;

  /** After {@link #findEnds}, the best total for each start. */
  public final int[] totalByStart;

  private final ReducedText text;
  private final SeaweedCombing seaweeds;
  private final PrefixAddMaximum best;
  private int cut;

  public SemiLocalLcs(ReducedText text, SeaweedCombing seaweeds, Meter meter) {
    this.text = text;
    this.seaweeds = seaweeds;
    rows = meter.ints(text.length + 1L);
    totalByEnd = meter.ints(text.length + 1L);
    startByEnd = meter.ints(text.length + 1L);
    totalByStart = meter.ints(text.length + 1L);
    best = new PrefixAddMaximum(text.length);
  }

  /** Returns the steps of a search for starts or ends. It spends none, so any thread may run it. */
  public long steps() {
    return (long) STEPS_PER_POSITION * text.length;
  }

  public void moveTo(int position) {
    cut = position;
    Arrays.fill(rows, cut, text.length, -1);
    char[] exits = seaweeds.exits(cut);
    for (int row = 0; row < cut; row++) {
      rows[Math.min(exits[row], text.length)] = row;
    }
  }

  /** Returns how often the cut's symbol occurs before it: the number of starts. */
  public int starts() {
    return text.occurrences.countBefore(text.codes[cut], cut);
  }

  /** Returns the position of a start, counted from 0. */
  public int start(int rank) {
    return text.occurrences.position(text.codes[cut], rank);
  }

  /**
   * For each end e, maximises value(s) + weight · LCS([s, cut), [cut, e)) over the starts s. Where
   * no start has a value, totals are {@link PrefixAddMaximum#ABSENT}.
   */
  public void findStarts(IntUnaryOperator value, int weight) {
    best.clear(cut);
    for (int rank = 0, starts = starts(); rank < starts; rank++) {
      best.set(start(rank), value.applyAsInt(start(rank)));
    }
    if (!best.seal()) {
      Arrays.fill(totalByEnd, cut + 1, text.length + 1, ABSENT);
      return;
    }
    for (int end = cut + 1; end <= text.length; end++) {
      best.add(rows[end - 1], weight);
      totalByEnd[end] = best.maximum();
      startByEnd[end] = best.slotOfMaximum();
    }
  }

  /** For each s, maximises weight · LCS([s, cut), [cut, e)) + factor · values[e] over the ends. */
  public void findEnds(int[] values, int factor, int weight) {
    best.clear(text.length - cut);
    for (int end = text.length; end > cut; end--) {
      best.set(text.length - end, factor * values[end]);
    }
    best.seal();
    char[] exits = seaweeds.exits(cut);
    for (int start = cut - 1; start >= 0; start--) {
      best.add(text.length - 1 - exits[start], weight);
      totalByStart[start] = best.maximum();
    }
  }
}
