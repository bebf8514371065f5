package org.subseq.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.JobSettings.Limits;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;
import org.subseq.solver.Budget;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

@Timeout(120) // Only turns a hang into a failure.
class JobTest {
  private static final Header PAIR = Header.ofText("the table", List.of("a", "b"));
  private static final Selection COLUMNS = new Selection.TwoColumns("a", "b");
  private static final Operation LCS = new LcsOperation(Lcs.Method.AUTO);

  private final List<List<Optional<Object>>> results = new ArrayList<>();
  private final Job.Listener collector = (source, values) -> results.add(values);

  @Test
  void aRowThatExhaustsMemoryOrFailsSparesTheOthers() {
    Operation fragile =
        operation(
            (task, budget) ->
                switch ((int) task.sequences().get(0).length()) {
                  case 1 -> throw new OutOfMemoryError();
                  case 2 -> throw new IllegalStateException("bug");
                  default -> LCS.solve(task, budget);
                });
    Job job = job(fragile, PAIR, COLUMNS, Limits.DEFAULT);
    List<String> warnings = job.run(table("A", "AA", "AAA"), Optional.empty(), collector);
    assertThat(column(job, "Status")).containsExactly("unknown", "unknown", "optimal");
    assertThat(column(job, "Note").get(1)).asString().contains("IllegalStateException: bug");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("2 of 3 rows")
        .contains("row 1: The memory ran out");
  }

  @Test
  void rowsAfterTheTotalLimitAreUnknown() {
    Operation endless = operation((task, budget) -> spin(budget));
    Job job = job(endless, PAIR, COLUMNS, new Limits(60, OptionalDouble.of(0.05), 1));
    assertThat(job.run(table("A", "C"), Optional.empty(), collector)).hasSize(1);
    assertThat(column(job, "Status")).containsExactly("unknown", "unknown");
    assertThat(column(job, "Note")).allMatch(note -> note.toString().contains("total time limit"));
  }

  @Test
  void cancellingStopsASlowListenerWithinABatch() {
    Job job = job(LCS, PAIR, COLUMNS, Limits.DEFAULT);
    Job.Listener slow =
        new Job.Listener() {
          @Override
          public void result(Optional<Row> source, List<Optional<Object>> values) {
            results.add(values);
            long until = System.nanoTime() + (cancelled() ? 100_000_000 : 0);
            while (System.nanoTime() < until) {
              LockSupport.parkNanos(1_000_000);
            }
          }

          @Override
          public boolean cancelled() {
            return results.size() >= 5000;
          }
        };
    Table table = table(Collections.nCopies(6000, "A").toArray(String[]::new));
    assertThatThrownBy(() -> job.run(table, Optional.empty(), slow))
        .isInstanceOf(CancellationException.class);
    assertThat(results).hasSize(5000);
  }

  @Test
  void cancellingStopsALongRow() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    Operation endless =
        operation(
            (task, budget) -> {
              try {
                started.countDown();
                return spin(budget);
              } finally {
                stopped.countDown();
              }
            });
    Job job = job(endless, PAIR, COLUMNS, new Limits(1e6, OptionalDouble.empty(), 1));
    Job.Listener cancelling =
        new Job.Listener() {
          @Override
          public void result(Optional<Row> source, List<Optional<Object>> values) {
            results.add(values);
          }

          @Override
          public boolean cancelled() {
            return started.getCount() == 0;
          }
        };
    assertThatThrownBy(() -> job.run(table("A"), Optional.empty(), cancelling))
        .isInstanceOf(CancellationException.class);
    stopped.await();
    assertThat(results).isEmpty();
  }

  @Test
  void rowsStreamWithoutReadingFarAhead() {
    long[] read = {0};
    long[] furthestAhead = {0};
    long[] written = {0};
    Table endless =
        new Table() {
          @Override
          public Header header() {
            return PAIR;
          }

          @Override
          public Optional<Row> next() {
            return read[0] == 50_000 ? Optional.empty() : Optional.of(row(++read[0], "ACGT"));
          }
        };
    Job.Listener counter =
        (source, values) -> {
          assertThat(source.orElseThrow().key()).isEqualTo(Long.toString(++written[0]));
          furthestAhead[0] = Math.max(furthestAhead[0], read[0] - written[0]);
        };
    Job job = job(LCS, PAIR, COLUMNS, new Limits(60, OptionalDouble.empty(), 2));
    assertThat(job.run(endless, Optional.empty(), counter)).isEmpty();
    assertThat(written[0]).isEqualTo(50_000);
    assertThat(furthestAhead[0]).isLessThan(20_000);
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
    Job job = job(LCS, header, COLUMNS, Limits.DEFAULT);
    assertThat(job.run(Table.of(header, rows), Optional.empty(), collector))
        .singleElement()
        .asString()
        .contains("element 2 of its list");
    assertThat(column(job, "Solution")).containsExactly("rbcL -atpB", "");
  }

  @Test
  void tooManyRowsForAllPairsAreRefusedBeforeAnyWork() {
    Job job = job(LCS, PAIR, new Selection.AllPairs("a"), Limits.DEFAULT);
    Table table = Table.of(PAIR, Collections.nCopies(Pairs.MOST_ROWS + 1, row(1, "A")));
    assertThatThrownBy(() -> job.run(table, Optional.empty(), collector))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("at most 50,000 rows");
    assertThat(results).isEmpty();
  }

  @Test
  void theSequenceColumnIsGuessedPastTheWholeRecord() {
    Header header = Header.ofText("", List.of("FASTA record", "Sequence ID", "Tissue", "Sequence"));
    assertThat(ColumnGuess.ranked(header)).startsWith("Sequence", "Tissue");
  }

  private static Answer spin(Budget budget) {
    while (true) {
      Meter.of(budget).check();
    }
  }

  private static Operation operation(BiFunction<Task, Budget, Answer> work) {
    return new Operation() {
      @Override
      public Shape shape() {
        return Shape.PAIR;
      }

      @Override
      public Answer solve(Task task, Budget budget) {
        return work.apply(task, budget);
      }
    };
  }

  private static Job job(Operation operation, Header header, Selection selection, Limits limits) {
    ReadingRules rules = ReadingRules.of(Notation.LETTERS);
    return new Job(
        operation,
        new JobSettings(
            selection, Optional.empty(), rules, false, limits, JobSettings.Output.DEFAULT),
        header,
        Optional.empty());
  }

  private static Row row(long number, String sequence) {
    return Row.of(Long.toString(number), List.of(new Cell.Text(sequence), new Cell.Text(sequence)));
  }

  private static Table table(String... sequences) {
    List<Row> rows = new ArrayList<>();
    for (String sequence : sequences) {
      rows.add(row(rows.size() + 1, sequence));
    }
    return Table.of(PAIR, rows);
  }

  private List<Object> column(Job job, String name) {
    int index = job.resultColumns().stream().map(Column::name).toList().indexOf(name);
    return results.stream().map(values -> values.get(index).orElse("")).toList();
  }
}
