package org.subseq.solver.internal.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.symbols;
import static org.subseq.solver.motif.MotifRules.motifs;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifRules;
import org.subseq.solver.motif.PatternConstraints;

class MotifAutomatonTest {
  private static MotifAutomaton automaton(MotifConstraints rules) {
    Meter meter = Meter.unlimited();
    return new MotifAutomaton(
        new MotifMatcher(Redundancy.drop(PatternConstraints.of(rules)), meter), meter);
  }

  private static int walk(MotifAutomaton automaton, int[] solution) {
    int state = MotifAutomaton.START;
    for (int k = 0; k < solution.length && state != MotifAutomaton.DEAD; k++) {
      state = automaton.step(state, automaton.matcher().column(solution[k]));
    }
    return state;
  }

  @Property(tries = 300, seed = "1")
  void acceptsWhatTheDefinitionAccepts(@ForAll long seed) {
    Random random = new Random(seed);
    MotifConstraints rules = MotifRules.random(random, 3);
    MotifAutomaton automaton = automaton(rules);
    for (int length = 0; length < 30; length++) {
      int[] solution = Exhaustive.random(random, length / 2, 4);
      int state = walk(automaton, solution);
      assertThat(state != MotifAutomaton.DEAD && automaton.accepts(state))
          .isEqualTo(MotifRules.obeys(rules, solution));
    }
  }

  @Test
  void followsMoreMotifsThanAWordHasBits() {
    int[] text = Exhaustive.random(new Random(2), 750, 4);
    Motif[] pieces =
        IntStream.range(0, 100)
            .mapToObj(k -> Motif.of(Arrays.copyOfRange(text, 7 * k, 7 * k + 45)))
            .toArray(Motif[]::new);
    MotifAutomaton automaton = automaton(MotifConstraints.NONE.include(pieces));
    int almost = walk(automaton, Arrays.copyOf(text, 7 * 99 + 44));
    assertThat(automaton.owed(almost)).isEqualTo(1);
    assertThat(automaton.progress(almost, 99)).isEqualTo(44);
    assertThat(automaton.owed(automaton.interrupt(almost))).isEqualTo(45);
    assertThat(automaton.accepts(walk(automaton, text))).isTrue();
  }

  @Test
  void deadlinesNameWhatDoesNotFit() {
    MotifConstraints rules = MotifConstraints.NONE.include(motifs("AB", "C[DE]"));
    assertThat(deadlines(rules, "CEAXBX").latest(0, 1)).isEqualTo(4);
    assertThat(deadlines(rules, "CEAXB").obstacle("it")).isEmpty();
    assertThat(deadlines(rules, "ABC").obstacle("it")).hasValue("C[DE] is not a subsequence of it");
    assertThat(deadlines(rules.withUnbroken(true), "CEAXB").obstacle("it"))
        .hasValue("AB does not occur unbroken in it");
    assertThat(deadlines(rules.withOrdered(true), "CEAXB").obstacle("it"))
        .hasValue("AB does not fit before C[DE] in it");
  }

  private static Deadlines deadlines(MotifConstraints rules, String sequence) {
    return new Deadlines(
        automaton(rules).matcher().constraints(), symbols(sequence), Meter.unlimited());
  }
}
