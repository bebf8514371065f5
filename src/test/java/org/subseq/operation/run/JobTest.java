package org.subseq.operation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.subseq.operation.Fixtures.letters;
import static org.subseq.operation.Fixtures.threads;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Collected;
import org.subseq.operation.Context;
import org.subseq.operation.Fixtures;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

@Timeout(120) // Only turns a hang into a failure.
class JobTest {
  private static final SubsequenceSettings COLUMNS = letters(new Selection.TwoColumns("a", "b"));
  private static final SubsequenceSettings STRANDS =
      new SubsequenceSettings(COLUMNS.sequences(), true, false, false, false);
  private static final Operation LCS = new LcsOperation(COLUMNS, Lcs.Method.AUTO);

  private record Custom(SubsequenceSettings common, Shuffles shuffles, ScoringSolver<Answer> solver)
      implements SubsequenceOperation {
    @Override
    public Shape shape() {
      return Shape.PAIR;
    }

    @Override
    public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
      return solver;
    }
  }

  @Test
  void aRowThatExhaustsMemoryOrFailsSparesTheOthers() {
    Operation fragile =
        operation(
            (pair, meter) ->
                switch ((int) pair.sequences().get(0).length()) {
                  case 1 -> throw new OutOfMemoryError();
                  case 2 -> throw new IllegalStateException("bug");
                  default -> lcs(pair, meter);
                });
    Collected run = new Collected().run(fragile, table("A", "AA", "AAA"), Limits.DEFAULT);
    assertThat(run.column("Status")).containsExactly("unknown", "unknown", "optimal");
    assertThat(run.column("Note").get(1)).asString().contains("IllegalStateException: bug");
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .startsWith("2 of 3 rows")
        .contains("row 1: The memory ran out");
  }

  @Test
  void rowsAfterTheTotalLimitAreUnknown() {
    Operation endless = operation((pair, meter) -> spin(meter));
    Collected run = new Collected().run(endless, table("A", "C"), new Limits(60, 0.05, 1));
    assertThat(run.warnings()).hasSize(1);
    assertThat(run.column("Status")).containsExactly("unknown", "unknown");
    assertThat(run.column("Note")).allMatch(note -> note.toString().contains("total time limit"));
  }

  @Test
  void cancellingStopsASlowListenerWithinABatch() {
    Collected slow =
        new Collected() {
          @Override
          public Consumer<OutputRow> open(int index, Output output) {
            return super.open(index, output).andThen(row -> pause(cancelled() ? 100_000_000 : 0));
          }

          @Override
          public boolean cancelled() {
            return rows(0).size() >= 5000;
          }
        };
    Inputs<Table> table = table(Collections.nCopies(6000, "A").toArray(String[]::new));
    assertThatThrownBy(() -> slow.run(LCS, table, Limits.DEFAULT))
        .isInstanceOf(CancellationException.class);
    assertThat(slow.rows(0)).hasSize(5000);
  }

  @Test
  void anInterruptStopsBothStrandsOfALongRow() throws InterruptedException {
    AtomicInteger started = new AtomicInteger();
    CountDownLatch stopped = new CountDownLatch(2);
    Thread caller = Thread.currentThread();
    ScoringSolver<Answer> endless =
        (pair, meter) -> {
          try {
            if (started.incrementAndGet() == 2) {
              caller.interrupt();
            }
            return spin(meter);
          } finally {
            stopped.countDown();
          }
        };
    Operation strands = new Custom(STRANDS, Shuffles.NONE, endless);
    assertThatThrownBy(() -> new Collected().run(strands, table("A".repeat(1000)), threads(2)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    stopped.await();
  }

  @Test
  void cancellingStopsALongRow() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    Operation endless =
        operation(
            (pair, meter) -> {
              try {
                started.countDown();
                return spin(meter);
              } finally {
                stopped.countDown();
              }
            });
    Collected cancelling =
        new Collected() {
          @Override
          public boolean cancelled() {
            return started.getCount() == 0;
          }
        };
    assertThatThrownBy(() -> cancelling.run(endless, table("A"), threads(1)))
        .isInstanceOf(CancellationException.class);
    stopped.await();
    assertThat(cancelling.rows(0)).isEmpty();
  }

  @Test
  void oneRowsShufflesUseTheThreadsThatAreAllowedAndGiveTheSameResult() {
    List<List<Object>> alone = null;
    for (int threads : new int[] {1, 3}) {
      Set<Thread> used = ConcurrentHashMap.newKeySet();
      AtomicInteger calls = new AtomicInteger();
      ScoringSolver<Answer> waiting =
          (pair, meter) -> {
            used.add(Thread.currentThread());
            boolean copy = calls.getAndIncrement() > 0;
            while (copy && used.size() < threads) {
              meter.check();
            }
            return lcs(pair, meter);
          };
      Operation shuffled = new Custom(COLUMNS, new Shuffles(100, 5), waiting);
      Collected run = new Collected().run(shuffled, table("ACGTTGCAACGGATTC"), threads(threads));
      assertThat(used).hasSize(threads);
      assertThat(run.column("P-value")).containsExactly(1.0 / 101);
      alone = alone == null ? run.values(0) : alone;
      assertThat(run.values(0)).isEqualTo(alone);
    }
  }

  @Test
  void rowsStreamWithoutReadingFarAhead() {
    long[] read = {0};
    long[] furthestAhead = {0};
    long[] written = {0};
    Cell text = new Cell.Text("ACGT");
    Table endless =
        new Table() {
          @Override
          public Header header() {
            return table().main().header();
          }

          @Override
          public Optional<Row> next() {
            return read[0] == 50_000
                ? Optional.empty()
                : Optional.of(Row.of(Long.toString(++read[0]), List.of(text, text)));
          }
        };
    Collected counter =
        new Collected() {
          @Override
          public Consumer<OutputRow> open(int index, Output output) {
            return row -> {
              assertThat(row.sources().get(0).key()).isEqualTo(Long.toString(++written[0]));
              furthestAhead[0] = Math.max(furthestAhead[0], read[0] - written[0]);
            };
          }
        };
    assertThat(counter.run(LCS, Inputs.of(endless), threads(2)).warnings()).isEmpty();
    assertThat(written[0]).isEqualTo(50_000);
    assertThat(furthestAhead[0]).isLessThan(20_000);
  }

  private static void pause(long nanos) {
    long until = System.nanoTime() + nanos;
    while (System.nanoTime() < until) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  private static Answer spin(Meter meter) {
    while (true) {
      meter.check();
    }
  }

  private static Answer lcs(Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    return Answer.of(
        pair, Lcs.solve(first, pair.symbols(1, meter), Lcs.Method.AUTO, meter.budget()));
  }

  private static Operation operation(ScoringSolver<Answer> solver) {
    return new Custom(COLUMNS, Shuffles.NONE, solver);
  }

  private static Inputs<Table> table(String... sequences) {
    return Inputs.of(
        Fixtures.table(
            "a|b", Stream.of(sequences).map(text -> text + "|" + text).toArray(String[]::new)));
  }
}
