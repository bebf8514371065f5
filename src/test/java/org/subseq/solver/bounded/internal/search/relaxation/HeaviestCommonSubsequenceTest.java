package org.subseq.solver.bounded.internal.search.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.random;
import static org.subseq.solver.bounded.internal.Instances.assertCommon;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.Cases;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Meter;

class HeaviestCommonSubsequenceTest {
  private final Meter meter = Meter.unlimited();

  @Test
  void heaviestChainsOverSeveralBlocksGiveAPlainLcs() {
    Random random = new Random(4);
    int[] first = random(random, 2500, 2);
    int[] second = random(random, 2500, 2);
    BoundedInstance instance = new BoundedInstance(first, second, Bounds.none());
    int[] word =
        new HeaviestCommonSubsequence(instance, new LagrangianBound(instance).weights, meter)
            .word();
    assertCommon(instance, word);
    assertThat(word).hasSize(Cases.optimum(first, second, Bounds.none(), Method.AUTO));
  }
}
