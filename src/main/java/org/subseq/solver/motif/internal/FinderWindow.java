package org.subseq.solver.motif.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.subseq.solver.motif.MotifFinder.FinderScan;
import org.subseq.solver.motif.MotifFinder.MatchListener;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternMatch;
import org.subseq.solver.motif.internal.FinderLanes.FinderLane;

/**
 * Moves along one sequence. The automata say where a variant ends, and the window keeps enough
 * symbols to walk back from there to each start. A match waits until no earlier one can follow.
 */
public final class FinderWindow implements FinderScan {
  /** Symbols read at a time: few enough to stay in the first cache for all the automata. */
  private static final int STRIDE = 2048;

  private record Pending(long start, long end, int pattern, int mismatches) {}

  private static final Comparator<Pending> ORDER =
      Comparator.comparingLong(Pending::start)
          .thenComparingLong(Pending::end)
          .thenComparingInt(Pending::pattern)
          .thenComparingInt(Pending::mismatches);

  private final FinderLanes lanes;
  private final MatchListener listener;
  private final long[][] states;
  private final PriorityQueue<Pending> pending = new PriorityQueue<>(ORDER);

  /** By the number of symbols taken, the fewest mismatches. */
  private final int[] costs;

  private int[] window = new int[0];
  private int size;

  /** The position in the sequence of the window's first symbol. */
  private long offset;

  public FinderWindow(FinderLanes lanes, MatchListener listener) {
    this.lanes = lanes;
    this.listener = listener;
    states = new long[lanes.automata.size()][];
    Arrays.setAll(states, k -> lanes.automata.get(k).newState());
    costs = new int[lanes.longest + 1];
  }

  @Override
  public void read(int[] symbols, int count) {
    for (int from = 0; from < count; from += STRIDE) {
      int more = Math.min(STRIDE, count - from);
      makeRoom(more);
      System.arraycopy(symbols, from, window, size, more);
      for (int k = 0; k < states.length; k++) {
        lanes.automata.get(k).read(states[k], window, size, size + more, this::walkBack);
      }
      size += more;
      report(offset + size - lanes.longest);
    }
  }

  private void makeRoom(int more) {
    if (size + more > window.length) {
      int kept = Math.min(size, lanes.longest);
      int[] next = 2 * kept + more > window.length ? new int[2 * kept + more] : window;
      System.arraycopy(window, size - kept, next, 0, kept);
      window = next;
      offset += size - kept;
      size = kept;
    }
  }

  @Override
  public void end() {
    lanes.atEnd.forEach(lane -> walkBack(lane, size));
    report(Long.MAX_VALUE);
  }

  /** Queues the lane's matches that end at an index of the window. */
  private void walkBack(FinderLane lane, int end) {
    List<PatternElement> places = lane.places();
    int tooMany = lanes.mismatches + 1;
    // The places walked so far take from `least` to `most` symbols.
    int least = 0;
    int most = 0;
    costs[0] = 0;
    for (int place = places.size() - 1; place >= 0; place--) {
      PatternElement element = places.get(place);
      costs[most + 1] = tooMany;
      for (int taken = Math.min(most, end - 1); taken >= least; taken--) {
        int cost = costs[taken] + (element.allows(window[end - 1 - taken]) ? 0 : 1);
        costs[taken + 1] = element.min() == 0 ? Math.min(cost, costs[taken + 1]) : cost;
      }
      least += element.min();
      most++;
    }
    for (int taken = least; taken <= Math.min(most, end); taken++) {
      long start = offset + end - taken;
      if (costs[taken] < tooMany && (start == 0 || !lane.variant().atStart())) {
        pending.add(new Pending(start, offset + end, lane.pattern(), costs[taken]));
      }
    }
  }

  /** Reports the waiting matches that start before a position. */
  private void report(long before) {
    while (!pending.isEmpty() && pending.element().start < before) {
      Pending match = pending.remove();
      while (!pending.isEmpty() && isSameStretch(match, pending.element())) {
        pending.remove();
      }
      listener.found(match.pattern, new PatternMatch(match.start, match.end, match.mismatches));
    }
  }

  private static boolean isSameStretch(Pending one, Pending other) {
    return one.start == other.start && one.end == other.end && one.pattern == other.pattern;
  }
}
