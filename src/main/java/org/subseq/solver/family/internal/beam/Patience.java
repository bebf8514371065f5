package org.subseq.solver.family.internal.beam;

import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Tells when a search no longer improves its solution. It goes by counted work and not by the
 * clock, so a family that stops by itself has the same solution on every machine.
 */
final class Patience {
  /** Since the last gain, the work must have grown so many times: three doublings of the beam. */
  private static final int GROWTH = 8;

  /** Trades late gains against the wait for a small family: a few seconds. */
  private static final double FEWEST_STEPS = 6e9;

  /** A wide pass gains a symbol about each time that its width grows tenfold, so it gets longer. */
  private static final double FEWEST_STEPS_IF_WIDE = 5e10;

  /** Where a wider beam may yet be a proof, it gets a minute or two. */
  private static final double FEWEST_STEPS_NEAR_PROOF = 1e11;

  private static final int MOST_MEMBERS_NEAR_PROOF = 6;
  private static final int WIDEST_GAP_NEAR_PROOF = 64;

  /** The gap must also be below this share of the length. */
  private static final double GAP_SHARE_NEAR_PROOF = 0.1;

  private final int members;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private final long started;
  private int length = Incumbent.NONE;
  private long atLastGain;

  Patience(int members, Incumbent<int[]> best, Meter meter) {
    this.members = members;
    this.best = best;
    this.meter = meter;
    started = meter.spent();
  }

  /** Takes note of a gain; a search without any solution never gives up. */
  boolean isOver(boolean wide) {
    long work = meter.spent() - started;
    if (best.length() > length) {
      length = best.length();
      atLastGain = work;
    }
    boolean nearProof =
        members <= MOST_MEMBERS_NEAR_PROOF
            || best.upperBound() - length
                <= Math.min(WIDEST_GAP_NEAR_PROOF, GAP_SHARE_NEAR_PROOF * length);
    return length != Incumbent.NONE
        && work > GROWTH * atLastGain
        && work
            > (nearProof ? FEWEST_STEPS_NEAR_PROOF : wide ? FEWEST_STEPS_IF_WIDE : FEWEST_STEPS);
  }
}
