package org.subseq.solver.tandem.internal.search;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Extension;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.Path;
import org.subseq.solver.tandem.internal.wraparound.WraparoundAligner;

/** Finds loci with any unit up to a period. */
public record AnyUnitSearch(int maxPeriod) implements Search {
  @Override
  public boolean named() {
    return false;
  }

  @Override
  public List<Fit> candidates(
      Window window, int leastScore, WraparoundAligner aligner, Meter meter) {
    int longest = Math.min(maxPeriod, (int) ((window.to() - window.from()) / Fitter.LEAST_COPIES));
    if (longest == 0) {
      return List.of();
    }
    Explained explained = new Explained(window);
    SeedExaminer examiner = new SeedExaminer(window, explained, aligner, maxPeriod, leastScore);
    new SeedChains(window, explained, longest, leastScore).scan(examiner, meter);
    return examiner.candidates();
  }

  @Override
  public Optional<Fit> within(Window window, Fit fit, int from, int to, WraparoundAligner aligner) {
    Path part = fit.path().between(from, to);
    Fitter fitter = new Fitter(window, aligner, from, to, Extension.NO_RENT);
    return Optional.ofNullable(fitter.settle(new Fit(fit.unit(), fit.divergence(), part, 0)))
        .filter(settled -> settled.period() <= maxPeriod);
  }
}
