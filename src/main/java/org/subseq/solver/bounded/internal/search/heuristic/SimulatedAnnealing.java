package org.subseq.solver.bounded.internal.search.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Improves a common subsequence by simulated annealing. A move redraws a short stretch from all
 * that fit between its neighbours, each with a probability that grows with its value.
 *
 * <p>The subsequence may exceed bounds; such occurrences are worth nothing. That lets a symbol move
 * from one place to a distant one without a loss in between. And the longer a symbol is missing,
 * the more the moves favour it, which pushes the chain out of local optima.
 */
final class SimulatedAnnealing {
  private static final int STAGES = 16;
  private static final double HOT = 0.19;
  private static final double COLD = 0.13;

  /** The last stage only removes the heat's noise. */
  private static final double FROZEN = 0.07;

  /** The odds of an occurrence past the bound, against no occurrence. */
  private static final double SURPLUS_ODDS = 1;

  private static final int MATCHES_PER_MOVE = 25;
  private static final int SYMBOLS_PER_MOVE = 6;

  /** The odds of a missing symbol drift up towards one factor, and others down towards another. */
  private static final double HIGHEST_FAVOUR = 300;

  private static final double LOWEST_FAVOUR = 0.05;
  private static final double FAVOUR_RATE = 0.04;

  private final BoundedInstance instance;
  private final Incumbent<int[]> best;
  private final SplittableRandom random;
  private final Meter meter;
  private final HeatBathWindow window;

  /** The odds of one more occurrence of each symbol, given the counts. */
  private final double[] odds;

  private final int[] counts;
  private final double[] favours;
  private int[] partners = {};
  private int value;
  private double gain;

  /** The number of rows that hold about {@link #MATCHES_PER_MOVE} matches; it adapts. */
  private double rowsPerMove = 8;

  SimulatedAnnealing(
      BoundedInstance instance, Incumbent<int[]> best, SplittableRandom random, Meter meter) {
    this.instance = instance;
    this.best = best;
    this.random = random;
    this.meter = meter;
    window = new HeatBathWindow(instance);
    odds = new double[instance.symbols];
    counts = new int[instance.symbols];
    favours = new double[instance.symbols];
    Arrays.fill(favours, 1);
  }

  /** Returns one for a part of a fork, with what this one has learned of the instance. */
  SimulatedAnnealing apart(Incumbent<int[]> own, long seed, Meter part) {
    SimulatedAnnealing other =
        new SimulatedAnnealing(instance, own, new SplittableRandom(seed), part);
    other.rowsPerMove = rowsPerMove;
    return other;
  }

  /** Returns the best chain met in so many moves, and offers it. */
  NoncrossingMatching improve(int[] start, long moves) {
    partners = start.clone();
    Arrays.fill(counts, 0);
    value = 0;
    for (int row = 0; row < partners.length; row++) {
      if (partners[row] != NoncrossingMatching.UNMATCHED) {
        add(instance.first[row]);
      }
    }
    int[] top = start.clone();
    int topValue = value;
    int movesPerSweep = SYMBOLS_PER_MOVE + value / SYMBOLS_PER_MOVE;
    try {
      for (int stage = 0; stage <= STAGES; stage++) {
        double temperature = stage == STAGES ? FROZEN : HOT + (COLD - HOT) * stage / (STAGES - 1);
        gain = StrictMath.exp(1 / temperature);
        if (stage == STAGES) {
          Arrays.fill(favours, 1);
        }
        Arrays.setAll(odds, this::oddsOfOneMore);
        for (long move = moves / STAGES; move >= 0; move--) {
          move();
          if (move % movesPerSweep == 0 && stage < STAGES) {
            favourMissingSymbols();
          }
          if (value > topValue || (value == topValue && move == 0)) {
            System.arraycopy(partners, 0, top, 0, top.length);
            topValue = value;
            meter.spend(top.length / 8);
          }
        }
      }
    } finally {
      best.offer(NoncrossingMatching.word(instance, top));
    }
    return new NoncrossingMatching(top, topValue);
  }

  private void favourMissingSymbols() {
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (instance.constrained(symbol)) {
        double goal =
            counts[symbol] == 0 ? HIGHEST_FAVOUR : instance.limit(symbol) == 1 ? LOWEST_FAVOUR : 1;
        favours[symbol] += FAVOUR_RATE * (goal - favours[symbol]);
        odds[symbol] = oddsOfOneMore(symbol);
      }
    }
    meter.spend(5L * counts.length);
  }

  /** Returns what one more occurrence adds; the first of a required symbol is worth more. */
  private int worth(int symbol) {
    if (counts[symbol] == 0) {
      return instance.required(symbol) ? 3 : 1;
    }
    return counts[symbol] < instance.limit(symbol) ? 1 : 0;
  }

  private double oddsOfOneMore(int symbol) {
    int worth = worth(symbol);
    return worth == 0 ? SURPLUS_ODDS : worth == 1 ? gain * favours[symbol] : gain * gain * gain;
  }

  /** Adds an occurrence, and returns its odds. */
  private double add(int symbol) {
    double own = odds[symbol];
    value += worth(symbol);
    counts[symbol]++;
    odds[symbol] = oddsOfOneMore(symbol);
    return own;
  }

  /** Removes an occurrence, and returns its odds. */
  private double remove(int symbol) {
    counts[symbol]--;
    value -= worth(symbol);
    odds[symbol] = oddsOfOneMore(symbol);
    return odds[symbol];
  }

  private void move() {
    int rows = (int) (rowsPerMove * (0.5 + random.nextDouble())) + 1;
    int end = random.nextInt(partners.length + rows - 1) + 1;
    int[] old = window.open(partners, Math.max(0, end - rows), Math.min(partners.length, end));
    int[] first = instance.first;
    // The draw takes each match's odds as fixed, though a stretch may use up a symbol within
    // itself. `error` is the true odds over the assumed, of the new stretch over the old.
    double error = 1;
    for (int row : old) {
      error /= remove(first[row]);
    }
    for (int row : old) {
      error *= odds[first[row]];
    }
    boolean listed = window.list(odds);
    int[] drawn = listed ? window.draw(random) : old;
    for (int row : drawn) {
      error /= odds[first[row]];
    }
    for (int row : drawn) {
      error *= add(first[row]);
    }
    if (listed && random.nextDouble() < error) {
      window.keepDraw(partners);
    } else {
      for (int row : drawn) {
        remove(first[row]);
      }
      for (int row : old) {
        add(first[row]);
      }
    }
    boolean crowded = !listed || window.matches() > MATCHES_PER_MOVE;
    rowsPerMove = Math.max(2, Math.min(partners.length, rowsPerMove * (crowded ? 0.99 : 1.01)));
    meter.spend(window.steps());
  }
}
