package org.subseq.operation.subsequence;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;

/**
 * Of equally long solutions, a primer or peptide that lies whole in the other sequence belongs
 * there, and not scattered over earlier letters.
 */
public final class WholePlacement {
  private WholePlacement() {}

  /** Returns a solution that is all of one sequence at its first unbroken place in the other. */
  public static Solution of(Solution solution, int[] first, int[] second) {
    boolean firstIsShorter = first.length <= second.length;
    int[] shorter = firstIsShorter ? first : second;
    int other = firstIsShorter ? 1 : 0;
    if (solution.positions().isEmpty()
        || solution.positions().get(other).ranges() < 2
        || solution.length().orElse(0) != shorter.length) {
      return solution;
    }
    int start = indexOf(shorter, firstIsShorter ? second : first);
    if (start < 0) {
      return solution;
    }
    List<Positions> places = new ArrayList<>(solution.positions());
    places.set(other, new Positions.Builder().add(start, shorter.length).build());
    return solution.withPositions(places);
  }

  /** The search of Knuth, Morris and Pratt, which stays linear in repeats. */
  private static int indexOf(int[] word, int[] text) {
    int[] borders = new int[word.length];
    for (int at = 1; at < word.length; at++) {
      borders[at] = extended(word, borders, borders[at - 1], word[at]);
    }
    for (int at = 0, matched = 0; at < text.length; at++) {
      matched = extended(word, borders, matched, text[at]);
      if (matched == word.length) {
        return at + 1 - matched;
      }
    }
    return -1;
  }

  private static int extended(int[] word, int[] borders, int matched, int symbol) {
    int length = matched;
    while (length > 0 && word[length] != symbol) {
      length = borders[length - 1];
    }
    return word[length] == symbol ? length + 1 : 0;
  }
}
