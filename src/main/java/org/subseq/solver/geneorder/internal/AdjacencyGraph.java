package org.subseq.solver.geneorder.internal;

import static org.subseq.solver.geneorder.internal.Extremities.TELOMERE;

/**
 * The distances of two genomes that have the same genes, once each, in linear time.
 *
 * <p>Going from a gene end to its partner in one genome, and from that to its partner in the other,
 * traces paths and cycles. For n genes, c cycles and i paths that join a telomere of each genome,
 * the double-cut-and-join distance is n − c − i/2 (Bergeron, Mixtacki and Stoye, "A Unifying View
 * of Genome Rearrangements").
 */
public final class AdjacencyGraph {
  final Extremities first;
  final Extremities second;
  private final int shared;
  private final int breakpoints;

  /** Negative until it is asked for, which most choices of copies never are. */
  private int distance = -1;

  AdjacencyGraph(Extremities first, Extremities second) {
    this.first = first;
    this.second = second;
    int sharedEnds = 0;
    int joinedEnds = 0;
    for (int end = 0; end < first.partners.length; end++) {
      if (first.partners[end] != TELOMERE) {
        joinedEnds++;
        sharedEnds += first.partners[end] == second.partners[end] ? 1 : 0;
      }
    }
    shared = sharedEnds / 2;
    breakpoints = (joinedEnds - sharedEnds) / 2;
  }

  public int genes() {
    return first.origins.length;
  }

  public int shared() {
    return shared;
  }

  public int breakpoints() {
    return breakpoints;
  }

  public int distance() {
    if (distance < 0) {
      distance = doubleCutsAndJoins(first.partners, second.partners);
    }
    return distance;
  }

  /** Returns whether it shares more adjacencies, or as many with fewer rearrangements. */
  public boolean isCloserThan(AdjacencyGraph other) {
    return shared != other.shared ? shared > other.shared : distance() < other.distance();
  }

  private static int doubleCutsAndJoins(int[] first, int[] second) {
    boolean[] seen = new boolean[first.length];
    int oddPaths = 0;
    for (int end = 0; end < seen.length; end++) {
      if (!seen[end] && first[end] == TELOMERE) {
        oddPaths += walk(end, second, first, seen) % 2;
      } else if (!seen[end] && second[end] == TELOMERE) {
        oddPaths += walk(end, first, second, seen) % 2;
      }
    }
    int cycles = 0;
    for (int end = 0; end < seen.length; end++) {
      if (!seen[end]) {
        walk(end, first, second, seen);
        cycles++;
      }
    }
    return seen.length / 2 - cycles - oddPaths / 2;
  }

  /** Follows the two genomes' partners in turn, and returns the number of ends that it passed. */
  private static int walk(int start, int[] one, int[] other, boolean[] seen) {
    int passed = 0;
    for (int end = start; end != TELOMERE && !seen[end]; passed++) {
      seen[end] = true;
      end = passed % 2 == 0 ? one[end] : other[end];
    }
    return passed;
  }
}
