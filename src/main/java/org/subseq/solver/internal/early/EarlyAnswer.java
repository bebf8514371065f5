package org.subseq.solver.internal.early;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.IntactPlacement;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * A long common subsequence that obeys motifs, in about linear time and with no proof. It repairs
 * the subsequence that ignores them, and where that lacks an included motif, builds one around the
 * motifs. It finds none if the included motifs fit only by sharing symbols.
 */
public final class EarlyAnswer {
  private final List<int[]> members;
  private final PatternConstraints constraints;
  private final MotifMatcher all;
  private final MotifMatcher exclusions;
  private final Meter meter;

  private EarlyAnswer(List<int[]> members, PatternConstraints constraints, Meter meter) {
    this.members = members;
    this.constraints = constraints;
    this.meter = meter;
    all = new MotifMatcher(constraints, meter);
    exclusions =
        new MotifMatcher(
            new PatternConstraints(
                List.of(),
                constraints.excluded(),
                List.of(),
                constraints.excludedSubsequences(),
                false,
                false),
            meter);
  }

  /**
   * Returns a solution's positions in each member, unless it finds none or lacks the memory. The
   * clock does not stop it.
   *
   * @param constraints with their bounds rewritten as motifs
   */
  public static Optional<List<Positions>> positions(
      List<int[]> members, PatternConstraints constraints, Meter meter) {
    return find(members, constraints, meter).map(Draft::positions);
  }

  /** Returns the same solution's symbols. */
  public static Optional<int[]> word(
      List<int[]> members, PatternConstraints constraints, Meter meter) {
    return find(members, constraints, meter)
        .map(draft -> IntArrays.select(members.get(0), draft.places[0]));
  }

  private static Optional<Draft> find(
      List<int[]> members, PatternConstraints constraints, Meter meter) {
    try (Meter.Scope scope = meter.scope();
        Meter.Scope overtime = meter.overtime()) {
      return new EarlyAnswer(members, constraints, meter).find();
    } catch (LimitReached limit) {
      return Optional.empty();
    }
  }

  private Optional<Draft> find() {
    Draft plain = Draft.of(members, meter);
    meter.reserve((long) Integer.BYTES * members.size() * plain.length());
    List<MotifPattern> subsequences = constraints.includedSubsequences();
    // A long solution holds most subsequences by itself, so they are planted last.
    return repair(plain)
        .or(() -> constraints.included().isEmpty() ? Optional.empty() : plant(plain, List.of()))
        .or(() -> subsequences.isEmpty() ? Optional.empty() : plant(plain, subsequences));
  }

  private Optional<Draft> plant(Draft plain, List<MotifPattern> subsequences) {
    return MotifPlanting.near(plain, members, constraints, subsequences, meter)
        .flatMap(sites -> repair(sites.draft(true)).or(() -> repair(sites.draft(false))));
  }

  private Optional<Draft> repair(Draft draft) {
    int[] word = IntArrays.select(members.get(0), draft.places[0]);
    Optional<Draft> repaired =
        exclusions.accepts(word)
            ? Optional.of(draft)
            : ExclusionRepair.of(word, draft.planted, exclusions, meter).map(draft::keep);
    return repaired.filter(this::obeys);
  }

  private boolean obeys(Draft draft) {
    meter.spend(40L * draft.length());
    return all.accepts(IntArrays.select(members.get(0), draft.places[0]))
        && (!constraints.unbroken()
            || IntactPlacement.isIntact(members.get(0), constraints, draft.positions()));
  }
}
