package org.subseq.solver.repeats.internal.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.BlockList;
import org.subseq.solver.repeats.internal.PlacedBlocks;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.search.power.SquareCombing;

/**
 * LSRS+ when no symbol occurs more than three times, after Section 4.2 of Lafond et al.: O(n⁴) time
 * at worst, and here linear memory, because prefixes stand in for the paper's intervals.
 *
 * <p>No symbol can be in two blocks. So a block must hold every symbol that its segment has twice,
 * and a segment may follow a prefix only if the two hold all symbols that they have twice together.
 */
public final class AtMostThreeEach {
  private static final int INFEASIBLE = -1;

  private final ReducedText text;
  private final Meter meter;

  /** How many symbols each prefix has twice. */
  private final int[] repeatedBefore;

  /** The longest decomposition of each prefix that holds all those symbols. */
  private final int[] scores;

  /** Where its last segment starts. */
  private final int[] starts;

  /** How often each symbol occurs in the present segment. */
  private final int[] counts;

  private AtMostThreeEach(ReducedText text, Meter meter) {
    this.text = text;
    this.meter = meter;
    repeatedBefore = meter.ints(text.length + 1L);
    scores = meter.ints(text.length + 1L);
    starts = meter.ints(text.length + 1L);
    counts = meter.ints(text.alphabet.size());
    for (int at = 0; at < text.length; at++) {
      repeatedBefore[at + 1] = repeatedBefore[at] + (++counts[text.codes[at]] == 2 ? 1 : 0);
    }
    Arrays.fill(counts, 0);
    Arrays.fill(scores, 1, scores.length, INFEASIBLE);
  }

  /** Returns whether no symbol occurs more than three times. */
  public static boolean takes(ReducedText text) {
    return tooFrequent(text).isEmpty();
  }

  private static OptionalInt tooFrequent(ReducedText text) {
    return IntStream.range(0, text.alphabet.size())
        .filter(code -> text.occurrences.count(code) > 3)
        .findFirst();
  }

  /** Solves a text, or names a symbol that is too frequent. */
  public static PlacedBlocks solve(
      ReducedText text, IntFunction<String> names, String method, Meter meter) {
    OptionalInt frequent = tooFrequent(text);
    if (frequent.isPresent()) {
      String reason =
          "With all symbols, the table method takes no symbol more than three times, but "
              + names.apply(frequent.getAsInt())
              + " occurs "
              + text.occurrences.count(frequent.getAsInt())
              + " times; use search";
      return PlacedBlocks.none(Solution.unknown(text.length, method, reason));
    }
    Optional<BlockList> found = new AtMostThreeEach(text, meter).longest();
    return found.isPresent()
        ? found.get().place(found.get().length(), method, "", meter)
        : PlacedBlocks.none(
            Solution.infeasible(
                method, "The symbols interleave so that no series of blocks holds them all"));
  }

  private Optional<BlockList> longest() {
    for (int start = 0; start < text.length; start++) {
      // Past a block's end, a segment that starts earlier has the same symbols and more room.
      if (scores[start] != INFEASIBLE && (start == 0 || scores[start] > carried(start))) {
        double done = (double) start / text.length;
        try (Meter.Scope stage = meter.stage(done, done)) {
          meter.progress(0);
          extendFrom(start);
        }
      }
    }
    return scores[text.length] == INFEASIBLE ? Optional.empty() : Optional.of(traceBack());
  }

  /** Returns the score that a prefix has by skipping its last symbol. */
  private int carried(int end) {
    return repeatedBefore[end] == repeatedBefore[end - 1] ? scores[end - 1] : INFEASIBLE;
  }

  private void extendFrom(int start) {
    int repeated = 0;
    int thrice = 0;
    // The square's cut must lie after each symbol's first occurrence, and not after its last.
    int latestFirst = start;
    int earliestLast = text.length;
    int end = start;
    while (end < text.length && latestFirst < earliestLast) {
      int code = text.codes[end++];
      int count = ++counts[code];
      if (count == 2) {
        repeated++;
        latestFirst = Math.max(latestFirst, text.next(code, start));
        int last = text.occurrences.position(code, text.occurrences.count(code) - 1);
        earliestLast = Math.min(earliestLast, last);
      }
      thrice += count == 3 ? 1 : 0;
      if (repeatedBefore[start] + repeated != repeatedBefore[end] || latestFirst >= earliestLast) {
        continue;
      }
      if (carried(end) > scores[end]) {
        scores[end] = scores[end - 1];
        starts[end] = end - 1;
      }
      for (int copies = thrice == repeated ? 3 : 2; copies >= 2; copies--) {
        int score = scores[start] + copies * repeated;
        if (count > 1 && score > scores[end] && unit(start, end, copies).length == repeated) {
          scores[end] = score;
          starts[end] = start;
        }
      }
    }
    clearCounts(start, end);
    meter.spend(10L * (end - start));
  }

  /** Returns a unit that has each of the segment's repeated symbols, or else a shorter one. */
  private int[] unit(int start, int end, int copies) {
    int[] kept = Arrays.stream(text.codes, start, end).filter(code -> counts[code] > 1).toArray();
    meter.spend(10L * (end - start));
    int length = kept.length / copies;
    if (BlockList.rootLength(kept, 0, kept.length) * copies == kept.length) {
      return Arrays.copyOf(kept, length);
    }
    if (copies == 3) {
      return new int[0];
    }
    try (Meter.Scope scope = meter.scope()) {
      ReducedText segment = new ReducedText(kept, meter);
      Incumbent<int[]> square = segment.newUnitIncumbent(2);
      new SquareCombing(segment, square, meter).run();
      return Arrays.stream(square.solution().orElseThrow()).map(segment.alphabet::symbol).toArray();
    }
  }

  private void clearCounts(int start, int end) {
    for (int at = start; at < end; at++) {
      counts[text.codes[at]] = 0;
    }
  }

  private BlockList traceBack() {
    Deque<Integer> ends = new ArrayDeque<>();
    for (int end = text.length; end > 0; end = starts[end]) {
      ends.push(end);
    }
    BlockList blocks = new BlockList(text);
    for (int end : ends) {
      int start = starts[end];
      if (scores[end] > scores[start]) {
        for (int at = start; at < end; at++) {
          counts[text.codes[at]]++;
        }
        int copies = (scores[end] - scores[start]) / (repeatedBefore[end] - repeatedBefore[start]);
        blocks.add(unit(start, end, copies), copies);
        clearCounts(start, end);
      }
    }
    return blocks;
  }
}
