package org.subseq.operation.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.operation.Fixtures.letters;
import static org.subseq.operation.Fixtures.sequences;
import static org.subseq.operation.Fixtures.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Collected;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Merge;
import org.subseq.operation.Operation;
import org.subseq.operation.Result;
import org.subseq.operation.Solved;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.sequence.Notation;
import org.subseq.solver.lcs.Lcs;

class PairsTest {
  private static final Selection PAIRS = new Selection.AllPairs("s");

  @Test
  void tooManyRowsForAllPairsAreRefusedBeforeAnyWork() {
    Table table = table("s", Collections.nCopies(Pairs.MOST_ROWS + 1, "A").toArray(String[]::new));
    Collected run = new Collected();
    Operation lcs = new LcsOperation(letters(PAIRS), Lcs.Method.AUTO);
    assertThatThrownBy(() -> run.run(lcs, Inputs.of(table), Limits.DEFAULT))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("at most 50,000 rows");
    assertThat(run.rows(0)).isEmpty();
  }

  @Test
  void aPairsSymbolsDoNotDependOnOtherRows() {
    assertThat(lastPair("atpB ndhF rbcL", "rbcL ndhF atpB", "ndhF psbA"))
        .isDeepEqualTo(lastPair("rbcL ndhF atpB", "ndhF psbA"));
  }

  @Test
  void aListColumnMakesEverythingTokens() {
    Header header =
        new Header(
            "the table",
            List.of(
                new Header.Field("a", Header.Kind.LIST), new Header.Field("b", Header.Kind.TEXT)));
    Cell text = new Cell.Text("rbcL matK atpB");
    List<Row> rows =
        List.of(
            Row.of("1", List.of(new Cell.Items(List.of("rbcL", "psbA", "-atpB")), text)),
            Row.of("2", List.of(new Cell.Items(List.of("rbcL", "")), text)));
    Operation lcs = new LcsOperation(letters(new Selection.TwoColumns("a", "b")), Lcs.Method.AUTO);
    Collected run = Collected.of(lcs, Table.of(header, rows));
    assertThat(run.warnings()).singleElement().asString().contains("element 2 of its list");
    assertThat(run.column("Solution")).containsExactly("rbcL -atpB", "?");
  }

  @Test
  void theSequenceColumnIsGuessedPastTheWholeRecord() {
    Header header = Header.ofText("", List.of("FASTA record", "Sequence ID", "Tissue", "Sequence"));
    assertThat(ColumnGuess.ranked(header)).startsWith("Sequence", "Tissue");
  }

  @ParameterizedTest
  @CsvSource({
    "id sequence, ",
    "id tissue sequence, ",
    "id name, ",
    "id a b, b",
    "id sequence reference_dna, reference_dna",
    "name seq1 seq2, seq2"
  })
  void aSecondColumnIsGuessedOnlyIfItMayHoldSequences(String columns, String second) {
    Header header = Header.ofText("", List.of(columns.split(" ")));
    assertThat(ColumnGuess.second(header)).isEqualTo(Optional.ofNullable(second));
  }

  @Test
  void theBestPartnersAreThoseOfSortingAllPairsInAnyOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int rows = 2 + random.nextInt(7);
      int partners = 1 + random.nextInt(3);
      List<Solved<SequenceTask>> pairs = new ArrayList<>();
      for (SequenceTask task : tasks(Collections.nCopies(rows, "A").toArray(String[]::new))) {
        pairs.add(new Solved<>(pairs.size(), task, new Result().score(random.nextInt(4))));
      }
      Set<Long> expected = new TreeSet<>();
      for (int row = 0; row < rows; row++) {
        String id = Integer.toString(row + 1);
        pairs.stream()
            .filter(pair -> pair.task().captions().contains(id))
            .sorted(Comparator.comparingDouble(pair -> -pair.result().score().orElseThrow()))
            .limit(partners)
            .forEach(pair -> expected.add(pair.order()));
      }
      Collections.shuffle(pairs, random);
      Merge<SequenceTask> merge = new BestPartners(partners, false);
      List<Long> kept = new ArrayList<>();
      for (Solved<SequenceTask> pair : pairs) {
        if (pair.result().score().orElseThrow() >= merge.threshold(pair.task())) {
          merge.add(pair, sure -> kept.add(sure.order()));
        }
      }
      merge.finish(sure -> kept.add(sure.order()));
      assertThat(kept).containsExactlyElementsOf(expected);
    }
  }

  @Test
  void aRunKeepsEachRowsBestPartnerInTheSecondTable() {
    Selection against = new Selection.Against("s", "s", null);
    Operation nearest =
        (headers, frontEnd) ->
            new LcsOperation(letters(against), Lcs.Method.AUTO)
                .plan(headers, frontEnd)
                .withMerge(() -> new BestPartners(1, false));
    Inputs<Table> tables =
        Inputs.of(table("s", "AAAA", "CCCC", "?"))
            .with(Input.SECOND, table("s", "CCAC", "GG", "AACA"));
    Collected run = new Collected().run(nearest, tables, Limits.DEFAULT);
    assertThat(run.column("ID 2")).containsExactly("3", "1");
    assertThat(run.warnings()).singleElement().asString().startsWith("3 of 9 pairs");
  }

  private static int[][] lastPair(String... orders) {
    List<SequenceTask> tasks = tasks(orders);
    SequenceTask last = tasks.get(tasks.size() - 1);
    return last.entries(last.freshAlphabet()).stream()
        .map(entry -> ((Entry.Present) entry.content()).sequence().symbols())
        .toArray(int[][]::new);
  }

  private static List<SequenceTask> tasks(String... orders) {
    Inputs<Table> tables = Inputs.of(table("s", orders));
    List<SequenceTask> tasks = new ArrayList<>();
    sequences(PAIRS, Notation.TOKENS)
        .source(tables.map(Table::header), FrontEnd.COMMAND, List.of())
        .feed(Context.of(tables), tasks::add);
    return tasks;
  }
}
