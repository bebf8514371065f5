package org.subseq.solver.tandem.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Significance;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.search.SeedChains.Seed;
import org.subseq.solver.tandem.internal.wraparound.Anchor;
import org.subseq.solver.tandem.internal.wraparound.Extension;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.Path;
import org.subseq.solver.tandem.internal.wraparound.WraparoundAligner;

/**
 * Turns seeds into candidates, in steps of rising cost: a probe aligns the neighbours of one copy
 * to it; the unit is learnt from a sample of copies; rival periods compete on that sample; and only
 * the winner is aligned over its whole length.
 */
final class SeedExaminer implements SeedChains.Examiner {
  /** One copy as the unit, and the alignment of what lies on either side of it. */
  private record Probe(Unit unit, Path path, long score) {}

  /** A shorter unit explains a locus if it earns this share of a longer one's score. */
  private static final double EXPLAINING_SHARE = 0.8;

  /** A protein's letters vary by column even where its period is short, as in collagen. */
  private static final double EXPLAINING_SHARE_IN_PROTEINS = 0.65;

  private static final int PROBE_BAND = 10;
  private static final int PROBE_DROP = 8 * Bits.ONE;

  /** What a probe must earn beyond the cost of its period. Less is more sensitive, and slower. */
  private static final int PROBE_SCORE = 10 * Bits.ONE;

  /** A run with this surprisal is probed as one of nearly equal copies. */
  private static final int LONG_RUN = 48 * Bits.ONE;

  /** In a long candidate, a probe is followed by no other for so many letters and periods. */
  private static final int PAUSE = 64;

  /** The sample reaches so many letters, or copies if those are more, to either side. */
  private static final int SAMPLE_LETTERS = 400;

  private static final int SAMPLE_COPIES = 6;

  private final Window window;
  private final Explained explained;
  private final WraparoundAligner aligner;
  private final int maxPeriod;
  private final int leastScore;
  private final double explainingShare;
  private final IntUnaryOperator rent;
  private final List<Fit> candidates = new ArrayList<>();

  /** The candidates that the scan has not yet left behind. */
  private final List<Fit> near = new ArrayList<>();

  private int pausedUntil;

  SeedExaminer(
      Window window,
      Explained explained,
      WraparoundAligner aligner,
      int maxPeriod,
      int leastScore) {
    this.window = window;
    this.explained = explained;
    this.aligner = aligner;
    this.maxPeriod = maxPeriod;
    this.leastScore = leastScore;
    explainingShare =
        window.composition().proteinLike() ? EXPLAINING_SHARE_IN_PROTEINS : EXPLAINING_SHARE;
    rent = explained::gain;
  }

  List<Fit> candidates() {
    return candidates;
  }

  @Override
  public int examine(Seed seed) {
    boolean inLong = explained.coversAtLength(seed.end());
    if (inLong && seed.end() < pausedUntil) {
      return seed.end();
    }
    int distance = seed.distance();
    boolean covered = explained.covers(seed.start());
    Probe probe = probe(seed, covered ? rent : Extension.NO_RENT, window.from(), window.to());
    pausedUntil = seed.end() + Math.max(PAUSE, probe.path().span() - distance);
    int periodCost = Significance.periodCost(distance);
    boolean promising =
        probe.score() >= PROBE_SCORE + periodCost || seed.residual() >= leastScore + periodCost;
    if (!promising || probe.path().span() < Fitter.PROMISING_COPIES * distance) {
      return probe.path().end();
    }
    int reach = Math.max(SAMPLE_LETTERS, SAMPLE_COPIES * distance);
    Fitter sample = fitter(seed, reach, inLong ? rent : Extension.NO_RENT);
    Divergence lenient = covered ? Divergence.SLIGHT : lenient();
    Fit fit = sample.learn(probe.unit(), probe.path(), lenient, leastScore);
    if (fit != null && fit.score() >= leastScore && !isKnown(fit)) {
      Fit winner = grown(contest(fit, sample), seed, sample);
      // A shorter unit that has lost the whole may still be the best for a part of it.
      boolean added = fit.period() < winner.period() && offer(fit);
      if (offer(winner) || added) {
        pausedUntil = seed.end();
        return seed.end();
      }
    }
    return probe.path().end();
  }

  private boolean offer(Fit fit) {
    boolean wanted = fit.score() >= leastScore && fit.period() <= maxPeriod && !isKnown(fit);
    if (wanted) {
      candidates.add(fit);
      near.add(fit);
      explained.add(fit);
    }
    return wanted;
  }

  /** Returns a fitter for so many letters on either side of a seed. */
  private Fitter fitter(Seed seed, int reach, IntUnaryOperator fitterRent) {
    int middle = middle(seed);
    int from = middle - Math.min(middle - window.from(), seed.distance() + reach);
    int to = middle + Math.min(window.to() - middle, reach);
    return new Fitter(window, aligner, from, to, fitterRent);
  }

  /** Grows a fit in steps, so that its unit is right before most of its length is aligned. */
  private Fit grown(Fit sampled, Seed seed, Fitter sample) {
    Fit fit = sampled;
    Fitter fitter = sample;
    int largerSample = 2 * (sample.to() - sample.from());
    for (int reach : new int[] {largerSample, window.to() - window.from()}) {
      int edge = 2 * fit.period() + 32;
      if (fit.start() - fitter.from() >= edge && fitter.to() - fit.end() >= edge) {
        break;
      }
      fitter = fitter(seed, reach, sample.rent());
      fit = fitter.grow(fit);
    }
    return fit;
  }

  private Divergence lenient() {
    return window.composition().proteinLike() ? Divergence.REMOTE : Divergence.STRONG;
  }

  private static int middle(Seed seed) {
    return (seed.start() + seed.end()) >>> 1;
  }

  /** Takes the copy that ends in the middle of a seed, so that both its ends are anchored. */
  private Probe probe(Seed seed, IntUnaryOperator probeRent, int from, int to) {
    int distance = seed.distance();
    int end = middle(seed);
    int start = end - distance;
    Unit unit = Unit.of(window.letters(start, end));
    boolean close = probeRent != Extension.NO_RENT && seed.residual() >= LONG_RUN;
    Divergence divergence = close ? Divergence.SLIGHT : Divergence.REMOTE;
    Extension how =
        new Extension(unit, divergence, PROBE_BAND, PROBE_DROP, 4 * PROBE_DROP, probeRent);
    int reach = Math.max(SAMPLE_LETTERS / 4, 2 * distance);
    Path path = aligner.leftOf(window, how, new Anchor(start, 0), Math.max(from, start - reach));
    long score = aligner.score();
    path.add(start, 0, distance);
    path.addAll(
        aligner.rightFrom(window, how, new Anchor(end, 0), end + Math.min(to - end, reach)));
    return new Probe(unit, path, score + aligner.score());
  }

  /** Returns the fit of the shortest period that explains the locus. */
  private Fit contest(Fit fit, Fitter sample) {
    List<Fit> fits = new ArrayList<>(List.of(fit));
    long top = fit.score();
    for (Seed seed : RivalPeriods.of(window, fit, maxPeriod)) {
      Probe probe = probe(seed, Extension.NO_RENT, sample.from(), sample.to());
      Fit rival = sample.learn(probe.unit(), probe.path(), lenient(), leastScore);
      if (rival != null && 2 * rival.overlap(fit) >= fit.path().span()) {
        fits.add(rival);
        top = Math.max(top, rival.score());
      }
    }
    Fit winner = null;
    for (Fit rival : fits) {
      boolean explains = rival.score() == top || rival.score() >= explainingShare * (double) top;
      if (explains && (winner == null || precedes(rival, winner))) {
        winner = rival;
      }
    }
    return winner == null ? fit : winner;
  }

  /** Orders by period, and fits of about the same period by score. */
  private static boolean precedes(Fit fit, Fit other) {
    return Math.abs(fit.period() - other.period()) <= other.period() / 16
        ? fit.score() > other.score()
        : fit.period() < other.period();
  }

  /** Returns whether candidates with no longer a unit explain the same stretch as well. */
  private boolean isKnown(Fit fit) {
    near.removeIf(known -> known.end() < fit.start() - 2 * maxPeriod);
    int covered = 0;
    boolean shorter = false;
    for (Fit known : near) {
      if (known.period() <= fit.period() && known.overlap(fit) > covered) {
        covered = known.overlap(fit);
        shorter = known.period() < fit.period() - fit.period() / 16;
      }
    }
    double share = shorter ? explainingShare : 1;
    return covered >= EXPLAINING_SHARE * fit.path().span()
        && explained.gain(fit.start(), fit.end()) >= share * (double) fit.score();
  }
}
