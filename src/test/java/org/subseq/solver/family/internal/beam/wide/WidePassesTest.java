package org.subseq.solver.family.internal.beam.wide;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.internal.Meter;

class WidePassesTest {
  @Property(tries = 200, seed = "1")
  void withRoomForAllRowsItFindsTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    int codes = 2 + random.nextInt(5);
    int[][] members = members(random, 2 + random.nextInt(6), 4 + random.nextInt(10), codes);
    int[] word = run(members, codes, random.nextInt(4), 2000, Budget.unlimited());
    assertThat(Stream.of(members)).allMatch(member -> Exhaustive.isSubsequence(word, member));
    assertThat(Exhaustive.longest(any -> true, members)).hasValue(word.length);
  }

  @Test
  void threadsChangeNothing() {
    int[][] members = members(new Random(2), 30, 150, 4);
    int[] word = Budgets.onThreads(1, budget -> run(members, 4, 40, 8000, budget));
    assertThat(Stream.of(members)).allMatch(member -> Exhaustive.isSubsequence(word, member));
    assertThat(word.length).isGreaterThan(35);
    assertThat(Budgets.<int[]>onThreads(3, budget -> run(members, 4, 40, 8000, budget)))
        .isEqualTo(word);
  }

  @Test
  void aWidthBeyondTheMemoryIsNarrowed() {
    int[][] members = members(new Random(3), 10, 100, 4);
    int[] word = run(members, 4, 30, 1 << 24, Budget.of(Duration.ofDays(1), 1 << 20));
    assertThat(Stream.of(members)).allMatch(member -> Exhaustive.isSubsequence(word, member));
    assertThat(word.length).isGreaterThan(25);
  }

  private static int[] run(int[][] members, int codes, int expected, int width, Budget budget) {
    return new WidePasses(Meter.of(budget), () -> 0).run(members, codes, new int[expected], width);
  }

  private static int[][] members(Random random, int count, int length, int codes) {
    return Stream.generate(() -> random.ints(length, 0, codes).toArray())
        .limit(count)
        .toArray(int[][]::new);
  }
}
