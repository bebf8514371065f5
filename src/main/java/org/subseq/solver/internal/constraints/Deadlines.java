package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternElement;

/**
 * For one sequence, the last position from which the rest of each required motif still fits. A
 * partial solution that has used more symbols of the sequence than that cannot be completed.
 */
public final class Deadlines {
  /** The deadline of what does not fit even into the whole sequence. */
  private static final int NEVER = -1;

  private final PatternConstraints constraints;
  private final List<MotifPattern> required;
  private final int[] sequence;
  private final Meter meter;

  /** By required motif and progress. */
  private final int[][] latest;

  /** Places each required motif as far right as it goes, in one pass over the sequence each. */
  public Deadlines(PatternConstraints constraints, int[] sequence, Meter meter) {
    this.constraints = constraints;
    required = new ArrayList<>(constraints.included());
    required.addAll(constraints.includedSubsequences());
    this.sequence = sequence;
    this.meter = meter;
    latest = new int[required.size()][];
    int substrings = constraints.included().size();
    for (int k = required.size() - 1; k >= 0; k--) {
      int end = constraints.ordered() && k + 1 < substrings ? latest[k + 1][0] : sequence.length;
      latest[k] = rightmost(required.get(k), end, k < substrings && constraints.unbroken());
    }
  }

  private int[] rightmost(MotifPattern motif, int end, boolean intact) {
    List<PatternElement> outline = motif.outline();
    int[] positions = new int[outline.size() + 1];
    Arrays.fill(positions, NEVER);
    positions[outline.size()] = sequence.length;
    int at = (intact ? latestEnd(motif.withoutAnchors(), end) : end) - 1;
    for (int place = outline.size() - 1; place >= 0 && at >= 0; place--) {
      at = lastAllowed(outline.get(place), at);
      positions[place] = at;
      at = Math.max(NEVER, at - 1);
    }
    meter.spend(end - at);
    return positions;
  }

  /** Returns the last position up to a given one that a place allows, or NEVER. */
  private int lastAllowed(PatternElement place, int last) {
    for (int at = last; at >= 0; at--) {
      if (place.allows(sequence[at])) {
        return at;
      }
    }
    return NEVER;
  }

  /** Returns a position that no unbroken occurrence before an end goes beyond. */
  private int latestEnd(MotifPattern motif, int end) {
    // The outline of a pattern of one length says what each of its places allows.
    PatternElement first =
        motif.minLength() == motif.maxLength() ? motif.outline().get(0) : PatternElement.ANY;
    for (int start = lastAllowed(first, end - motif.minLength());
        start >= 0;
        start = lastAllowed(first, start - 1)) {
      int[] ends = motif.ends(sequence, start);
      meter.spend(motif.maxLength());
      if (ends.length > 0 && ends[0] <= end) {
        return Math.min(end, start + motif.maxLength());
      }
    }
    return 0;
  }

  /** Returns how many symbols may be used up while a required motif is at a progress, or NEVER. */
  public int latest(int motif, int progress) {
    return latest[motif][progress];
  }

  /** Returns how many symbols may be used up in a state, or NEVER. */
  public int latest(MotifAutomaton automaton, int state) {
    int deadline = sequence.length;
    for (int motif = 0; motif < latest.length; motif++) {
      deadline = Math.min(deadline, latest[motif][automaton.progress(state, motif)]);
    }
    return deadline;
  }

  /**
   * Returns why the sequence alone rules out every solution, if it does.
   *
   * @param name how to call the sequence, such as "the second sequence"
   */
  public Optional<String> obstacle(String name) {
    int substrings = constraints.included().size();
    int lastMisfit = -1;
    for (int k = 0; k < required.size(); k++) {
      if (latest[k][0] == NEVER) {
        MotifPattern motif = required.get(k);
        if (rightmost(motif, sequence.length, false)[0] == NEVER) {
          return Optional.of(motif + " is not a subsequence of " + name);
        }
        if (k < substrings
            && constraints.unbroken()
            && rightmost(motif, sequence.length, true)[0] == NEVER) {
          return Optional.of(motif + " does not occur unbroken in " + name);
        }
        lastMisfit = k;
      }
    }
    return lastMisfit < 0
        ? Optional.empty()
        : Optional.of(
            "%s does not fit before %s in %s"
                .formatted(required.get(lastMisfit), required.get(lastMisfit + 1), name));
  }
}
