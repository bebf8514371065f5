package org.subseq.solver.family.internal.beam;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Runs {@link BeamSearch} passes of doubling width until one is exact, the solution reaches its
 * bound, a limit is reached, or {@link Patience} is over. No choice depends on the clock.
 *
 * <p>Narrow passes first find out which kind of {@link LengthEstimates} suits the family. Each
 * width then has one pass from scratch, and passes that improve the best solution from alternate
 * ends.
 *
 * <p>A long solution holds most short subsequences by itself, and following one makes fewer rows
 * dominate each other. So an included subsequence is followed only once a pass has missed it.
 */
public final class IterativeWidening {
  private static final int FIRST_WIDTH = 4;
  private static final int TRIAL_WIDTH = 24;
  private static final int MOST_IMPROVING_PASSES = 8;
  private static final double FIRST_DENSITY = 0.3;
  private static final double THRIFT = 0.25;
  private static final double IMPROVING_THRIFT = 0.4;

  /** An odd number of them, so that each end of the family meets each. */
  private static final List<Double> IMPROVING_TEMPERATURES = List.of(1.0, 0.7, 1.5);

  /** A solution of this share of the bound shows, without a trial, that the members are related. */
  private static final double CLOSE = 0.9;

  /** A way to guide a pass from scratch. */
  private record Recipe(boolean aligned, double temperature) {}

  private static final Recipe RELATED = new Recipe(true, 1);
  private static final Recipe UNRELATED = new Recipe(false, 2);
  private static final List<Recipe> RECIPES =
      List.of(RELATED, UNRELATED, new Recipe(false, 8), new Recipe(true, 0.5));

  private final Family family;
  private final PatternConstraints constraints;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private final double secondsAtStart;
  private PatternConstraints followed;
  private int alignments;
  private int improvements;

  public IterativeWidening(
      Family family, PatternConstraints constraints, Incumbent<int[]> best, Meter meter) {
    this.family = family;
    this.constraints = constraints;
    this.best = best;
    this.meter = meter;
    secondsAtStart = secondsLeft();
    followed =
        new PatternConstraints(
            constraints.included(),
            constraints.excluded(),
            List.of(),
            constraints.excludedSubsequences(),
            constraints.ordered(),
            constraints.unbroken());
  }

  /**
   * Returns when the incumbent is proved, or throws {@link org.subseq.solver.LimitReached}.
   *
   * @param mayGiveUp whether it also returns when the solution no longer improves
   */
  public void run(boolean mayGiveUp) {
    Patience patience = new Patience(family.size(), best, meter);
    best.limitTo(family.countBound);
    Direction forwards = Direction.of(family, meter);
    pass(forwards, FIRST_WIDTH, 0, read -> guide(read, UNRELATED));
    DistantPairs pairs = quietly(() -> new DistantPairs(family, best, meter));
    pass(forwards, FIRST_WIDTH, 0, read -> guide(read, RELATED));
    Recipe recipe = best.length() >= CLOSE * best.upperBound() ? RELATED : mostSuitable(forwards);
    if (best.proved()) {
      return;
    }
    Family reversed = family.reversed(meter);
    int target = Math.max(0, best.length());
    List<Direction> directions =
        List.of(
            forwards.withBounds(pairs.tables(family, target, meter)),
            Direction.of(reversed, meter).withBounds(pairs.tables(reversed, target, meter)));
    boolean stalled = false;
    for (int round = 0, width = TRIAL_WIDTH; !best.proved(); round++, width *= 2) {
      int before = best.length();
      if (patience.isOver() && mayGiveUp) {
        return;
      }
      pass(directions.get((round + 1) % 2), width, before + 1, read -> guide(read, recipe));
      if (patience.isOver() && mayGiveUp) {
        return;
      }
      // When nothing improves, most of the time goes to the wide pass, which may be a proof.
      improve(directions, stalled ? width / 4 : width);
      stalled = best.length() == before;
    }
  }

  /** Runs passes from alternate ends, until neither end gives a longer solution. */
  private void improve(List<Direction> directions, int width) {
    int idle = 0;
    for (int k = 0; k < MOST_IMPROVING_PASSES && idle < 2 && best.solution().isPresent(); k++) {
      int before = best.length();
      double temperature =
          IMPROVING_TEMPERATURES.get(improvements++ % IMPROVING_TEMPERATURES.size());
      pass(directions.get(improvements % 2), width, before, read -> improving(read, temperature));
      idle = best.length() > before ? 0 : idle + 1;
    }
  }

  private Recipe mostSuitable(Direction direction) {
    Recipe winner = RELATED;
    int longest = -1;
    for (Recipe recipe : RECIPES) {
      int length = pass(direction, TRIAL_WIDTH, 0, read -> guide(read, recipe));
      if (length > longest) {
        longest = length;
        winner = recipe;
      }
    }
    return winner;
  }

  private GuidanceFunction guide(Family read, Recipe recipe) {
    double density = density();
    int[][] estimates =
        recipe.aligned
            ? LengthEstimates.byAlignment(read, nextCentre(), density, meter)
            : LengthEstimates.byLength(read, density, meter);
    return new GuidanceFunction(estimates, recipe.temperature, THRIFT * density);
  }

  private GuidanceFunction improving(Family read, double temperature) {
    int[] codes = read.alphabet.encode(read.orient(best.solution().orElseThrow()));
    return new GuidanceFunction(
        LengthEstimates.bySolution(read, codes, density(), meter),
        temperature,
        IMPROVING_THRIFT * density());
  }

  /**
   * Spreads the centres over the members by the golden ratio. The second is the shortest member,
   * which suits a family with fragments.
   */
  private int nextCentre() {
    return (int) ((382 + 618L * alignments++) % 1000 * family.size() / 1000);
  }

  private double density() {
    return best.length() <= 0
        ? FIRST_DENSITY
        : (double) best.length() * family.size() / (double) family.totalLength();
  }

  /** Runs a pass, again if it missed an included subsequence, and returns its length or -1. */
  private int pass(
      Direction direction, int width, int target, Function<Family, GuidanceFunction> guides) {
    if (best.proved()) {
      return -1;
    }
    Family read = direction.family();
    try (Meter.Scope estimates = meter.scope()) {
      GuidanceFunction guide = quietly(() -> guides.apply(read));
      while (true) {
        PatternConstraints before = followed;
        Optional<int[]> word;
        try (Meter.Scope rows = meter.scope()) {
          BeamSearch beam =
              new BeamSearch(
                  direction, new MotifDemands(read, before, meter), guide, width, target, meter);
          try {
            beam.run(() -> meter.progress(progress()));
          } finally {
            word = beam.longest().map(codes -> read.orient(read.symbols(codes)));
            word.filter(found -> found.length >= target).ifPresent(this::consider);
          }
          best.limitTo(beam.upperBound());
        }
        if (followed.equals(before) || best.proved()) {
          return word.map(found -> found.length).orElse(-1);
        }
      }
    }
  }

  /** Takes a solution, or starts to follow the included subsequences that it lacks. */
  private void consider(int[] word) {
    MotifPattern[] missed =
        constraints.includedSubsequences().stream()
            .filter(motif -> !isSubsequence(motif, word))
            .toArray(MotifPattern[]::new);
    if (missed.length == 0) {
      best.offerEvenIfEqual(word);
    } else {
      followed = followed.includeSubsequence(missed);
    }
  }

  private boolean isSubsequence(MotifPattern motif, int[] word) {
    try (Meter.Scope scope = meter.scope()) {
      return new MotifMatcher(PatternConstraints.NONE.includeSubsequence(motif), meter)
          .accepts(word);
    }
  }

  /** Runs another solver, whose own progress says nothing about the search's. */
  private <T> T quietly(Supplier<T> work) {
    double progress = progress();
    try (Meter.Scope stage = meter.stage(progress, progress)) {
      return work.get();
    }
  }

  /** A search that cannot finish uses all its time, so the time is its progress. */
  private double progress() {
    return 1 - secondsLeft() / Math.max(secondsAtStart, Double.MIN_NORMAL);
  }

  private double secondsLeft() {
    return (double) meter.timeLeft().toNanos() / 1e9;
  }
}
