package org.subseq.solver.tandem.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Symbols;
import org.subseq.solver.tandem.Tracts;
import org.subseq.solver.tandem.internal.Composition;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.Path;

class DisjointLociTest {
  private static final int LENGTH = 40;
  private static final int PENALTY = 40;
  private static final int UNIT_COST = 25;

  private static int worth(Window window, Fit fit, int from, int to) {
    int[] gains = fit.path().gains(window, fit.unit(), fit.divergence());
    return Arrays.stream(gains, from - fit.start(), to - fit.start()).sum() - UNIT_COST - PENALTY;
  }

  @Test
  void choosesTheBestOfAllDisjointParts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Symbols symbols = Tracts.symbols(Tracts.random(random, "AC", LENGTH));
      Window window = new Window(symbols, Composition.of(symbols, Meter.unlimited()), 0, LENGTH);
      List<Fit> fits = new ArrayList<>();
      for (int count = 0; count < 4; count++) {
        Unit unit = Unit.of(new byte[] {(byte) random.nextInt(2), (byte) random.nextInt(2)});
        Path path = new Path(2);
        path.add(random.nextInt(LENGTH / 3), 0, LENGTH / 3 + random.nextInt(LENGTH / 3));
        int total = Arrays.stream(path.gains(window, unit, Divergence.REMOTE)).sum();
        fits.add(new Fit(unit, Divergence.REMOTE, path, total - UNIT_COST));
      }
      long[] best = new long[LENGTH + 1];
      for (int to = 1; to <= LENGTH; to++) {
        best[to] = best[to - 1];
        for (Fit fit : fits) {
          for (int from = fit.start(); from < to && to <= fit.end(); from++) {
            best[to] = Math.max(best[to], best[from] + worth(window, fit, from, to));
          }
        }
      }
      long total = 0;
      int end = 0;
      for (var part : DisjointLoci.choose(window, fits, PENALTY + 1, Meter.unlimited())) {
        assertThat(part.from()).isGreaterThanOrEqualTo(end);
        total += worth(window, part.fit(), part.from(), part.to());
        end = part.to();
      }
      assertThat(total).isEqualTo(best[LENGTH]);
    }
  }
}
