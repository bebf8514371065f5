package org.subseq.benchmark.compare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.subseq.benchmark.Absent;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Stopwatch;
import org.subseq.solver.Solution;

/**
 * Runs the rows of one suite on one build, as standard input tells it to. Each line gets one reply.
 *
 * <ul>
 *   <li>A row's name starts it, and {@code next} goes on from a timing. The reply is {@code ready
 *       KIND} at a timing, or {@code end REASON} after the last.
 *   <li>At a timing, {@code run} gets {@code time SECONDS_PER_RUN SECONDS_SPENT ANSWER}.
 *   <li>Any line may get {@code fault MESSAGE}, which ends the row.
 * </ul>
 */
public final class Worker implements Stopwatch {
  /** Shorter work repeats within a turn, so that refilling the caches counts little. */
  private static final double SHORTEST_TURN_SECONDS = 0.02;

  /** Leaves a row whose rest is not compared. */
  private static final class End extends RuntimeException {
    End(String reason) {
      super(reason);
    }
  }

  private final BufferedReader orders =
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
  private final PrintStream replies = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  private Worker() {}

  /** Takes the data folder and the suite's name. */
  public static void main(String[] arguments) {
    Worker worker = new Worker();
    System.setOut(System.err);
    Bench bench = new Bench(new Data(Path.of(arguments[0])), "", true, worker);
    while (true) {
      worker.replies.println(finish(bench, arguments[1], worker.order()));
    }
  }

  private static String finish(Bench bench, String suite, String name) {
    try {
      var unused =
          bench.rowsOf(suite).stream()
              .filter(row -> row.name().equals(name))
              .findFirst()
              .orElseThrow()
              .measurement()
              .get();
      return "end it times nothing";
    } catch (End end) {
      return "end " + end.getMessage();
    } catch (Absent absent) {
      return "end absent: " + absent.getMessage();
    } catch (RuntimeException | Error fault) {
      return "fault " + fault.toString().replaceAll("\\s+", " ");
    }
  }

  @Override
  public <T> Timed<T> measure(Kind kind, Supplier<Timed<T>> run) {
    replies.println("ready " + kind);
    order();
    Timed<T> last;
    do {
      double spent = 0;
      int runs = 0;
      do {
        last = run.get();
        spent += last.seconds();
        runs++;
      } while (kind == Kind.WARM && spent < SHORTEST_TURN_SECONDS);
      if (kind == Kind.COLD && Map.of().equals(last.result())) {
        throw new IllegalStateException("The command failed");
      }
      replies.println("time " + spent / runs + " " + spent + " " + answer(last.result()));
    } while (order().equals("run"));
    return last;
  }

  @Override
  public void endComparison(String reason) {
    throw new End(reason);
  }

  /** Two builds may pick different solutions of the same length. */
  private static int answer(Object result) {
    return (result instanceof Solution solution
            ? solution.status() + " " + solution.length()
            : String.valueOf(result))
        .hashCode();
  }

  private String order() {
    try {
      String line = orders.readLine();
      if (line == null) {
        System.exit(0);
      }
      return line;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
