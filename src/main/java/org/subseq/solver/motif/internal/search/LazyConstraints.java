package org.subseq.solver.motif.internal.search;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifAutomaton;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;

/**
 * Sets aside the motifs that multiply the automaton's states, and takes each back only when a
 * solution breaks it. Of many motifs most hold by themselves, and an optimum under fewer of them
 * bounds the real one.
 */
final class LazyConstraints {
  private LazyConstraints() {}

  /** Returns the constraints that only add states, and those that {@link Moves} depends on. */
  static MotifConstraints core(MotifConstraints all) {
    return new MotifConstraints(
        all.ordered() || all.unbroken() ? all.included() : List.of(),
        all.excluded(),
        List.of(),
        List.of(),
        all.ordered(),
        all.unbroken());
  }

  /** Returns the active constraints and one more that their solution breaks, if it breaks any. */
  static Optional<MotifConstraints> tighten(
      MotifConstraints active, MotifConstraints all, int[] solution, Meter meter) {
    if (active.equals(all)) {
      return Optional.empty();
    }
    MotifConstraints none = MotifConstraints.NONE;
    for (Motif motif : all.included()) {
      if (!obeys(none.include(motif), solution, meter)) {
        return Optional.of(active.include(motif));
      }
    }
    for (Motif motif : all.includedSubsequences()) {
      if (!obeys(none.includeSubsequence(motif), solution, meter)) {
        return Optional.of(active.includeSubsequence(motif));
      }
    }
    for (Motif motif : all.excludedSubsequences()) {
      if (!obeys(none.excludeSubsequence(motif), solution, meter)) {
        return Optional.of(active.excludeSubsequence(motif));
      }
    }
    return Optional.empty();
  }

  private static boolean obeys(MotifConstraints constraints, int[] solution, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      MotifMatcher matcher = new MotifMatcher(constraints, meter);
      MotifAutomaton automaton = new MotifAutomaton(matcher, meter);
      int state = MotifAutomaton.START;
      for (int k = 0; k < solution.length && state != MotifAutomaton.DEAD; k++) {
        state = automaton.step(state, matcher.column(solution[k]));
      }
      meter.spend(10L * solution.length);
      return state != MotifAutomaton.DEAD && automaton.accepts(state);
    }
  }
}
