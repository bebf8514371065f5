package org.subseq.solver.tandem.internal.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Symbols;
import org.subseq.solver.tandem.internal.Composition;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.search.Search;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.WraparoundAligner;

/**
 * Searches a sequence in overlapping windows, on as many cores as the meter has. The windows depend
 * on the settings alone, so the loci are the same with any number of threads.
 *
 * @param core the letters of which one window takes charge
 */
public record WindowedSearch(
    Symbols sequence, Composition composition, Search search, int leastScore, int core) {

  /** Trades the work that is done twice in the margins against the fit in the processor's cache. */
  public static final int CORE = 1 << 18;

  /** The arrays of a window, with those of a locus that fills it. */
  private static final int BYTES_PER_LETTER = 40;

  private static final int WINDOWS_PER_THREAD = 8;

  /** Hands over disjoint loci from left to right, on the calling thread. */
  public void run(Consumer<Fit> loci, Meter meter) {
    int windows = (int) ((sequence.length() + (long) core - 1) / core);
    int batch = WINDOWS_PER_THREAD * meter.threads();
    Joiner joiner = new Joiner(sequence, composition, search, leastScore, loci, meter);
    for (int done = 0; done < windows; done += batch) {
      int first = done;
      int count = Math.min(batch, windows - first);
      try (Meter.Scope stage =
          meter.stage((double) first / windows, (double) (first + count) / windows)) {
        meter
            .fork(count, (index, part) -> lociOf(first + index, part))
            .forEach(fits -> fits.forEach(joiner::add));
      }
    }
    joiner.finish();
  }

  /** Returns the loci that touch a window's core. They may reach into its margins. */
  private List<Fit> lociOf(int index, Meter meter) {
    int start = index * core;
    int end = start + Math.min(core, sequence.length() - start);
    int margin = Math.max(1000, 3 * search.maxPeriod());
    int from = Math.max(0, start - margin);
    int to = end + Math.min(margin, sequence.length() - end);
    meter.reserve((long) BYTES_PER_LETTER * (to - from));
    Window window = new Window(sequence, composition, from, to);
    WraparoundAligner aligner = new WraparoundAligner(meter);
    List<Fit> candidates = search.candidates(window, leastScore, aligner, meter);
    List<Fit> loci = new ArrayList<>();
    for (DisjointLoci.Excerpt part : DisjointLoci.choose(window, candidates, leastScore, meter)) {
      Fit fit = part.fit();
      if (part.from() == fit.start() && part.to() == fit.end()) {
        loci.add(fit);
      } else {
        search.within(window, fit, part.from(), part.to(), aligner).ifPresent(loci::add);
      }
    }
    loci.removeIf(fit -> fit.end() <= start || fit.start() >= end || fit.score() < leastScore);
    return loci;
  }
}
