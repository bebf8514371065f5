package org.subseq.solver.family.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Embedding;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.IntactPlacement;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Chooses where a solution lies in each member. Of its many placements it takes one that breaks the
 * included substrings least, and then has the fewest gaps, so that a conserved stretch is marked
 * where it is and not on scattered symbols before it.
 *
 * <p>Each symbol lies between its leftmost and its rightmost place, and a table over these windows
 * finds the best chain. The windows are narrowed where they would take too long.
 */
public final class FewestGapsPlacement {
  private static final long MOST_CELLS = 100_000_000;
  private static final long MOST_CELLS_PER_MEMBER = 4_000_000;
  private static final int BYTES_PER_CELL = Integer.BYTES;

  private FewestGapsPlacement() {}

  public static List<Positions> in(
      List<int[]> members, int[] word, PatternConstraints constraints, Meter meter) {
    IntactPlacement intact = new IntactPlacement(word, members, constraints, meter);
    boolean[] tied = constraints.unbroken() ? intact.tieAll().orElseThrow() : intact.tieMany();
    long[] rewards = rewards(word, tied, constraints, meter);
    long cells =
        Math.min(
            Math.min(MOST_CELLS / members.size(), MOST_CELLS_PER_MEMBER),
            meter.memoryLeft() / BYTES_PER_CELL);
    int window = (int) (cells / Math.max(1, word.length));
    List<Positions> placed = new ArrayList<>();
    for (int[] member : members) {
      meter.spend(4L * member.length);
      int[] positions =
          window <= 1
              ? Embedding.leftmost(word, member)
              : chain(word, member, rewards, window, meter);
      // A narrowed window may miss the place where a motif is unbroken.
      boolean keepsTies =
          IntStream.range(1, word.length)
              .allMatch(k -> !tied[k] || positions[k] == positions[k - 1] + 1);
      placed.add(keepsTies ? Positions.of(positions) : intact.leftmost(tied, member));
    }
    return placed;
  }

  /** Returns, for each symbol, what it is worth that it directly follows the one before. */
  private static long[] rewards(
      int[] word, boolean[] tied, PatternConstraints constraints, Meter meter) {
    long[] rewards = new long[word.length];
    Arrays.fill(rewards, 1);
    for (MotifPattern motif : constraints.included()) {
      for (int start = 0; start < word.length; start++) {
        int[] ends = motif.ends(word, start);
        if (ends.length > 0) {
          Arrays.fill(rewards, start + 1, ends[0], word.length);
        }
      }
      meter.spend(4L * word.length);
    }
    for (int k = 0; k < word.length; k++) {
      rewards[k] = tied[k] ? (long) word.length * word.length : rewards[k];
    }
    return rewards;
  }

  private static int[] chain(int[] word, int[] member, long[] rewards, int window, Meter meter) {
    int[] first = Embedding.leftmost(word, member);
    int[] last = Embedding.rightmost(word, member);
    int[] starts = new int[word.length + 1];
    int widest = 0;
    for (int k = 0; k < word.length; k++) {
      int width = Math.min(window, last[k] - first[k] + 1);
      starts[k + 1] = starts[k] + width;
      widest = Math.max(widest, width);
    }
    try (Meter.Scope scope = meter.scope()) {
      // For each symbol and place in its window: the place of the symbol before it.
      int[] before = meter.ints(starts[word.length]);
      long[] earlier = new long[widest];
      long[] scores = new long[widest];
      int end = 0;
      for (int k = 0; k < word.length; k++) {
        int width = starts[k + 1] - starts[k];
        int earlierWidth = k == 0 ? 0 : starts[k] - starts[k - 1];
        int shift = k == 0 ? 0 : first[k] - first[k - 1];
        // Among the earlier symbol's places below `seen`, `best` scores most; -1 marks no match.
        int best = 0;
        int seen = 0;
        end = 0;
        for (int place = 0; place < width; place++) {
          scores[place] = -1;
          if (member[first[k] + place] != word[k]) {
            continue;
          }
          int adjacent = place + shift - 1;
          for (; seen <= adjacent && seen < earlierWidth; seen++) {
            best = earlier[seen] > earlier[best] ? seen : best;
          }
          boolean joins =
              k > 0
                  && adjacent < earlierWidth
                  && earlier[adjacent] >= 0
                  && earlier[adjacent] + rewards[k] >= earlier[best];
          scores[place] = joins ? earlier[adjacent] + rewards[k] : earlier[best];
          before[starts[k] + place] = joins ? adjacent : best;
          end = scores[place] > scores[end] ? place : end;
        }
        System.arraycopy(scores, 0, earlier, 0, width);
        meter.spend(4L * width);
      }
      for (int k = word.length - 1; k >= 0; k--) {
        first[k] += end;
        end = before[starts[k] + end];
      }
      return first;
    }
  }
}
