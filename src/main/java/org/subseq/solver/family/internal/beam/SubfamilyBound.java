package org.subseq.solver.family.internal.beam;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Bounds a family's solution by the plain optimum of a few of its members. It starts with the most
 * distant pair, and each time that it has solved a subfamily exactly, it adds the member that holds
 * least of that optimum.
 *
 * <p>Where a beam is too narrow to solve a subfamily, it may still rule out a greater length, since
 * a higher target lets the pairs prune more. The least such length is sought by bisection.
 */
final class SubfamilyBound {
  private static final int GUESS_WIDTH = 32;
  private static final int MOST_PROBES = 4;
  private static final double THRIFT = 0.25;

  private final Family family;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private final List<Integer> chosen;

  /** The longest word, as symbols, that is known to be common to the chosen members. */
  private int[] word = new int[0];

  private boolean exhausted;

  SubfamilyBound(Family family, List<Integer> distantPair, Incumbent<int[]> best, Meter meter) {
    this.family = family;
    this.best = best;
    this.meter = meter;
    chosen = new ArrayList<>(distantPair);
  }

  /** Lowers the incumbent's bound as far as a width allows; it starts nothing after some steps. */
  void tighten(int width, long steps) {
    long end = meter.spent() + steps;
    if (chosen.size() == 2 && !exhausted) {
      int[] one = family.members[chosen.get(0)];
      Lcs.solve(one, family.members[chosen.get(1)], Lcs.Method.AUTO, meter.budget())
          .positions()
          .stream()
          .findFirst()
          .ifPresent(positions -> word = family.symbols(positions.select(one)));
      meter.check();
      grow();
    }
    while (!exhausted && !best.proved() && meter.spent() < end && solve(width, end)) {
      grow();
    }
  }

  private void grow() {
    int[] codes = family.alphabet.encode(word);
    int worst = -1;
    long least = codes.length;
    for (int member = 0; member < family.size(); member++) {
      long held =
          Lcs.length(codes, family.members[member], Lcs.Method.AUTO, meter.budget())
              .upperBound()
              .orElseThrow();
      meter.check();
      if (held < least) {
        least = held;
        worst = member;
      }
    }
    // The whole family is the main search's business.
    exhausted = worst < 0 || chosen.size() + 1 == family.size();
    chosen.add(worst);
    word = new int[0];
  }

  /** Returns whether the word is now the optimum of the chosen members. */
  private boolean solve(int width, long end) {
    try (Meter.Scope scope = meter.scope()) {
      Family few = family.select(chosen);
      Incumbent<int[]> own = Incumbent.ofWords(best.upperBound());
      own.offer(word);
      double density = (double) best.upperBound() * few.size() / (double) few.totalLength();
      GuidanceFunction guide =
          new GuidanceFunction(
              LengthEstimates.byAlignment(few, 0, density, meter), 1, THRIFT * density);
      Direction direction = Direction.of(few, meter);
      DistantPairs pairs = new DistantPairs(few, own, meter);
      search(direction, guide, GUESS_WIDTH, own.target(), false, own);
      direction = direction.withBounds(pairs.tables(few, own.length(), meter));
      int failed = own.length();
      for (int probe = 0; probe < MOST_PROBES && failed < own.upperBound(); probe++) {
        int target = probe == 0 ? own.target() : (failed + own.upperBound() + 1) / 2;
        if (!search(direction, guide, width, target, true, own)) {
          failed = target;
        }
        best.limitTo(own.upperBound());
        if (own.proved() || meter.spent() >= end) {
          break;
        }
      }
      best.limitTo(own.upperBound());
      word = own.solution().orElseThrow();
      return own.proved();
    }
  }

  /** Runs a pass, and returns whether it was exact. */
  private boolean search(
      Direction direction,
      GuidanceFunction guide,
      int width,
      int target,
      boolean onlyIfExact,
      Incumbent<int[]> own) {
    try (Meter.Scope scope = meter.scope()) {
      MotifDemands none = new MotifDemands(direction.family(), PatternConstraints.NONE, meter);
      BeamSearch beam = new BeamSearch(direction, none, guide, width, target, meter);
      if (onlyIfExact) {
        beam.runWhileExact();
      } else {
        beam.run(() -> {});
      }
      beam.longest().map(family::symbols).ifPresent(own::offer);
      own.limitTo(beam.upperBound());
      return beam.upperBound() < Integer.MAX_VALUE;
    }
  }
}
