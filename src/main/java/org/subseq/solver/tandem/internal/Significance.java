package org.subseq.solver.tandem.internal;

/**
 * Turns scores into E-values. A score is the logarithm of a likelihood ratio in which the unit is
 * summed out, so at any place chance reaches {@code s} bits with a probability proportional to
 * {@code 2^-s}, whatever the composition. As in Karlin and Altschul's statistics, only the factor
 * is left to find: it counts the periods that can contribute, and the share of places at which a
 * locus starts rather than goes on.
 */
public final class Significance {
  /** Fitted to shuffled DNA and proteins; the benchmark's calibration rows measure it. */
  private static final double FOUND_FACTOR = 0.5;

  /** On the cautious side, since a named unit's scores rise in steps of a whole copy. */
  private static final double NAMED_FACTOR = 0.4;

  /** Chance loci hold about so many bits, and so have at most as many columns as that pays for. */
  private static final double TYPICAL_BITS = 24;

  private final double trials;

  private Significance(double trials) {
    this.trials = Math.max(1, trials);
  }

  /** Returns the statistics of a search for any unit up to a period. */
  public static Significance ofAnyUnit(Composition composition, int maxPeriod) {
    double collision = composition.cappedCollision();
    double periods = 0;
    int longest = (int) (TYPICAL_BITS * Bits.ONE / -Bits.log(collision));
    for (int period = 1; period <= Math.min(maxPeriod, longest); period++) {
      periods += Bits.ratio(-periodCost(period));
    }
    return new Significance(FOUND_FACTOR * composition.known() * (1 - collision) * periods);
  }

  /** Returns the statistics of a search for so many named units. */
  public static Significance ofNamedUnits(Composition composition, int units) {
    return new Significance(NAMED_FACTOR * composition.known() * units);
  }

  /** Returns the cost of stating a period: every doubling of the period is equally likely. */
  public static int periodCost(int period) {
    return Bits.log(period);
  }

  /** Returns how many loci with at least this score chance would give. */
  public double evalue(long score) {
    return trials * Bits.ratio((double) -score);
  }

  /** Returns a score below which every E-value exceeds the given one. */
  public int scoreFor(double evalue) {
    return Bits.log(trials) - Bits.log(evalue) - 1;
  }
}
