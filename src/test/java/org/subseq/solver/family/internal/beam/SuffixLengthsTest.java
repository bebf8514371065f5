package org.subseq.solver.family.internal.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.family.Families;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

class SuffixLengthsTest {
  @Property(tries = 60, seed = "1")
  void isExactOnEveryPathThatReachesTheTarget(@ForAll long seed) {
    Random random = new Random(seed);
    int[] ancestor = Exhaustive.random(random, 63 * (1 + random.nextInt(5)), 4);
    int edits = random.nextInt(4) == 0 ? 0 : random.nextInt(120);
    Family family = Family.of(Families.related(random, ancestor, 2, edits, 4), Meter.unlimited());
    int rowMember = random.nextInt(2);
    int[] a = family.members[0];
    int[] b = family.members[1];
    int[][] prefixes = prefixLengths(a, b);
    int[][] suffixes = prefixLengths(IntArrays.reversed(a), IntArrays.reversed(b));
    int target = Math.max(0, prefixes[a.length][b.length] - random.nextInt(40));
    SuffixLengths table =
        new SuffixLengths(family, rowMember, 1 - rowMember, target, Meter.unlimited());
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        int exact = suffixes[a.length - i][b.length - j];
        int value = table.after(new int[] {i, j});
        if (value != exact) {
          assertThat(value < exact && prefixes[i][j] + exact < target).isTrue();
        }
      }
    }
  }

  private static int[][] prefixLengths(int[] a, int[] b) {
    int[][] table = new int[a.length + 1][b.length + 1];
    for (int i = 1; i <= a.length; i++) {
      for (int j = 1; j <= b.length; j++) {
        table[i][j] =
            a[i - 1] == b[j - 1]
                ? table[i - 1][j - 1] + 1
                : Math.max(table[i - 1][j], table[i][j - 1]);
      }
    }
    return table;
  }
}
