package org.subseq.solver.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;

/** Random families, and the textbook table for three members. */
public final class Families {
  private Families() {}

  static List<int[]> unrelated(Random random, int members, int length, int letters) {
    return Stream.generate(() -> Exhaustive.random(random, length, letters))
        .limit(members)
        .toList();
  }

  /** Copies of an ancestor, each with its own insertions, deletions and substitutions. */
  public static List<int[]> related(
      Random random, int[] ancestor, int members, int edits, int letters) {
    return Stream.generate(() -> edited(random, ancestor, edits, letters)).limit(members).toList();
  }

  private static int[] edited(Random random, int[] ancestor, int edits, int letters) {
    List<Integer> copy = new ArrayList<>(Arrays.stream(ancestor).boxed().toList());
    for (int edit = 0; edit < edits; edit++) {
      int at = random.nextInt(copy.size() + 1);
      int kind = random.nextInt(3);
      if (kind != 0 && at < copy.size()) {
        copy.remove(at);
      }
      if (kind != 1) {
        copy.add(at, 'A' + random.nextInt(letters));
      }
    }
    return copy.stream().mapToInt(Integer::intValue).toArray();
  }

  static int[] spelled(Solution solution, List<int[]> members) {
    return Exhaustive.spelled(solution, members.toArray(int[][]::new));
  }

  static int tableLength(int[] a, int[] b, int[] c) {
    int[][] before = new int[b.length + 1][c.length + 1];
    for (int symbol : a) {
      int[][] plane = new int[b.length + 1][c.length + 1];
      for (int j = 1; j <= b.length; j++) {
        for (int k = 1; k <= c.length; k++) {
          plane[j][k] =
              symbol == b[j - 1] && symbol == c[k - 1]
                  ? before[j - 1][k - 1] + 1
                  : Math.max(before[j][k], Math.max(plane[j - 1][k], plane[j][k - 1]));
        }
      }
      before = plane;
    }
    return before[b.length][c.length];
  }
}
