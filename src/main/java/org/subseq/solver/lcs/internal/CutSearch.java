package org.subseq.solver.lcs.internal;

import java.util.Arrays;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/**
 * Finds the cut of a circle at which it has the longest LCS with a sequence.
 *
 * <p>Moving the cut by one symbol changes the length by at most one. So a plain run at a poor cut
 * rules out its neighbours, as far as its length falls short of the best. Between related genomes a
 * few runs leave one short arc of cuts, which {@link CyclicCombing} takes at once.
 */
public final class CutSearch {
  /** Up to so many cells, combing every cut is quicker than ruling some out. */
  private static final long SMALL_TABLE = 1 << 20;

  /** The runs that are spread evenly round the circle, to find a good cut early. */
  private static final int FIRST_PROBES = 3;

  /** A plain run costs about as much as combing this share of the cuts. */
  private static final double COST_OF_A_PROBE = 1.0 / 10;

  private final int[] first;
  private final int[] second;
  private final Meter meter;

  /** For each cut, a proved limit on its length. */
  private int[] limits;

  private int bestCut;
  private int bestLength = -1;

  public CutSearch(int[] first, int[] second, Meter meter) {
    this.first = first;
    this.second = second;
    this.meter = meter;
    limits = new int[] {Math.min(first.length, second.length)};
  }

  /** Searches until the best cut is proved, or throws {@link LimitReached}. */
  public void run() {
    int shorter = limits[0];
    if (shorter == 0) {
      bestLength = 0;
      return;
    }
    limits = meter.ints(second.length);
    Arrays.fill(limits, shorter);
    if ((long) first.length * second.length > SMALL_TABLE) {
      probeWhileItPays();
    }
    combOpenCuts();
  }

  public int bestCut() {
    return bestCut;
  }

  /** Returns the length at the best cut, or -1 if no cut has been measured. */
  public int bestLength() {
    return bestLength;
  }

  /** Returns a limit on the length at any cut. */
  public int upperBound() {
    return Math.max(bestLength, limits[mostPromising()]);
  }

  private void probeWhileItPays() {
    for (int probe = 0; probe < FIRST_PROBES && openCuts() > 0; probe++) {
      probe((int) ((long) probe * second.length / FIRST_PROBES));
    }
    double worth = COST_OF_A_PROBE * second.length;
    for (int open = openCuts(), closed = open; open > worth && closed > worth; open -= closed) {
      probe(mostPromising());
      closed = open - openCuts();
    }
  }

  private void probe(int cut) {
    Solution plain;
    try (Meter.Scope scope = meter.scope();
        Meter.Scope silent = meter.stage(0, 0)) {
      meter.reserveArray(second.length, Integer.BYTES);
      int[] opened = IntArrays.arc(second, cut, second.length);
      plain = Lcs.length(first, opened, Lcs.Method.AUTO, meter.budget());
    }
    plain.length().ifPresent(length -> offer(cut, (int) length));
    long limit = plain.upperBound().orElseThrow();
    for (int other = 0; other < limits.length; other++) {
      int apart = Math.abs(other - cut);
      limits[other] = (int) Math.min(limits[other], limit + Math.min(apart, limits.length - apart));
    }
    if (plain.status() != Status.OPTIMAL) {
      throw new LimitReached(LimitReached.Limit.TIME, plain.note());
    }
  }

  private void combOpenCuts() {
    CyclicCombing combing = new CyclicCombing(first, second, meter);
    int size = limits.length;
    // Starting at a closed cut keeps an arc across the origin in one piece.
    int origin = bestLength < 0 ? 0 : leastPromising();
    for (int start = 0; start < size; start++) {
      if (!isOpen((origin + start) % size)) {
        continue;
      }
      // A pass pays for its whole band, so it bridges closed cuts that are fewer than that.
      long band = (long) first.length + size - 2L * bestLength;
      int last = start;
      for (int next = start; next < size && next - start < combing.mostCuts(); next++) {
        if (next - last <= band && isOpen((origin + next) % size)) {
          last = next;
        }
      }
      int[] lengths;
      try (Meter.Scope stage = meter.stage((double) start / size, (last + 1.0) / size)) {
        lengths = combing.lengths((origin + start) % size, last - start + 1, bestLength + 1);
      }
      int known = bestLength;
      for (int at = 0; at < lengths.length; at++) {
        int cut = (origin + start + at) % size;
        offer(cut, lengths[at]);
        limits[cut] = Math.min(limits[cut], Math.max(known, lengths[at]));
      }
      start = last;
    }
  }

  private void offer(int cut, int length) {
    if (length > bestLength) {
      bestLength = length;
      bestCut = cut;
    }
  }

  private boolean isOpen(int cut) {
    return limits[cut] > bestLength;
  }

  private int openCuts() {
    int open = 0;
    for (int cut = 0; cut < limits.length; cut++) {
      open += isOpen(cut) ? 1 : 0;
    }
    return open;
  }

  /** Returns the middle of the first stretch of cuts with the highest limit. */
  private int mostPromising() {
    int start = 0;
    for (int cut = 1; cut < limits.length; cut++) {
      start = limits[cut] > limits[start] ? cut : start;
    }
    int end = start;
    while (end + 1 < limits.length && limits[end + 1] == limits[start]) {
      end++;
    }
    return (start + end) >>> 1;
  }

  private int leastPromising() {
    int least = 0;
    for (int cut = 1; cut < limits.length; cut++) {
      least = limits[cut] < limits[least] ? cut : least;
    }
    return least;
  }
}
