package org.subseq.solver.tandem.internal.search;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Anchor;
import org.subseq.solver.tandem.internal.wraparound.Extension;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.Path;
import org.subseq.solver.tandem.internal.wraparound.Profile;
import org.subseq.solver.tandem.internal.wraparound.WraparoundAligner;

/**
 * Improves a rough alignment between two positions, by turns: the unit from the alignment, then the
 * alignment from the unit (Viterbi training).
 */
record Fitter(Window window, WraparoundAligner aligner, int from, int to, IntUnaryOperator rent) {
  /** Less than this is a duplication with something between its copies, not a tandem repeat. */
  static final double LEAST_COPIES = 1.9;

  /** A rough alignment with fewer copies is not worth improving. */
  static final double PROMISING_COPIES = 1.4;

  private static final int MOST_ROUNDS = 5;

  /** A first round that ends this far below the wanted score is not followed by a second. */
  private static final int HOPELESS = 12 * Bits.ONE;

  /** Learns unit, ends and divergence, starting with a lenient divergence. */
  @Nullable Fit learn(Unit unit, Path path, Divergence lenient, int leastScore) {
    Fit rough = new Fit(unit, lenient, path, 0);
    Fit fit = realigned(rough, profile(rough).consensus());
    if (fit == null || fit.score() < leastScore - HOPELESS - fit.period() * Bits.ONE / 4) {
      return null;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Profile profile = profile(fit);
      Fit next = improved(fit, profile.consensus());
      Optional<Profile.Consensus> resized = profile.resized();
      if (next.score() == fit.score() && resized.isPresent()) {
        next = improved(fit, resized.get());
      }
      if (next.score() == fit.score()) {
        break;
      }
      fit = next;
    }
    return settle(fit);
  }

  private Fit improved(Fit fit, Profile.Consensus consensus) {
    Fit next = consensus.unit().sameAs(fit.unit()) ? null : realigned(fit, consensus);
    return next != null && next.score() > fit.score() ? next : fit;
  }

  /** Returns the alignment to a new unit, unless it is far short of a tandem repeat. */
  private @Nullable Fit realigned(Fit fit, Profile.Consensus consensus) {
    Unit unit = consensus.unit();
    Anchor anchor = consensus.carry(fit.path().anchor(window, fit.unit()));
    Path path = align(unit, fit.divergence(), anchor);
    return path.copies() < PROMISING_COPIES ? null : scored(unit, fit.divergence(), path);
  }

  /** Returns the fit with the best divergence, and the ends and the consensus that go with it. */
  @Nullable Fit settle(Fit fit) {
    Fit best = null;
    for (Divergence divergence : Divergence.degrees(window.composition())) {
      Path part = bestPart(fit.unit(), divergence, fit.path());
      if (part.copies() >= LEAST_COPIES) {
        Fit other = scored(fit.unit(), divergence, part);
        best = best == null || other.score() > best.score() ? other : best;
      }
    }
    if (best == null) {
      return null;
    }
    Profile.Consensus consensus = profile(best).consensus();
    boolean stable = best.divergence() == fit.divergence() && consensus.unit().sameAs(fit.unit());
    return stable ? best : preferring(realigned(best, consensus), best);
  }

  /** Returns a fit grown as far as it goes, with the consensus of all its copies. */
  Fit grow(Fit sample) {
    Anchor anchor = sample.path().anchor(window, sample.unit());
    Path path = align(sample.unit(), sample.divergence(), anchor);
    Profile profile = Profile.of(window, sample.unit(), sample.divergence(), path);
    Fit fit =
        preferring(new Fit(sample.unit(), sample.divergence(), path, profile.score()), sample);
    Profile.Consensus consensus = profile.consensus();
    return fit.path().span() == sample.path().span() || consensus.unit().sameAs(fit.unit())
        ? fit
        : preferring(realigned(fit, consensus), fit);
  }

  Path align(Unit unit, Divergence divergence, Anchor anchor) {
    return aligner.around(window, Extension.of(unit, divergence, rent), anchor, from, to);
  }

  /** Returns the part of an alignment with the highest score (Kadane's algorithm). */
  Path bestPart(Unit unit, Divergence divergence, Path path) {
    int[] gains = path.gains(window, unit, divergence);
    int bestStart = 0;
    int bestEnd = 0;
    int best = 0;
    for (int at = 0, start = 0, sum = 0; at < gains.length; at++) {
      sum += gains[at];
      if (sum > best) {
        best = sum;
        bestStart = start;
        bestEnd = at + 1;
      } else if (sum <= 0) {
        sum = 0;
        start = at + 1;
      }
    }
    return best == 0 ? path : path.between(path.start() + bestStart, path.start() + bestEnd);
  }

  private Profile profile(Fit fit) {
    return Profile.of(window, fit.unit(), fit.divergence(), fit.path());
  }

  private Fit scored(Unit unit, Divergence divergence, Path path) {
    return new Fit(unit, divergence, path, Profile.of(window, unit, divergence, path).score());
  }

  /** Returns the newer fit if it is a tandem repeat and no worse. */
  private static Fit preferring(@Nullable Fit newer, Fit older) {
    return newer != null && newer.path().copies() >= LEAST_COPIES && newer.score() >= older.score()
        ? newer
        : older;
  }
}
