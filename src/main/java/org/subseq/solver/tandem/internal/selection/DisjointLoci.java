package org.subseq.solver.tandem.internal.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Fit;

/**
 * Chooses disjoint parts of candidates with the greatest total evidence, by Viterbi's algorithm
 * over the positions. Each part pays for its unit and a penalty, so a locus is split or cut short
 * only where another unit does clearly better. A shorter unit inside a candidate, such as a
 * microsatellite in a decayed minisatellite, need only be significant by what it adds. Time is
 * linear in the candidates' total length.
 */
public final class DisjointLoci {
  /** The positions from {@code from} to before {@code to} of a candidate. */
  public record Excerpt(Fit fit, int from, int to) {}

  /** The parts chosen so far, as a list from the last. */
  private record ExcerptList(Excerpt part, @Nullable ExcerptList before) {}

  /** A candidate that covers the current position, and the best choice that ends inside it. */
  private static final class Open {
    final Fit fit;
    final int[] gains;
    final long entry;
    long score = Long.MIN_VALUE / 2;
    int from;
    @Nullable ExcerptList before;

    Open(Fit fit, Window window, int penalty) {
      this.fit = fit;
      gains = fit.path().gains(window, fit.unit(), fit.divergence());
      long total = 0;
      for (int gain : gains) {
        total += gain;
      }
      entry = Math.max(0, total - fit.score()) + penalty;
    }
  }

  /** What a further locus must add. More keeps compound loci whole; less splits them by unit. */
  private static final int PENALTY = 14 * Bits.ONE;

  private DisjointLoci() {}

  /** Returns the chosen parts from left to right. */
  public static List<Excerpt> choose(
      Window window, List<Fit> candidates, int leastScore, Meter meter) {
    List<Fit> sorted = new ArrayList<>(candidates);
    sorted.sort(Comparator.comparingInt(Fit::start));
    List<Excerpt> parts = new ArrayList<>();
    for (int first = 0, last; first < sorted.size(); first = last) {
      int end = sorted.get(first).end();
      for (last = first + 1; last < sorted.size() && sorted.get(last).start() < end; last++) {
        end = Math.max(end, sorted.get(last).end());
      }
      if (last == first + 1) {
        parts.add(new Excerpt(sorted.get(first), sorted.get(first).start(), end));
      } else {
        parts.addAll(chooseInCluster(window, sorted.subList(first, last), end, leastScore, meter));
      }
    }
    return parts;
  }

  private static List<Excerpt> chooseInCluster(
      Window window, List<Fit> cluster, int end, int leastScore, Meter meter) {
    int penalty = Math.min(PENALTY, leastScore - 1);
    List<Open> open = new ArrayList<>();
    long best = 0;
    ExcerptList choice = null;
    int next = 0;
    for (int at = cluster.get(0).start(); at < end; at++) {
      while (next < cluster.size() && cluster.get(next).start() == at) {
        open.add(new Open(cluster.get(next++), window, penalty));
      }
      long bestBefore = best;
      ExcerptList choiceBefore = choice;
      for (int index = open.size() - 1; index >= 0; index--) {
        Open state = open.get(index);
        long entry = interrupts(choiceBefore, state.fit) ? leastScore - penalty : state.entry;
        if (bestBefore - entry > state.score) {
          state.score = bestBefore - entry;
          state.from = at;
          state.before = choiceBefore;
        }
        state.score += state.gains[at - state.fit.start()];
        if (state.score > best) {
          best = state.score;
          choice = new ExcerptList(new Excerpt(state.fit, state.from, at + 1), state.before);
        }
        if (state.fit.end() == at + 1) {
          open.remove(index);
        }
      }
      meter.spend(4L * open.size());
    }
    List<Excerpt> parts = new ArrayList<>();
    for (; choice != null; choice = choice.before()) {
      parts.add(choice.part());
    }
    Collections.reverse(parts);
    return parts;
  }

  /** Returns whether a choice ends with a shorter unit inside a candidate. */
  private static boolean interrupts(@Nullable ExcerptList choice, Fit fit) {
    ExcerptList before = choice == null ? null : choice.before();
    return choice != null
        && before != null
        && before.part().fit().equals(fit)
        && choice.part().fit().period() < fit.period();
  }
}
