package org.subseq.solver.repeats.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.early.AnchorRun;
import org.subseq.solver.internal.early.TiledLcs;
import org.subseq.solver.internal.early.WordIndex;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * Finds, in linear time, the squares and cubes that are too long for any window. A run of words
 * that recur at about one distance marks copies; each is aligned with the next one or two.
 */
final class LongRangeCopies {
  /** The smallest windows hold shorter copies. */
  private static final int SHORTEST_COPY = 64;

  /** Trades the runs that are tried, longest first, against time: the text so many times over. */
  private static final int MOST_COVERAGE = 4;

  /** Copies that are shorter than this share of their distance skip too much to be of use. */
  private static final int MOST_DISTANCE_PER_LENGTH = 8;

  @SuppressWarnings("ArrayRecordComponent") // Only carries the unit to the table.
  private record Copies(int start, int end, int[] unit, int count) {}

  private final ReducedText text;
  private final Meter meter;
  private final List<Copies> found = new ArrayList<>();

  private LongRangeCopies(ReducedText text, Meter meter) {
    this.text = text;
    this.meter = meter;
  }

  /** Offers the table the copies in its text. */
  static void offerTo(DecompositionTable optima, Meter meter) {
    LongRangeCopies copies = new LongRangeCopies(optima.text, meter);
    try (Meter.Scope scope = meter.scope()) {
      copies.search();
    } finally {
      copies.found.sort(Comparator.comparingInt(Copies::end));
      int settled = 0;
      for (Copies block : copies.found) {
        optima.settle(settled, block.end);
        settled = block.end;
        optima.offer(block.start, block.end, block.unit, block.count);
      }
      optima.settle(0, optima.text.length);
    }
  }

  private void search() {
    List<AnchorRun> runs = new WordIndex(text.codes, meter).runsWithin();
    runs.sort(Comparator.comparingInt(run -> -run.span()));
    long left = (long) MOST_COVERAGE * text.length;
    for (AnchorRun run : runs) {
      int distance = run.first(0) - run.second(0);
      if (left > 0
          && distance >= SHORTEST_COPY
          && (long) MOST_DISTANCE_PER_LENGTH * run.span() >= distance) {
        left -= run.span() + distance;
        follow(run);
      }
    }
  }

  /** Cuts the stretch that a run covers into copies, of which the last may be partial. */
  private void follow(AnchorRun run) {
    int[] codes = text.codes;
    int start = run.second(0);
    int cut = run.first(0);
    // The anchors are a sample, so the copies reach beyond the outer ones.
    while (start > 0 && codes[start - 1] == codes[cut - 1]) {
      start--;
      cut--;
    }
    int end = run.first(run.size() - 1);
    for (int twin = run.second(run.size() - 1); end < text.length && codes[twin] == codes[end]; ) {
      twin++;
      end++;
    }
    while (cut < end) {
      int next = endOfCopy(run, cut, end);
      int[][] square = TiledLcs.of(text.slice(start, cut), text.slice(cut, next), meter);
      if (square[0].length > 0) {
        int first = start + square[0][0];
        int[] unit = IntArrays.select(text.slice(start, cut), square[0]);
        add(first, cut, square[1], unit, 2);
        int[][] cube = TiledLcs.of(unit, text.slice(next, endOfCopy(run, next, end)), meter);
        add(first, next, cube[1], IntArrays.select(unit, cube[0]), 3);
      }
      start = cut;
      cut = next;
    }
  }

  private static int endOfCopy(AnchorRun run, int start, int end) {
    return Math.min(end, Math.max(start + SHORTEST_COPY, run.toFirst(start)));
  }

  private void add(int start, int lastCut, int[] inLastCopy, int[] unit, int count) {
    if (unit.length > 0) {
      meter.reserveArray(unit.length, Integer.BYTES);
      found.add(new Copies(start, lastCut + inLastCopy[unit.length - 1] + 1, unit, count));
    }
  }
}
