package org.subseq.solver.align.internal.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.RandomPairs;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.internal.Meter;

class LonePairTest {
  @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
  void findsThePathOfABatch(@ForAll long seed, @ForAll AlignmentMode mode) {
    Random random = new Random(seed);
    Scoring any = RandomPairs.scoring(random);
    Scoring scoring = Scoring.of(any.matrix(), any.gapOpen() + any.gapExtend(), any.gapExtend());
    String letters = random.nextBoolean() ? "ACGT" : "ACGTRYSW";
    int[] first = RandomPairs.sequence(random, 1 + random.nextInt(70), letters);
    int[] second = RandomPairs.sequence(random, 1 + random.nextInt(70), letters);
    Subtable box = Subtable.of(first, second);
    Lanes lanes = Lanes.fitting(scoring, mode, first.length).orElseThrow();
    TableEdges edges = new TableEdges(scoring, mode, Move.PAIR);
    Meter meter = Meter.unlimited();
    PairBatch batch =
        new PairBatch(first, second.length, edges, new RowLayout(lanes, 1), true, meter);
    batch.sweep(List.of(second));
    ScoredPath alone =
        new PairEnds(box, edges, new LonePair(box, edges, lanes, true, meter)).best(true);
    assertThat(alone.score()).isEqualTo(RandomPairs.tableScore(first, second, scoring, mode));
    assertThat(alone.path())
        .usingRecursiveComparison()
        .isEqualTo(new PairEnds(box, edges, batch.pair(0)).best(true).path());
  }
}
