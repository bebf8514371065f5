package org.subseq.solver.motif.internal.search;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Sets aside the motifs that multiply the automaton's states, and takes each back only when a
 * solution breaks it. Of many motifs most hold by themselves, and an optimum under fewer of them
 * bounds the real one.
 */
final class LazyConstraints {
  private LazyConstraints() {}

  /** Returns the constraints that only add states, and those that {@link Moves} depends on. */
  static PatternConstraints core(PatternConstraints all) {
    return new PatternConstraints(
        all.ordered() || all.unbroken() ? all.included() : List.of(),
        all.excluded(),
        List.of(),
        List.of(),
        all.ordered(),
        all.unbroken());
  }

  /** Returns the active constraints and one more that their solution breaks, if it breaks any. */
  static Optional<PatternConstraints> tighten(
      PatternConstraints active, PatternConstraints all, int[] solution, Meter meter) {
    if (active.equals(all)) {
      return Optional.empty();
    }
    PatternConstraints none = PatternConstraints.NONE;
    for (MotifPattern motif : all.included()) {
      if (!obeys(none.include(motif), solution, meter)) {
        return Optional.of(active.include(motif));
      }
    }
    for (MotifPattern motif : all.includedSubsequences()) {
      if (!obeys(none.includeSubsequence(motif), solution, meter)) {
        return Optional.of(active.includeSubsequence(motif));
      }
    }
    for (MotifPattern motif : all.excludedSubsequences()) {
      if (!obeys(none.excludeSubsequence(motif), solution, meter)) {
        return Optional.of(active.excludeSubsequence(motif));
      }
    }
    return Optional.empty();
  }

  private static boolean obeys(PatternConstraints constraints, int[] solution, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      meter.spend(20L * solution.length);
      return new MotifMatcher(constraints, meter).accepts(solution);
    }
  }
}
