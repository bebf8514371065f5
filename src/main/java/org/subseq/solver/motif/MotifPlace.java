package org.subseq.solver.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.Positions;

/**
 * Where an included motif lies in a solution and in the sequences.
 *
 * <pre>{@code
 * int[] first = "KDFGL".codePoints().toArray();
 * int[] second = "DFAGL".codePoints().toArray();
 * MotifConstraints dfg = MotifConstraints.NONE.include(Motif.of('D', 'F', 'G'));
 * Solution solution = MotifLcs.solve(first, second, dfg, MotifLcs.Method.AUTO, Budget.unlimited());
 * MotifPlace place = MotifPlace.find(first, solution.positions(), dfg).get(0);
 * place.inSequences(); // [2..4, 1..2,4]
 * place.intact();      // false
 * }</pre>
 *
 * @param substring whether the motif is included as a substring, and not as a subsequence
 * @param inSolution its positions, counted along the solution
 * @param inSequences its positions in each sequence
 */
public record MotifPlace(
    Motif motif, boolean substring, Positions inSolution, List<Positions> inSequences) {

  /** Copies the list. */
  public MotifPlace {
    inSequences = List.copyOf(inSequences);
  }

  /** Returns whether the motif lies on consecutive positions of every sequence. */
  public boolean intact() {
    return inSequences.stream().allMatch(positions -> positions.ranges() == 1);
  }

  /**
   * Returns one place for each included substring and then each included subsequence: the first
   * intact one, or else the first. The places of ordered motifs follow each other.
   *
   * @param first the first sequence
   * @param solution where a solution lies in each sequence
   * @throws IllegalArgumentException if the solution lacks an included motif
   */
  public static List<MotifPlace> find(
      int[] first, List<Positions> solution, MotifConstraints constraints) {
    int[] shared = solution.get(0).select(first);
    List<int[]> positions = solution.stream().map(Positions::toArray).toList();
    List<Motif> included = constraints.included();
    int[] lastStarts = new int[included.size()];
    for (int k = included.size() - 1, end = shared.length; k >= 0; k--) {
      int start = end - included.get(k).length();
      while (start >= 0 && !included.get(k).occursAt(shared, start)) {
        start--;
      }
      lastStarts[k] = require(start, included.get(k));
      end = constraints.ordered() ? start : end;
    }
    List<MotifPlace> places = new ArrayList<>();
    for (int k = 0, from = 0; k < included.size(); k++) {
      Motif motif = included.get(k);
      int start = bestStart(motif, shared, positions, from, lastStarts[k]);
      places.add(
          at(motif, true, IntStream.range(start, start + motif.length()).toArray(), positions));
      from = constraints.ordered() ? start + motif.length() : 0;
    }
    for (Motif motif : constraints.includedSubsequences()) {
      int start = bestStart(motif, shared, positions, 0, shared.length - 1);
      places.add(at(motif, false, leftmost(motif, shared, Math.max(0, start)), positions));
    }
    return places;
  }

  /** Returns the first intact occurrence in a range of starts, else the first, else -1. */
  private static int bestStart(
      Motif motif, int[] shared, List<int[]> positions, int from, int last) {
    int first = -1;
    for (int start = from; start <= last; start++) {
      if (motif.occursAt(shared, start)) {
        int span = motif.length() - 1;
        boolean intact = true;
        for (int[] list : positions) {
          intact &= list[start + span] - list[start] == span;
        }
        if (intact) {
          return start;
        }
        first = first < 0 ? start : first;
      }
    }
    return first;
  }

  private static int[] leftmost(Motif motif, int[] shared, int from) {
    int[] indexes = new int[motif.length()];
    int place = 0;
    for (int at = from; at < shared.length && place < indexes.length; at++) {
      if (motif.allows(place, shared[at])) {
        indexes[place++] = at;
      }
    }
    require(place - indexes.length, motif);
    return indexes;
  }

  private static int require(int notNegative, Motif motif) {
    if (notNegative < 0) {
      throw new IllegalArgumentException("The solution does not contain " + motif);
    }
    return notNegative;
  }

  private static MotifPlace at(
      Motif motif, boolean substring, int[] indexes, List<int[]> positions) {
    return new MotifPlace(
        motif,
        substring,
        Positions.of(indexes),
        positions.stream()
            .map(list -> Positions.of(Arrays.stream(indexes).map(k -> list[k]).toArray()))
            .toList());
  }
}
