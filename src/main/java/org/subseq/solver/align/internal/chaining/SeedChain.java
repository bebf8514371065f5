package org.subseq.solver.align.internal.chaining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/**
 * The longest rising chain of words that occur once in each sequence, as in Delcher and co-authors,
 * "Alignment of whole genomes". Words are so long that about one is shared by chance.
 */
final class SeedChain {
  /** Words are sampled by their hash down to about so many, which bounds the memory. */
  private static final int MOST_WORDS = 1 << 16;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final int REPEATED = -1;

  private SeedChain() {}

  /** Returns the middles of the chain's words. */
  static List<TablePoint> of(Subtable box, Meter meter) {
    int symbols = Math.max(2, DenseAlphabet.of(box.first()).size());
    int length = 1;
    for (long cells = box.cells(); cells > symbols; cells /= symbols) {
      length++;
    }
    int sampling = 1 + Math.max(box.rows(), box.columns()) / MOST_WORDS;
    Map<Long, Integer> columns = words(box.second(), length, sampling, new HashMap<>(), meter);
    List<TablePoint> seeds = new ArrayList<>();
    words(box.first(), length, sampling, new LinkedHashMap<>(), meter)
        .forEach(
            (word, row) -> {
              int column = columns.getOrDefault(word, REPEATED);
              if (row != REPEATED && column != REPEATED) {
                seeds.add(new TablePoint(row, column));
              }
            });
    return longestRising(seeds);
  }

  private static Map<Long, Integer> words(
      int[] sequence, int length, int sampling, Map<Long, Integer> middles, Meter meter) {
    long outgoing = 1;
    for (int k = 0; k < length; k++) {
      outgoing *= MULTIPLIER;
    }
    long hash = 0;
    for (int i = 0; i < sequence.length; i++) {
      hash =
          (hash + sequence[i] - (i >= length ? outgoing * sequence[i - length] : 0)) * MULTIPLIER;
      if (i >= length - 1 && (hash >>> 33) % sampling == 0) {
        middles.merge(hash, i - length / 2, (earlier, later) -> REPEATED);
      }
      meter.spend(4);
    }
    return middles;
  }

  private static List<TablePoint> longestRising(List<TablePoint> seeds) {
    // The lowest last column of a chain of each length, and the seed that has it.
    int[] lowest = new int[seeds.size()];
    Arrays.setAll(lowest, k -> Integer.MAX_VALUE - lowest.length + k);
    int[] last = new int[seeds.size()];
    int[] previous = new int[seeds.size()];
    int longest = 0;
    for (int k = 0; k < seeds.size(); k++) {
      int shorter = IntArrays.countBelow(lowest, seeds.get(k).column());
      lowest[shorter] = seeds.get(k).column();
      last[shorter] = k;
      previous[k] = shorter == 0 ? -1 : last[shorter - 1];
      longest = Math.max(longest, shorter + 1);
    }
    Deque<TablePoint> chain = new ArrayDeque<>();
    for (int k = longest == 0 ? -1 : last[longest - 1]; k >= 0; k = previous[k]) {
      chain.addFirst(seeds.get(k));
    }
    return List.copyOf(chain);
  }
}
