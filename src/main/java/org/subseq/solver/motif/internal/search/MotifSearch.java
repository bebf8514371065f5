package org.subseq.solver.motif.internal.search;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;
import org.subseq.solver.motif.internal.search.chain.IntervalChain;

/**
 * The motif-constrained LCS by passes that aim at ever lower targets, starting from the plain LCS.
 *
 * <p>A {@link LevelPass} that finds nothing lowers the upper bound, and one that finds a solution
 * proves it. Its time is the solution's length times the points in a level, which grow with the
 * automaton's states and with the gap between target and plain LCS. Where passes get costly, beams
 * supply a solution to fall back on and to aim above, and the passes go on under {@link
 * LazyConstraints}. Memory is the {@link Corridor}, the states reached and the live paths.
 *
 * <p>A few included substrings alone go to an {@link IntervalChain}, once the passes have cost
 * about as much as that will.
 */
public final class MotifSearch {
  private static final int FIRST_WIDTH = 64;
  private static final int PROOF_WIDTH = 2048;
  private static final int FIRST_BEAM_WIDTH = 16;
  private static final int UNBROKEN_WIDTH = 256;
  private static final int WIDEST = 1 << 26;

  /** Beams are due when they would cost about as much as all the work so far. */
  private static final double STEPS_PER_BEAM_POINT = 600;

  /** The remaining work is unknown, so progress only approaches the end. */
  private static final double STEPS_AT_HALF_PROGRESS = 5e9;

  /** Beams alone widen the corridor to about this many cells. */
  private static final long MOST_BEAM_CELLS = 1 << 28;

  /** From patient to hasty: the weights of an owed place that beams try. */
  private static final int[] URGENCIES = {
    LevelPass.SYMBOL / 2, 2 * LevelPass.SYMBOL, 8 * LevelPass.SYMBOL
  };

  private final MotifPair pair;
  private final PatternConstraints constraints;
  private final Corridor corridor;
  private final Incumbent<List<Positions>> best;
  private final Meter meter;
  private final LevelPass pass;

  /** The constraints under which the proving passes run. */
  private PatternConstraints active;

  /** How many lengths the next proving pass covers. */
  private int stride = 1;

  private long lastCost;

  /** Prepares a search that reports to an incumbent. */
  public MotifSearch(
      MotifPair pair,
      PatternConstraints constraints,
      Corridor corridor,
      Incumbent<List<Positions>> best,
      Meter meter) {
    this.pair = pair;
    this.constraints = constraints;
    this.corridor = corridor;
    this.best = best;
    this.meter = meter;
    active = constraints;
    pass = new LevelPass(pair, constraints, corridor, meter);
  }

  /** Runs until the incumbent is proved, or a limit is reached. */
  public void run() {
    long started = meter.spent();
    prove(FIRST_WIDTH, URGENCIES[0]);
    int width = PROOF_WIDTH;
    int beamWidth = FIRST_BEAM_WIDTH;
    boolean relaxed = false;
    double chainDue = IntervalChain.leastSteps(pair, constraints);
    while (!best.proved()) {
      if ((double) (meter.spent() - started) > chainDue) {
        chainDue = Double.POSITIVE_INFINITY;
        IntervalChain.attempt(pair, constraints, corridor, best, meter);
        continue;
      }
      boolean fits = prove(width, LevelPass.GIVE_UP);
      double work = (double) (meter.spent() - started);
      boolean firstBeam = beamWidth == FIRST_BEAM_WIDTH;
      if ((firstBeam && !fits)
          || work > STEPS_PER_BEAM_POINT * beamWidth * corridor.plainLength()) {
        beams(beamWidth);
        if (firstBeam) {
          unbrokenBeam();
        }
        beamWidth = Math.min(WIDEST, 4 * beamWidth);
      }
      if (!fits && !relaxed) {
        relaxed = true;
        active = LazyConstraints.core(constraints);
        stride = 1;
      } else if (!fits) {
        width = Math.min(WIDEST, 4 * width);
      }
      meter.progress(work / (work + STEPS_AT_HALF_PROGRESS));
    }
  }

  /**
   * Looks, with bounded effort, for a solution of a length whose included substrings are unbroken.
   */
  public static void findUnbroken(
      MotifPair pair,
      PatternConstraints constraints,
      Corridor corridor,
      int length,
      Incumbent<List<Positions>> found,
      Meter meter) {
    new LevelPass(pair, constraints.withUnbroken(true), corridor, meter)
        .run(length, UNBROKEN_WIDTH, URGENCIES[0], found);
  }

  /** Looks for some solution, in a small share of the time that a proof takes. */
  public void runNarrowBeams() {
    beams(FIRST_BEAM_WIDTH);
  }

  /** Runs a pass just below the upper bound, and returns whether it fitted the width. */
  private boolean prove(int width, int urgency) {
    int target = Math.max(best.length() + 1, best.upperBound() + 1 - stride);
    corridor.open(target);
    pass.use(active);
    long before = meter.spent();
    Incumbent<List<Positions>> relaxed =
        active.equals(constraints) ? best : Incumbent.ofPositions(best.upperBound());
    boolean complete = pass.run(target, width, urgency, relaxed);
    long cost = meter.spent() - before;
    if (complete) {
      best.limitTo(Math.max(target - 1, relaxed.length()));
      // Each pass should cost a few times the last: failures then add little, as does overshoot.
      stride = cost < 3 * lastCost ? 2 * stride : cost > 6 * lastCost ? (stride + 1) / 2 : stride;
      lastCost = cost;
    }
    if (relaxed.length() > best.length()) {
      int[] solution = relaxed.solution().orElseThrow().get(0).select(pair.firstSymbols);
      Optional<PatternConstraints> tighter =
          LazyConstraints.tighten(active, constraints, solution, meter);
      if (tighter.isPresent()) {
        active = tighter.get();
        stride = 1;
        lastCost = cost / 2;
      } else {
        best.offer(relaxed.solution().orElseThrow());
      }
    }
    return complete;
  }

  private void beams(int width) {
    boolean owing =
        !constraints.included().isEmpty() || !constraints.includedSubsequences().isEmpty();
    for (int k = 0; k < (owing ? URGENCIES.length : 1); k++) {
      beam(pass, constraints, width, URGENCIES[k]);
    }
  }

  /** Unbroken motifs leave a beam few choices, so it finds them however far they lie off course. */
  private void unbrokenBeam() {
    PatternConstraints unbroken = constraints.withUnbroken(true);
    if (!best.proved()
        && !constraints.unbroken()
        && !constraints.included().isEmpty()
        && pair.obstacle(unbroken, meter).isEmpty()) {
      LevelPass beam = new LevelPass(pair, unbroken, corridor, meter);
      beam(beam, unbroken, FIRST_WIDTH, URGENCIES[1]);
    }
  }

  /** Lowers a beam's target until it finds a solution or cannot improve on the incumbent. */
  private void beam(LevelPass beam, PatternConstraints rules, int width, int urgency) {
    int known = best.length();
    long slack = 2L * (corridor.plainLength() - best.upperBound()) + 16;
    long mostSlack = Math.max(4 * slack, MOST_BEAM_CELLS / (pair.first.length + 1));
    int target = Integer.MAX_VALUE;
    while (!best.proved() && best.length() == known && target > known + 1 && slack <= mostSlack) {
      target =
          known == Incumbent.NONE ? (int) Math.max(0, corridor.plainLength() - slack) : known + 1;
      beam.use(rules);
      if (beam.run(target, width, urgency, best) && rules.equals(constraints)) {
        best.limitTo(target - 1);
      }
      slack *= 4;
    }
  }
}
