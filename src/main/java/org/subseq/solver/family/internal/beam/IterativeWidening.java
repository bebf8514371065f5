package org.subseq.solver.family.internal.beam;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.subseq.solver.family.internal.beam.wide.WidePasses;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Runs {@link BeamSearch} passes of doubling width until one is exact, the solution reaches its
 * bound, a limit is reached, or {@link Patience} is over. No choice depends on the clock, except in
 * a search that goes on to its time limit.
 *
 * <p>Narrow passes first find out which kind of {@link LengthEstimates} suits the family. Each
 * width then has one pass from scratch, and passes that improve the best solution from alternate
 * ends.
 *
 * <p>Unrelated members without constraints also get a far wider pass of {@link WidePasses} at each
 * width, and a large family some work on its {@link SubfamilyBound}.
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

  /** A pass that proves nothing is so many times as wide, and gets most of the time. */
  private static final int WIDE_FACTOR = 128;

  /** It is used if a narrow trial reaches this share of the other passes' length. */
  private static final double WIDE_TRIAL_SHARE = 0.97;

  private static final int WIDE_TRIAL_WIDTH = 256;

  /** With no more members, or no more bits in a solution, the time is better spent on a proof. */
  private static final int MOST_MEMBERS_TO_PROVE = 6;

  private static final int MOST_BITS_TO_PROVE = 80;

  /** The subfamily's beam is so many times as wide, in every other round. */
  private static final int BOUND_FACTOR = 16;

  /** Beyond this width, the test for dominance misses too much for a proof. */
  private static final int WIDEST_BOUND = 1 << 15;

  /** The bound starts no pass once it has added this share to the work so far. */
  private static final double BOUND_SHARE = 0.25;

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
  private final long stepsAtStart;
  private final WidePasses wide;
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
    stepsAtStart = meter.spent();
    wide = new WidePasses(meter, this::progress);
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
    SubfamilyBound bound = new SubfamilyBound(family, pairs.mostDistant(), best, meter);
    boolean goesWide = suitsWidePasses();
    boolean stalled = false;
    for (int round = 0, width = TRIAL_WIDTH; !best.proved(); round++, width *= 2) {
      int before = best.length();
      if (patience.isOver(goesWide) && mayGiveUp) {
        return;
      }
      if (round % 2 == 0) {
        tighten(bound, (long) BOUND_FACTOR * width);
      }
      if (goesWide) {
        goesWide = widePasses(directions, round, (long) WIDE_FACTOR * width);
      }
      pass(directions.get((round + 1) % 2), width, before + 1, read -> guide(read, recipe));
      if (patience.isOver(goesWide) && mayGiveUp) {
        return;
      }
      // When nothing improves, most time goes to the pass from scratch, which may be a proof.
      improve(directions, stalled ? width / 4 : width);
      stalled = best.length() == before;
    }
  }

  private void tighten(SubfamilyBound bound, long width) {
    if (family.size() > MOST_MEMBERS_TO_PROVE && width < 4L * WIDEST_BOUND) {
      try (Meter.Scope unreported = meter.stillStage()) {
        long steps = (long) (BOUND_SHARE * (double) (meter.spent() - stepsAtStart));
        // If the bound lacks memory, the search may still have enough.
        meter.attempt(() -> bound.tighten((int) Math.min(WIDEST_BOUND, width), steps));
      }
      meter.check();
    }
  }

  private boolean suitsWidePasses() {
    int length = best.length();
    int codes = family.alphabet.size();
    return constraints.withOrdered(false).withUnbroken(false).equals(PatternConstraints.NONE)
        && family.size() > MOST_MEMBERS_TO_PROVE
        && length * StrictMath.log(codes) > MOST_BITS_TO_PROVE * StrictMath.log(2)
        && length < CLOSE * best.upperBound()
        && wide.widest(family.members, codes, length) > 0
        && widePass(family, WIDE_TRIAL_WIDTH) >= WIDE_TRIAL_SHARE * length;
  }

  /**
   * Runs a round's wide pass, or once the clock has set a width, passes until the time is over.
   * Returns whether there is memory for a wider one.
   */
  private boolean widePasses(List<Direction> directions, int round, long width) {
    int widest = wide.widest(family.members, family.alphabet.size(), best.length());
    int turn = round;
    do {
      widePass(directions.get(++turn % 2).family(), (int) Math.min(width, widest));
      meter.check();
    } while (!best.proved() && (wide.isClocked() || (width >= widest && turn < round + 2)));
    return width < widest;
  }

  private int widePass(Family read, int width) {
    int[] known = read.alphabet.encode(read.orient(best.solution().orElseThrow()));
    int[] found = wide.run(read.members, read.alphabet.size(), known, width);
    best.offerEvenIfEqual(read.orient(read.symbols(found)));
    return found.length;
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
