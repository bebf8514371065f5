package org.subseq.operation.subsequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.subseq.solver.CircularSolution;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.runlength.Runs;

/**
 * Of equally long solutions, a primer or peptide that lies whole in the other sequence belongs
 * there, and not scattered over earlier letters.
 */
public final class WholePlacement {
  private WholePlacement() {}

  /** Returns a solution that is all of one sequence at its first unbroken place in the other. */
  public static Solution of(Solution solution, int[] first, int[] second) {
    return of(solution, List.of(first, second));
  }

  /** Does so in each member of a family. */
  public static Solution of(Solution solution, List<int[]> members) {
    long length = solution.length().orElse(-1);
    Optional<int[]> whole = members.stream().filter(member -> member.length == length).findFirst();
    if (whole.isEmpty()) {
      return solution;
    }
    return moved(solution, member -> indexOf(whole.get(), members.get(member), start -> true));
  }

  /** Does so on a circle, which is cut at its start unless the place crosses that. */
  public static CircularSolution of(CircularSolution best, int[] first, int[] second) {
    Solution solution = best.solution();
    if (solution.positions().isEmpty() || solution.length().orElse(0) == 0) {
      return best;
    }
    if (solution.length().orElseThrow() != first.length || first.length == second.length) {
      int[] opened = IntArrays.arc(second, best.cut(), second.length);
      return new CircularSolution(of(solution, first, opened), best.cut());
    }
    int[] round = Arrays.copyOf(second, second.length + first.length - 1);
    System.arraycopy(second, 0, round, second.length, first.length - 1);
    int start = solution.positions().get(1).ranges() < 2 ? -1 : indexOf(first, round, at -> true);
    if (start < 0) {
      return best;
    }
    int cut = start + first.length > second.length ? start : 0;
    return new CircularSolution(moved(solution, circle -> start - cut), cut);
  }

  /** Does so for runs, in time for their number. */
  public static Solution of(Solution solution, Runs first, Runs second) {
    Runs shorter = first.length() <= second.length() ? first : second;
    if (solution.length().orElse(-1) != shorter.length()) {
      return solution;
    }
    return moved(solution, member -> indexOf(shorter, member == 0 ? first : second));
  }

  /** Moves each scattered place to the start that is given for its sequence, unless that is -1. */
  private static Solution moved(Solution solution, IntToLongFunction starts) {
    List<Positions> places = new ArrayList<>(solution.positions());
    for (int member = 0; member < places.size(); member++) {
      long start = places.get(member).ranges() < 2 ? -1 : starts.applyAsLong(member);
      if (start >= 0) {
        places.set(member, new Positions.Builder().add(start, places.get(member).count()).build());
      }
    }
    return places.isEmpty() ? solution : solution.withPositions(places);
  }

  /** The word's inner runs must be the text's, and its outer runs may lie in longer ones. */
  private static long indexOf(Runs word, Runs text) {
    int last = word.runs() - 1;
    IntPredicate holdsEnds =
        run ->
            run >= 0
                && run + last < text.runs()
                && holds(text, run, word, 0)
                && holds(text, run + last, word, last);
    int found;
    if (last < 2) {
      found = IntStream.range(0, text.runs()).filter(holdsEnds).findFirst().orElse(-1);
    } else {
      Map<List<Long>, Integer> codes = new HashMap<>();
      int[] inner = new int[last - 1];
      Arrays.setAll(inner, at -> codes.computeIfAbsent(key(word, at + 1), run -> codes.size()));
      int[] runs = new int[text.runs()];
      Arrays.setAll(runs, run -> codes.getOrDefault(key(text, run), -1));
      found = indexOf(inner, runs, start -> holdsEnds.test(start - 1)) - 1;
    }
    if (found < 0) {
      return -1;
    }
    long before = IntStream.range(0, found).mapToLong(text::count).sum();
    return last == 0 ? before : before + text.count(found) - word.count(0);
  }

  private static boolean holds(Runs text, int run, Runs word, int part) {
    return text.symbol(run) == word.symbol(part) && text.count(run) >= word.count(part);
  }

  private static List<Long> key(Runs runs, int run) {
    return List.of((long) runs.symbol(run), runs.count(run));
  }

  /** The search of Knuth, Morris and Pratt, which stays linear in repeats. */
  private static int indexOf(int[] word, int[] text, IntPredicate wanted) {
    int[] borders = new int[word.length];
    for (int at = 1; at < word.length; at++) {
      borders[at] = extended(word, borders, borders[at - 1], word[at]);
    }
    for (int at = 0, matched = 0; at < text.length; at++) {
      matched = extended(word, borders, matched, text[at]);
      if (matched == word.length) {
        if (wanted.test(at + 1 - matched)) {
          return at + 1 - matched;
        }
        matched = borders[matched - 1];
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
