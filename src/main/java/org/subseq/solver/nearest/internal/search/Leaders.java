package org.subseq.solver.nearest.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The best references so far, with all that tie with the last of them. */
public final class Leaders {
  /** Keeps rounding from ruling out a pair that just reaches the least similarity. */
  private static final double ROUNDING = 1e-6;

  /**
   * A reference's distance.
   *
   * @param length the shorter sequence's
   * @param end of the stretch in the longer
   */
  record Leader(int reference, int strand, int differences, int length, int end) {}

  /** Compares the fractions exactly. */
  private static final Comparator<Leader> NEAREST_FIRST =
      (one, other) ->
          Long.compare(
              (long) one.differences * other.length, (long) other.differences * one.length);

  private final int wanted;
  private final double leastSimilarity;
  private final PriorityQueue<Leader> furthestFirst = new PriorityQueue<>(NEAREST_FIRST.reversed());
  private final List<Leader> found = new ArrayList<>();
  private @Nullable Leader last;

  /** Keeps so many, or with 0 all. */
  public Leaders(int wanted, double leastSimilarity) {
    this.wanted = wanted;
    this.leastSimilarity = leastSimilarity;
  }

  /** Returns the most differences with which a pair is still wanted, by its shorter length. */
  int limit(int length) {
    return last == null
        ? (int) ((1 - leastSimilarity) * length + ROUNDING)
        : (int) ((long) last.differences * length / last.length);
  }

  /** Takes a reference that is within the limit. */
  void add(Leader leader) {
    found.add(leader);
    if (wanted > 0) {
      furthestFirst.add(leader);
      if (furthestFirst.size() > wanted) {
        furthestFirst.remove();
      }
      last = furthestFirst.size() == wanted ? furthestFirst.element() : null;
    }
  }

  List<Leader> ranked() {
    return found.stream()
        .filter(leader -> leader.differences <= limit(leader.length))
        .sorted(NEAREST_FIRST.thenComparingInt(Leader::reference))
        .toList();
  }
}
