package org.subseq.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.operation.Fixtures.including;
import static org.subseq.operation.Fixtures.sequences;
import static org.subseq.operation.Fixtures.table;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.subseq.io.Table;
import org.subseq.operation.align.AlignOperation;
import org.subseq.operation.align.ScoringSettings;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.operation.parts.Assignment;
import org.subseq.operation.parts.Grid;
import org.subseq.operation.parts.Survey;
import org.subseq.operation.sequences.PairSettings;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Notation;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.lcs.Lcs;

/** Tiles of any size give what one machine gives. {@link ShippingTest} tries every operation. */
class PartsTest {
  private static final SequenceSettings ALL =
      sequences(new Selection.AllPairs("s"), Notation.LETTERS);
  private static final SequenceSettings AGAINST =
      sequences(new Selection.Against("s", "s", null), Notation.LETTERS);

  @Test
  void everyChoiceOfPairsIsTheSameInTiles() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      PairSettings pairs =
          new PairSettings(
              random.nextBoolean(),
              random.nextInt(4),
              random.nextBoolean() ? 0 : 0.6,
              List.of("s"),
              false,
              Shuffles.NONE);
      String[] main = rowsWithTies(random);
      String[] second = rowsWithTies(random);
      assertSame(
          lcs((random.nextBoolean() ? ALL : AGAINST).with(pairs)),
          () -> Inputs.of(table("s", main)).with(Input.SECOND, table("s", second)),
          1 + random.nextInt(12));
    }
  }

  @Test
  void soIsATileThatIsSolvedInSlices() {
    String[] rows =
        IntStream.range(0, 300)
            .mapToObj(row -> Integer.toBinaryString(row).replace('0', 'A').replace('1', 'C'))
            .toArray(String[]::new);
    PairSettings best = new PairSettings(false, 2, 0, List.of(), false, Shuffles.NONE);
    assertSame(lcs(ALL.with(best)), () -> Inputs.of(table("s", rows)), 2);
  }

  @Test
  void proteinsThatLookLikeDnaInTheirTileAreScoredAsProteins() {
    Operation align =
        new AlignOperation(
            ALL,
            including(),
            ScoringSettings.DEFAULT,
            AlignmentMode.GLOBAL,
            AlignmentAim.SCORE,
            false,
            false,
            false);
    assertSame(
        align,
        () ->
            Inputs.of(table("s", "MKWLEFPQRSIHDEWLKPQ", "MKWLDFPQKSIHEEFLRPQ", "GATTACA", "GACTA")),
        16);
  }

  @Test
  void tablesBeyondTheLimitOfOneMachineAreTiled() {
    Table table = table("s", Collections.nCopies(60_000, "A").toArray(String[]::new));
    Inputs<Table> tables = Inputs.of(table);
    Assignment assignment =
        new Assignment(
            lcs(ALL), tables.map(Table::header).supplied(), Limits.DEFAULT, Instant.now());
    Survey.Findings findings =
        Survey.of(assignment, tables, FileAccess.LOCAL, batch -> {}).findings();
    assertThat(findings.tiledWith()).isEqualTo(Input.MAIN);
    assertThat(findings.tasks()).isZero();
  }

  @Test
  void theTotalTimeLimitHoldsForAllParts() {
    InParts run =
        new InParts(
            lcs(ALL), Inputs.of(table("s", "AC", "AG", "AT")), new Limits(60, 1e-12, 0, true), 4);
    assertThat(run.rows()).isEmpty();
    assertThat(run.warnings()).singleElement().asString().contains("after 0 of 3 pairs");
  }

  @Test
  void gridsFitTheTablesAndTheCluster() {
    Grid.Size genes = new Grid.Size(100_000, 150_000_000);
    assertThat(Grid.of(genes, genes, 800)).isEqualTo(new Grid(98, 98));
    Grid.Size few = new Grid.Size(3, 30);
    assertThat(Grid.of(few, few, 800)).isEqualTo(new Grid(3, 3));
    assertThat(Grid.of(genes, few, 800)).isEqualTo(new Grid(800, 1));
    Grid.Size chromosomes = new Grid.Size(24, 3_000_000_000L);
    assertThat(Grid.of(chromosomes, few, 1)).isEqualTo(new Grid(24, 1));
  }

  private static void assertSame(Operation operation, Supplier<Inputs<Table>> tables, int tiles) {
    Collected job = new Collected().run(operation, tables.get(), Fixtures.threads(1));
    InParts parts = new InParts(operation, tables.get(), Limits.DEFAULT, tiles);
    Plan<?> plan = operation.plan(tables.get().map(Table::header), FrontEnd.COMMAND);
    assertThat(parts.rows()).containsExactlyInAnyOrderElementsOf(InParts.rowsOf(job, plan));
    assertThat(parts.warnings()).isEqualTo(job.warnings());
  }

  private static String[] rowsWithTies(Random random) {
    return IntStream.range(0, random.nextInt(10))
        .mapToObj(
            row ->
                random.nextInt(8) == 0
                    ? "?"
                    : Stream.generate(() -> random.nextBoolean() ? "A" : "C")
                        .limit(1 + random.nextInt(5))
                        .reduce("", String::concat))
        .toArray(String[]::new);
  }

  private static Operation lcs(SequenceSettings sequences) {
    return new LcsOperation(
        new SubsequenceSettings(sequences, false, false, false, false), Lcs.Method.AUTO);
  }
}
