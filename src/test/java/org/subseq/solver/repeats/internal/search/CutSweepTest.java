package org.subseq.solver.repeats.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.Definitions;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.ReducedText;

class CutSweepTest {
  @Property(tries = 25, seed = "3")
  void theRelaxationBoundsTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sequence = Definitions.satellite(random, 260, 2 + random.nextInt(80), 4, 0.08);
    Meter meter = Meter.unlimited();
    ReducedText text = new ReducedText(sequence, meter);
    DecompositionTable optima = new DecompositionTable(text, meter);
    CutSweep sweep = new CutSweep(optima, new SeaweedCombing(text, meter), meter);
    int relaxed = sweep.addSquaresAndBound();
    sweep.addAll();
    assertThat(relaxed).isBetween(optima.total(), sequence.length);
  }
}
