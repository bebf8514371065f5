package org.subseq.solver.tandem.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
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
 * Finds the loci of given units. Seeds are short exact matches with any rotation of a unit. A locus
 * has at least two copies, and starts and ends with a whole one.
 */
public record NamedUnitSearch(List<Unit> units) implements Search {
  /** What a seed needs beyond the choice of its column. Less is more sensitive, and slower. */
  private static final int SEED_BITS = 12;

  /** Without two exact copies in a row, the copies must agree with the unit in this share of it. */
  private static final double AGREEMENT = 0.9;

  @Override
  public int maxPeriod() {
    return units.stream().mapToInt(Unit::period).max().orElse(1);
  }

  @Override
  public boolean named() {
    return true;
  }

  @Override
  public List<Fit> candidates(
      Window window, int leastScore, WraparoundAligner aligner, Meter meter) {
    Fitter fitter = new Fitter(window, aligner, window.from(), window.to(), Extension.NO_RENT);
    List<Fit> candidates = new ArrayList<>();
    for (Unit unit : units) {
      int needed = Math.min(leastScore, SEED_BITS * Bits.ONE + Bits.log(unit.period()));
      RingMatcher matcher = new RingMatcher(window, unit, needed, meter);
      for (int from = window.from(); from < window.to(); ) {
        Anchor seed = matcher.next(from);
        if (seed == null) {
          break;
        }
        Fitter ahead = new Fitter(window, aligner, from, window.to(), Extension.NO_RENT);
        Path rough = ahead.align(unit, Divergence.STRONG, seed);
        collect(fitter, unit, rough, leastScore, candidates);
        from = Math.max(seed.position() + 1, rough.isEmpty() ? from : rough.end());
      }
    }
    return candidates;
  }

  /** Adds the best locus within a lenient alignment, and those in what is left on either side. */
  private static void collect(
      Fitter fitter, Unit unit, Path rough, int leastScore, List<Fit> candidates) {
    List<Path> open = new ArrayList<>(List.of(rough));
    while (!open.isEmpty()) {
      Path path = open.remove(open.size() - 1);
      Fit fit = settle(fitter, unit, path);
      if (fit != null && fit.score() >= leastScore) {
        if (isOfUnit(fitter.window(), fit)) {
          candidates.add(fit);
        }
        open.add(path.between(path.start(), fit.start()));
        open.add(path.between(fit.end(), path.end()));
      }
    }
  }

  @Override
  public Optional<Fit> within(Window window, Fit fit, int from, int to, WraparoundAligner aligner) {
    Fitter fitter = new Fitter(window, aligner, from, to, Extension.NO_RENT);
    return Optional.ofNullable(settle(fitter, fit.unit(), fit.path().between(from, to)))
        .filter(settled -> isOfUnit(window, settled));
  }

  /** Returns the part of an alignment, in whole copies, and the divergence that score highest. */
  private static @Nullable Fit settle(Fitter fitter, Unit unit, Path path) {
    Fit best = null;
    if (path.copies() >= 2) {
      for (Divergence divergence : Divergence.degrees(fitter.window().composition())) {
        Path whole = fitter.bestPart(unit, divergence, path).wholeCopies();
        Path part = whole.isEmpty() ? whole : withExactNeighbours(fitter, unit, whole);
        long score = Arrays.stream(part.gains(fitter.window(), unit, divergence)).sum();
        if (part.copies() >= 2 && (best == null || score > best.score())) {
          best = new Fit(unit, divergence, part, score);
        }
      }
    }
    return best;
  }

  /**
   * Adds the exact copies on either side, so that no run is counted short. The best alignment may
   * lack one that ends with N, which earns nothing, or one next to a gap.
   */
  private static Path withExactNeighbours(Fitter fitter, Unit unit, Path whole) {
    int period = unit.period();
    int start = whole.start();
    while (start - fitter.from() >= period && isCopy(fitter.window(), unit, start - period)) {
      start -= period;
    }
    int end = whole.end();
    while (fitter.to() - end >= period && isCopy(fitter.window(), unit, end)) {
      end += period;
    }
    Path path = new Path(period);
    path.add(start, 0, whole.start() - start);
    path.addAll(whole);
    path.add(whole.end(), 0, end - whole.end());
    return path;
  }

  private static boolean isCopy(Window window, Unit unit, int start) {
    for (int column = 0; column < unit.period(); column++) {
      if (!unit.allows(column, window.letter(start + column))) {
        return false;
      }
    }
    return true;
  }

  /** Tells a locus of the unit from one of a similar unit, such as CCG from CAG. */
  private static boolean isOfUnit(Window window, Fit fit) {
    Unit unit = fit.unit();
    int period = unit.period();
    for (int start = fit.start(); start + 2 * period <= fit.end(); start++) {
      if (isCopy(window, unit, start) && isCopy(window, unit, start + period)) {
        return true;
      }
    }
    Profile profile = Profile.of(window, unit, fit.divergence(), fit.path());
    int agreeing = 0;
    for (int column = 0; column < period; column++) {
      agreeing += unit.allows(column, profile.likeliest(column)) ? 1 : 0;
    }
    return agreeing >= AGREEMENT * period
        && Math.abs(profile.consensus().unit().period() - period) <= (1 - AGREEMENT) * period;
  }
}
