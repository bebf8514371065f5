package org.subseq.solver.family.internal.beam;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternConstraints;

/** Looks, with bounded effort, for a solution that is as long as a known one and unbroken. */
public final class UnbrokenAlternative {
  /** Trades the chance to find one against the time after the search: about a third of a second. */
  private static final double MOST_STEPS = 3e8;

  private static final int STEPS_PER_MEMBER = 8;
  private static final int STEPS_PER_ROW = 200;
  private static final int WIDEST = 1024;
  private static final double THRIFT = 0.4;

  private UnbrokenAlternative() {}

  /** Returns such a solution, if one pass of a beam that the known solution guides finds it. */
  public static Optional<int[]> to(
      int[] word, List<int[]> members, PatternConstraints constraints, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      Family family = Family.withGapsMarked(members, meter);
      double stepsPerWidth =
          (word.length + 1.0)
              * family.alphabet.size()
              * (STEPS_PER_ROW + STEPS_PER_MEMBER * (double) family.size());
      int width = (int) Math.min(WIDEST, MOST_STEPS / stepsPerWidth);
      if (width < 2) {
        return Optional.empty();
      }
      double density = (double) word.length * family.size() / (double) family.totalLength();
      int[][] estimates =
          LengthEstimates.bySolution(family, family.alphabet.encode(word), density, meter);
      BeamSearch beam =
          new BeamSearch(
              Direction.of(family, meter),
              new MotifDemands(family, constraints.withUnbroken(true), meter),
              new GuidanceFunction(estimates, 1, THRIFT * density),
              width,
              word.length,
              meter);
      beam.run(() -> {});
      return beam.longest().filter(codes -> codes.length >= word.length).map(family::symbols);
    }
  }
}
