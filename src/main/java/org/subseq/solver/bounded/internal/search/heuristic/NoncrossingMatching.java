package org.subseq.solver.bounded.internal.search.heuristic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.bounded.internal.BoundedInstance;

/**
 * A <em>chain</em> of matches: a common subsequence with its places, and the value that {@link
 * SimulatedAnnealing} gives it.
 */
final class NoncrossingMatching {
  static final int UNMATCHED = -1;

  /** For each position of the first sequence, its match in the second or {@link #UNMATCHED}. */
  final int[] partners;

  final int value;

  NoncrossingMatching(int[] partners, int value) {
    this.partners = partners;
    this.value = value;
  }

  /** Returns the partners of a common subsequence's earliest place. */
  static int[] place(BoundedInstance instance, int[] word) {
    int[] partners = new int[instance.first.length];
    Arrays.fill(partners, UNMATCHED);
    int row = 0;
    int column = 0;
    for (int symbol : word) {
      while (instance.first[row] != symbol) {
        row++;
      }
      while (instance.second[column] != symbol) {
        column++;
      }
      partners[row++] = column++;
    }
    return partners;
  }

  static int[] word(BoundedInstance instance, int[] partners) {
    return IntStream.range(0, partners.length)
        .filter(row -> partners[row] != UNMATCHED)
        .map(row -> instance.first[row])
        .toArray();
  }

  /**
   * Returns partners that follow one chain, but the other from about the start row to about the end
   * row. They change over at the first row where that loses no match.
   */
  static int[] splice(int[] outer, int[] inner, int start, int end) {
    int[][] parents = {outer, inner};
    int[] lastOfParent = {UNMATCHED, UNMATCHED};
    int[] child = new int[outer.length];
    int last = UNMATCHED;
    int current = 0;
    for (int row = 0; row < child.length; row++) {
      int wanted = start <= row && row < end ? 1 : 0;
      if (parents[wanted][row] > last && lastOfParent[wanted] <= last) {
        current = wanted;
      }
      child[row] = parents[current][row];
      last = Math.max(last, child[row]);
      lastOfParent[0] = Math.max(lastOfParent[0], outer[row]);
      lastOfParent[1] = Math.max(lastOfParent[1], inner[row]);
    }
    return child;
  }

  /** Returns the share of this chain's matches that another has too. */
  double overlap(NoncrossingMatching other) {
    int matches = 0;
    int shared = 0;
    for (int row = 0; row < partners.length; row++) {
      if (partners[row] != UNMATCHED) {
        matches++;
        shared += partners[row] == other.partners[row] ? 1 : 0;
      }
    }
    return (double) shared / Math.max(1, matches);
  }
}
