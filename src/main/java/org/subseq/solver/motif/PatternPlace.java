package org.subseq.solver.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.IntArrays;

/**
 * Where an included pattern lies in a solution and in the sequences.
 *
 * <pre>{@code
 * int[] first = "KCAACL".codePoints().toArray();
 * int[] second = "CAGAC".codePoints().toArray();
 * PatternConstraints rules = PatternConstraints.NONE.include(MotifPattern.parse("C-x(1,3)-C"));
 * Solution solution = MotifLcs.solve(first, second, rules, MotifLcs.Method.AUTO, Budget.unlimited());
 * PatternPlace place = PatternPlace.find(first, solution.positions(), rules).get(0);
 * place.inSequences(); // [2..5, 1..2,4..5]
 * place.intact();      // false
 * }</pre>
 *
 * @param substring whether the pattern is included as a substring, and not as a subsequence
 * @param inSolution its positions, counted along the solution
 * @param inSequences its positions in each sequence
 */
public record PatternPlace(
    MotifPattern pattern, boolean substring, Positions inSolution, List<Positions> inSequences) {

  /** Copies the list. */
  public PatternPlace {
    inSequences = List.copyOf(inSequences);
  }

  /** Returns whether the pattern lies on consecutive positions of every sequence. */
  public boolean intact() {
    return inSequences.stream().allMatch(positions -> positions.ranges() == 1);
  }

  /**
   * Returns one place for each included substring and then each included subsequence: of the intact
   * ones, or else of all, that which ends first. The places of ordered patterns follow each other.
   *
   * @param first the first sequence
   * @param solution where a solution lies in each sequence
   * @throws IllegalArgumentException if the solution lacks an included pattern
   */
  public static List<PatternPlace> find(
      int[] first, List<Positions> solution, PatternConstraints constraints) {
    int[] shared = solution.get(0).select(first);
    List<int[]> positions = new ArrayList<>(solution.size());
    for (Positions own : solution) {
      positions.add(own.toArray());
    }
    List<MotifPattern> included = constraints.included();
    int[] lastEnds = new int[included.size()];
    for (int k = included.size() - 1, end = shared.length; k >= 0; k--) {
      lastEnds[k] = end;
      end = constraints.ordered() ? lastStart(included.get(k), shared, end) : end;
    }
    List<PatternPlace> places = new ArrayList<>();
    for (int k = 0, from = 0; k < included.size(); k++) {
      MotifPattern pattern = included.get(k);
      int earliest = from;
      int lastEnd = lastEnds[k];
      int[] indexes =
          firstToEnd(pattern, shared, positions, earliest, lastEnd)
              .or(() -> firstToEnd(pattern, shared, List.of(), earliest, lastEnd))
              .orElseThrow(() -> lacking(pattern));
      places.add(at(pattern, true, indexes, positions));
      from = constraints.ordered() ? indexes[indexes.length - 1] + 1 : 0;
    }
    for (MotifPattern pattern : constraints.includedSubsequences()) {
      int[] indexes =
          firstToEnd(pattern, shared, positions, 0, shared.length)
              .or(() -> firstToEnd(pattern, shared, List.of(), 0, shared.length))
              .orElseGet(() -> leftmost(pattern, shared));
      places.add(at(pattern, false, indexes, positions));
    }
    return places;
  }

  private static int lastStart(MotifPattern pattern, int[] shared, int lastEnd) {
    for (int start = lastEnd - pattern.minLength(); start >= 0; start--) {
      int[] ends = pattern.ends(shared, start);
      if (ends.length > 0 && ends[0] <= lastEnd) {
        return start;
      }
    }
    throw lacking(pattern);
  }

  /** Returns the occurrence in a range that ends first and is consecutive in every given list. */
  private static Optional<int[]> firstToEnd(
      MotifPattern pattern, int[] shared, List<int[]> positions, int from, int lastEnd) {
    int bestStart = -1;
    int bestEnd = lastEnd + 1;
    for (int start = from; start + pattern.minLength() < bestEnd; start++) {
      int[] ends = pattern.ends(shared, start);
      // Where a longer occurrence is intact, so is the shortest from the same start.
      if (ends.length > 0 && ends[0] < bestEnd && consecutive(positions, start, ends[0] - 1)) {
        bestStart = start;
        bestEnd = ends[0];
      }
    }
    return bestStart < 0
        ? Optional.empty()
        : Optional.of(IntStream.range(bestStart, bestEnd).toArray());
  }

  private static boolean consecutive(List<int[]> positions, int first, int last) {
    for (int[] list : positions) {
      if (list[last] - list[first] != last - first) {
        return false;
      }
    }
    return true;
  }

  private static int[] leftmost(MotifPattern pattern, int[] shared) {
    List<PatternElement> outline = pattern.outline();
    int[] indexes = new int[outline.size()];
    int place = 0;
    for (int at = 0; at < shared.length && place < indexes.length; at++) {
      if (outline.get(place).allows(shared[at])) {
        indexes[place++] = at;
      }
    }
    if (place < indexes.length) {
      throw lacking(pattern);
    }
    if (pattern.variants().get(0).atEnd()) {
      indexes[place - 1] = shared.length - 1;
    }
    return indexes;
  }

  private static IllegalArgumentException lacking(MotifPattern pattern) {
    return new IllegalArgumentException("The solution does not contain " + pattern);
  }

  private static PatternPlace at(
      MotifPattern pattern, boolean substring, int[] indexes, List<int[]> positions) {
    List<Positions> inSequences = new ArrayList<>(positions.size());
    for (int[] list : positions) {
      inSequences.add(Positions.of(IntArrays.select(list, indexes)));
    }
    return new PatternPlace(pattern, substring, Positions.of(indexes), inSequences);
  }
}
