package org.subseq.solver.internal.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Status;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternRules;

class SatisfiabilityTest {
  /** Has as a subsequence each word of 40 letters: A, B, and others that occur once or often. */
  private static final int[] EVERY_WORD =
      IntStream.range(0, 40).flatMap(k -> IntStream.of('A', 'B', 'C', 1000 + k)).toArray();

  @Property(tries = 300, seed = "1")
  void aContradictionIsFoundExactlyIfNoWordObeysTheRules(@ForAll long seed) {
    PatternConstraints rules = PatternRules.random(new Random(seed), 2);
    Status status =
        MotifLcs.solve(EVERY_WORD, EVERY_WORD, rules, MotifLcs.Method.AUTO, Budget.unlimited())
            .status();
    assertThat(Satisfiability.contradiction(rules).isPresent())
        .as("%s", rules)
        .isEqualTo(status == Status.INFEASIBLE);
  }

  @Test
  void givesUpOnAnAutomatonThatIsTooLarge() {
    Random random = new Random(1);
    MotifPattern[] words =
        Stream.generate(() -> MotifPattern.parse(Exhaustive.text(Exhaustive.random(random, 8, 4))))
            .limit(60)
            .toArray(MotifPattern[]::new);
    PatternConstraints rules =
        PatternConstraints.NONE
            .include(words)
            .include(MotifPattern.parse("A>"), MotifPattern.parse("B>"));
    assertThat(Satisfiability.contradiction(rules)).isEmpty();
  }
}
