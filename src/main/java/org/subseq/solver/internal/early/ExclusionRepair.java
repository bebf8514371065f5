package org.subseq.solver.internal.early;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifAutomaton;
import org.subseq.solver.internal.constraints.MotifMatcher;

/**
 * Deletes few symbols from a word so that it holds no excluded motif, in one pass that keeps the
 * best remnant for each state of the motifs' automaton. With few states the deletions are the
 * fewest possible; with many it is a beam.
 */
final class ExclusionRepair {
  /** Trades the symbols lost against time. */
  private static final int WIDTH = 24;

  /** Counting bounds make new states all the way. Beyond so many, the pass turns greedy. */
  private static final int MOST_STATES = 1 << 16;

  /** Deleted symbols from {@code from} up to {@code to}. The collector frees dead branches. */
  private record Deletion(@Nullable Deletion before, int from, int to) {}

  /** What is left of the word so far, by its state, its count and the index after its last. */
  private static final class Remnant {
    int state;
    int kept;
    int end;
    @Nullable Deletion deletions;
  }

  private final MotifAutomaton automaton;
  private final Meter meter;
  private Remnant[] live = remnants();
  private Remnant[] next = remnants();
  private int liveCount = 1;
  private int nextCount;

  /** By state, where it may stand in {@link #next}. */
  private int[] slots = new int[0];

  private ExclusionRepair(MotifMatcher exclusions, Meter meter) {
    automaton = new MotifAutomaton(exclusions, meter);
    this.meter = meter;
  }

  private static Remnant[] remnants() {
    Remnant[] remnants = new Remnant[2 * WIDTH];
    Arrays.setAll(remnants, k -> new Remnant());
    return remnants;
  }

  /** Returns the indices of the symbols that stay, which hold all fixed ones, if it finds any. */
  static Optional<int[]> of(int[] word, BitSet fixed, MotifMatcher exclusions, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      ExclusionRepair repair = new ExclusionRepair(exclusions, meter);
      for (int at = 0; at < word.length; at++) {
        repair.advance(at, exclusions.column(word[at]), fixed.get(at));
      }
      return repair.best().map(ExclusionRepair::indices);
    }
  }

  private void advance(int at, int column, boolean fixed) {
    nextCount = 0;
    for (int k = 0; k < liveCount && !fixed; k++) {
      Remnant skipped = claim(live[k].state, live[k].kept);
      if (skipped != null) {
        skipped.end = live[k].end;
        skipped.deletions = live[k].deletions;
      }
    }
    for (int k = 0; k < liveCount; k++) {
      Remnant from = live[k];
      int state = automaton.step(from.state, column);
      Remnant taken = state == MotifAutomaton.DEAD ? null : claim(state, from.kept + 1);
      if (taken != null) {
        taken.end = at + 1;
        taken.deletions =
            from.end == at ? from.deletions : new Deletion(from.deletions, from.end, at);
      }
    }
    Remnant[] used = live;
    live = next;
    next = used;
    liveCount = nextCount;
    narrow(automaton.size() > MOST_STATES ? 1 : WIDTH);
    meter.spend(10L * liveCount);
  }

  /** Returns the place for a remnant, unless its state has one that is as long. */
  private @Nullable Remnant claim(int state, int kept) {
    if (state >= slots.length) {
      slots = IntArrays.atLeast(slots, state + 1L, meter);
    }
    if (slots[state] >= nextCount || next[slots[state]].state != state) {
      slots[state] = nextCount++;
    } else if (next[slots[state]].kept >= kept) {
      return null;
    }
    Remnant remnant = next[slots[state]];
    remnant.state = state;
    remnant.kept = kept;
    return remnant;
  }

  private void narrow(int width) {
    while (liveCount > width) {
      int fewest = Integer.MAX_VALUE;
      for (int k = 0; k < liveCount; k++) {
        fewest = Math.min(fewest, live[k].kept);
      }
      for (int k = liveCount - 1; k >= 0 && liveCount > width; k--) {
        Remnant remnant = live[k];
        if (remnant.kept == fewest) {
          live[k] = live[--liveCount];
          live[liveCount] = remnant;
        }
      }
    }
  }

  private Optional<Remnant> best() {
    return Arrays.stream(live, 0, liveCount)
        .filter(remnant -> automaton.accepts(remnant.state))
        .reduce((one, other) -> other.kept > one.kept ? other : one);
  }

  private static int[] indices(Remnant remnant) {
    BitSet kept = new BitSet();
    kept.set(0, remnant.end);
    for (Deletion gap = remnant.deletions; gap != null; gap = gap.before) {
      kept.clear(gap.from, gap.to);
    }
    return kept.stream().toArray();
  }
}
