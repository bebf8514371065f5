package org.subseq.solver.family.internal.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

class SubfamilyBoundTest {
  @Property(tries = 300, seed = "1")
  void holdsAtAnyWidth(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> members =
        members(random, 4 + random.nextInt(6), 6 + random.nextInt(8), 2 + random.nextInt(2));
    long optimum = Exhaustive.longest(any -> true, members.toArray(int[][]::new)).orElseThrow();
    Meter meter = Meter.unlimited();
    Family family =
        random.nextBoolean() ? Family.of(members, meter) : Family.withGapsMarked(members, meter);
    assertThat((long) bounds(family, 1 + random.nextInt(12), meter)[1])
        .isGreaterThanOrEqualTo(optimum);
  }

  @Test
  void isFarBelowThatOfPairs() {
    Meter meter = Meter.unlimited();
    int[] bounds = bounds(Family.of(members(new Random(2), 12, 100, 20), meter), 2000, meter);
    assertThat(bounds[1]).isLessThan(bounds[0] / 2);
  }

  /** Returns the bound of the pairs, and that of the subfamily. */
  private static int[] bounds(Family family, int width, Meter meter) {
    Incumbent<int[]> best = Incumbent.ofWords(1000);
    DistantPairs pairs = new DistantPairs(family, best, meter);
    int before = best.upperBound();
    new SubfamilyBound(family, pairs.mostDistant(), best, meter).tighten(width, 1L << 30);
    return new int[] {before, best.upperBound()};
  }

  private static List<int[]> members(Random random, int count, int length, int letters) {
    return Stream.generate(() -> Exhaustive.random(random, length, letters)).limit(count).toList();
  }
}
