package org.subseq.solver.align.internal.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.RandomPairs;
import org.subseq.solver.align.internal.DiagonalBand;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.SweepBorder;
import org.subseq.solver.internal.Meter;

class StripSweepTest {
  /** The edges of a narrow band give the largest differences, here in the fullest lanes. */
  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void theFullestLanesDoNotOverflow(@ForAll long seed, @ForAll AlignmentMode mode) {
    Random random = new Random(seed);
    int open = random.nextInt(25);
    int extend = random.nextInt(open + 1);
    int match = Math.max(1, 127 - 2 * open - 3 * (open - extend));
    Scoring scoring =
        Scoring.of(SubstitutionMatrix.nucleotides(match, -random.nextInt(90)), open, extend);
    String letters = random.nextBoolean() ? "AC" : "ACRY";
    int[] first = RandomPairs.sequence(random, 1 + random.nextInt(250), letters);
    int[] second =
        RandomPairs.joined(RandomPairs.mutated(random, first, random.nextInt(20)), new int[] {'A'});
    Subtable box = Subtable.of(first, second);
    DiagonalBand band = DiagonalBand.of(box, random.nextInt(10));
    Lanes lanes = Lanes.fitting(scoring, mode, first.length).orElseThrow();
    SweepBorder narrow = StripSweep.run(box, mode, band, scoring, lanes, Meter.unlimited());
    SweepBorder wide = StripSweep.run(box, mode, band, scoring, new Lanes(32), Meter.unlimited());
    long best = RandomPairs.tableScore(first, second, scoring, mode);
    long found = score(narrow, mode);
    assertThat(found).isLessThanOrEqualTo(best);
    if (DiagonalBand.reaching(best, box, mode, scoring).width() <= band.width()) {
      assertThat(found).isEqualTo(best).isEqualTo(score(wide, mode));
    }
    DiagonalBand whole = DiagonalBand.whole(box);
    assertThat(score(StripSweep.run(box, mode, whole, scoring, lanes, Meter.unlimited()), mode))
        .isEqualTo(best);
  }

  private static long score(SweepBorder border, AlignmentMode mode) {
    long inLastRow =
        Arrays.stream(border.best(), border.from(), border.to() + 1).max().orElseThrow();
    return switch (mode) {
      case GLOBAL -> border.best()[border.to()];
      case FIT -> inLastRow;
      case ENDS_FREE, LOCAL -> Math.max(inLastRow, border.peak());
    };
  }
}
