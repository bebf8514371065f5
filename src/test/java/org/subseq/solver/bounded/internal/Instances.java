package org.subseq.solver.bounded.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.random;

import java.util.Random;
import java.util.function.Function;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.bounded.Cases;
import org.subseq.solver.bounded.internal.table.OccurrenceTable;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/** For testing each part of a method alone, where a good first solution cannot hide a fault. */
public final class Instances {
  private Instances() {}

  public static BoundedInstance instance(Random random, int length, int alphabet, int highest) {
    return new BoundedInstance(
        random(random, 1 + random.nextInt(length), alphabet),
        random(random, 1 + random.nextInt(length), alphabet),
        Cases.randomBounds(random, alphabet, highest));
  }

  static int optimum(BoundedInstance instance, Function<Incumbent<int[]>, AnytimeMethod> method) {
    Incumbent<int[]> best = instance.newIncumbent();
    AnytimeMethod solver = method.apply(best);
    while (!best.proved()) {
      solver.advance();
    }
    best.solution().ifPresent(word -> assertCommon(instance, word));
    return best.solution().map(word -> word.length).orElse(-1);
  }

  public static void assertCommon(BoundedInstance instance, int[] word) {
    assertThat(Exhaustive.isSubsequence(word, instance.first)).isTrue();
    assertThat(Exhaustive.isSubsequence(word, instance.second)).isTrue();
  }

  public static int byTable(BoundedInstance instance) {
    return optimum(instance, best -> new OccurrenceTable(instance, best, Meter.unlimited()));
  }
}
