package org.subseq.solver.family.internal.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.Deadlines;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * The motif constraints for one reading direction of a family. They work on rows: a partial
 * solution's position in each member, what {@link UnbrokenSteps} keep if there are any, and its
 * {@link MotifMatcher} state.
 */
final class MotifDemands {
  private final MotifMatcher matcher;
  private final Meter meter;
  private final int members;
  private final @Nullable UnbrokenSteps unbroken;
  private final int stateAt;
  private final int[] columns;
  private final int firstCounter;
  private final int firstExcludedCounter;
  private final boolean anchored;

  /** By required motif, progress and member: how much of the member may be used up. */
  private final int[][][] deadlines;

  MotifDemands(Family family, PatternConstraints forwards, Meter meter) {
    this.meter = meter;
    PatternConstraints constraints = family.isBackwards() ? reversed(forwards) : forwards;
    matcher = new MotifMatcher(constraints, meter);
    members = family.size();
    unbroken = constraints.unbroken() ? new UnbrokenSteps(family, matcher, meter) : null;
    stateAt = unbroken == null ? members : members + 1;
    columns = new int[family.alphabet.size()];
    Arrays.setAll(columns, code -> matcher.column(family.alphabet.symbol(code)));
    firstExcludedCounter = rowWidth() - constraints.excludedSubsequences().size();
    firstCounter = firstExcludedCounter - constraints.includedSubsequences().size();
    anchored = constraints.includedSubsequences().stream().anyMatch(MotifPattern::isAnchored);
    deadlines = new int[matcher.required().size()][][];
    for (int motif = 0; motif < deadlines.length; motif++) {
      deadlines[motif] = new int[matcher.required().get(motif).minLength()][];
      Arrays.setAll(deadlines[motif], progress -> meter.ints(members));
    }
    for (int member = 0; member < members && deadlines.length > 0; member++) {
      Deadlines own =
          new Deadlines(matcher.constraints(), family.symbols(family.members[member]), meter);
      for (int motif = 0; motif < deadlines.length; motif++) {
        for (int progress = 0; progress < deadlines[motif].length; progress++) {
          deadlines[motif][progress][member] = own.latest(motif, progress);
        }
      }
      meter.spend(4L * family.members[member].length);
    }
  }

  private static PatternConstraints reversed(PatternConstraints constraints) {
    return new PatternConstraints(
        reversed(constraints.included()),
        reversed(constraints.excluded()),
        reversed(constraints.includedSubsequences()),
        reversed(constraints.excludedSubsequences()),
        constraints.ordered(),
        constraints.unbroken());
  }

  private static List<MotifPattern> reversed(List<MotifPattern> motifs) {
    List<MotifPattern> reversed = new ArrayList<>(motifs);
    reversed.replaceAll(MotifPattern::reversed);
    Collections.reverse(reversed);
    return reversed;
  }

  /** Returns the number of ints in a row. */
  int rowWidth() {
    return stateAt + matcher.width();
  }

  /** Returns whether inserting a symbol anywhere keeps a solution within the constraints. */
  boolean allowInsertions() {
    return firstCounter == members && firstExcludedCounter == rowWidth() && !anchored;
  }

  /** Writes the state after a code, or returns false if the code completes an excluded motif. */
  boolean step(int[] from, int fromAt, int code, int[] to, int toAt) {
    meter.spend(4L * (matcher.width() + deadlines.length));
    return unbroken == null
        ? matcher.step(from, fromAt + stateAt, columns[code], to, toAt + stateAt)
        : unbroken.free(from, fromAt, columns[code], to, toAt);
  }

  /** Writes the row after a code that goes on with an unbroken motif, if the code can. */
  boolean stepTied(int[] from, int fromAt, int code, int[] to, int toAt) {
    return unbroken != null && unbroken.tied(from, fromAt, code, columns[code], to, toAt);
  }

  /** Returns how many places of the required motifs a row has yet to match; 0 for a solution. */
  int owed(int[] rows, int at) {
    return matcher.owed(rows, at + stateAt);
  }

  /** Returns whether the rest of each required motif still fits into the rest of each member. */
  boolean inTime(int[] row) {
    for (int motif = 0; motif < deadlines.length; motif++) {
      int progress = matcher.progress(row, stateAt, motif);
      if (progress < deadlines[motif].length) {
        int[] latest = deadlines[motif][progress];
        int anySlackNegative = 0;
        for (int member = 0; member < members; member++) {
          anySlackNegative |= latest[member] - row[member];
        }
        meter.spend(members / 2);
        if (anySlackNegative < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether all that can complete the other row can also complete the one. */
  boolean dominates(int[] rows, int one, int other) {
    for (int k = members; k < firstCounter; k++) {
      if (rows[one + k] != rows[other + k]) {
        return false;
      }
    }
    for (int k = firstCounter, end = rowWidth(); k < end; k++) {
      int ahead = rows[one + k] - rows[other + k];
      if (k < firstExcludedCounter ? ahead < 0 : ahead > 0) {
        return false;
      }
    }
    for (int member = 0; member < members; member++) {
      if (rows[one + member] > rows[other + member]) {
        return false;
      }
    }
    return unbroken == null || unbroken.haveEqualRuns(rows, one, other);
  }
}
