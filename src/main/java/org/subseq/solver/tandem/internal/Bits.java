package org.subseq.solver.tandem.internal;

/** Scores in fixed point: a log-odds score is an integer number of 32nds of a bit. */
public final class Bits {
  public static final int ONE = 32;

  private static final double PER_NAT = ONE / StrictMath.log(2);

  private Bits() {}

  /** Returns the binary logarithm of a ratio, as a score. */
  public static int log(double ratio) {
    return (int) Math.round(StrictMath.log(ratio) * PER_NAT);
  }

  /** Returns the ratio that a score stands for. */
  public static double ratio(double score) {
    return StrictMath.exp(score / PER_NAT);
  }
}
