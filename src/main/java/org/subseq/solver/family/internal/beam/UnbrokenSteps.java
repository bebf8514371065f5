package org.subseq.solver.family.internal.beam;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifMatcher;

/**
 * Appends a symbol to a {@linkplain MotifDemands row} whose included substrings must be unbroken.
 *
 * <p>A free step may skip symbols, and so ends every partial match. A tied step keeps them: it
 * lengthens the row's run of symbols that lie side by side in every member, and moves that run in
 * each member to the next place where it goes on so. A row holds the length of its run, which is 0
 * while no match is partial.
 */
final class UnbrokenSteps {
  private final int[][] members;
  private final MotifMatcher matcher;
  private final Meter meter;
  private final int runAt;
  private final int stateAt;
  private final int[] interrupted;
  private final int[] afterFreeStep;

  UnbrokenSteps(Family family, MotifMatcher matcher, Meter meter) {
    this.matcher = matcher;
    this.meter = meter;
    members = family.members;
    runAt = members.length;
    stateAt = runAt + 1;
    interrupted = new int[matcher.width()];
    afterFreeStep = new int[matcher.width()];
  }

  /** Writes the state and run after a free step, or returns false if it breaks a constraint. */
  boolean free(int[] from, int fromAt, int column, int[] to, int toAt) {
    boolean alive = stepInterrupted(from, fromAt, column, to, toAt + stateAt);
    to[toAt + runAt] = matcher.isInsideMotif(to, toAt + stateAt) ? 1 : 0;
    return alive;
  }

  private boolean stepInterrupted(int[] from, int fromAt, int column, int[] to, int toAt) {
    System.arraycopy(from, fromAt + stateAt, interrupted, 0, interrupted.length);
    matcher.interrupt(interrupted, 0);
    return matcher.step(interrupted, 0, column, to, toAt);
  }

  /** Writes the whole row after a tied step, or returns false if there is none or it is no use. */
  boolean tied(int[] from, int fromAt, int code, int column, int[] to, int toAt) {
    int run = from[fromAt + runAt];
    int state = toAt + stateAt;
    int width = afterFreeStep.length;
    if (run == 0
        || !matcher.step(from, fromAt + stateAt, column, to, state)
        || (stepInterrupted(from, fromAt, column, afterFreeStep, 0)
            && Arrays.equals(afterFreeStep, 0, width, to, state, state + width))) {
      return false;
    }
    for (int member = 0; member < members.length; member++) {
      int[] sequence = members[member];
      int end = from[fromAt + member];
      int at = end;
      while (at < sequence.length
          && (sequence[at] != code
              || !Arrays.equals(sequence, at - run, at, sequence, end - run, end))) {
        at++;
      }
      meter.spend(2L * (at - end) + run);
      if (at == sequence.length) {
        return false;
      }
      to[toAt + member] = at + 1;
    }
    to[toAt + runAt] = matcher.isInsideMotif(to, state) ? run + 1 : 0;
    return true;
  }

  /** Returns whether two rows, whose runs are equally long, have the same symbols in them. */
  boolean haveEqualRuns(int[] rows, int one, int other) {
    int run = rows[one + runAt];
    return Arrays.equals(
        members[0], rows[one] - run, rows[one], members[0], rows[other] - run, rows[other]);
  }
}
