package org.subseq.benchmark.suites;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.subseq.benchmark.Absent;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.browser.Chromium;
import org.subseq.cli.Console;
import org.subseq.cli.Main;

/** The viewer in Chromium, on reports of random DNA; {@code src/viewer/test/timing.ts} times it. */
public final class ViewsBenchmark implements Suite {
  private static final double CHANGED = 0.02;

  @Override
  public void declare(Bench bench) {
    bench.row(
        "First paint of a report, pairs of 100 bases: 100,000 rows / 100",
        () -> ratio(bench, "paint", new Size(100_000, 100), new Size(100, 100)));
    bench.row(
        "A zoom step, with 2% of the bases changed: a pair of 1 Mb / of 1 kb",
        () -> ratio(bench, "zoom", new Size(1, 1_000_000), new Size(1, 1000)));
  }

  private record Size(int rows, int bases) {}

  private static Figure ratio(Bench bench, String what, Size large, Size small) {
    bench.endComparison("it is timed in a browser");
    Chromium browser = Chromium.find().orElseThrow(() -> new Absent("Chromium"));
    List<String> lines = browser.run("timing", List.of(what, report(large), report(small)));
    double[] seconds =
        lines.stream()
            .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[bench.cpuTime() ? 1 : 0]))
            .toArray();
    return Figure.atMost(2, seconds[0], seconds[1]);
  }

  /** Returns the address of the report on some pairs. */
  private static String report(Size size) {
    Random random = new Random(size.bases);
    StringBuilder table = new StringBuilder("a,b\n");
    for (int row = 0; row < size.rows; row++) {
      String bases = Data.randomDna(size.bases, random.nextLong());
      table.append(bases).append(',');
      for (int at = 0; at < bases.length(); at++) {
        table.append(
            random.nextDouble() < CHANGED
                ? "CGTA".charAt("ACGT".indexOf(bases.charAt(at)))
                : bases.charAt(at));
      }
      table.append('\n');
    }
    try {
      Path file = Files.createTempFile("subseq-views", ".html");
      file.toFile().deleteOnExit();
      Console console = TablesBenchmark.console(table.toString().getBytes(StandardCharsets.UTF_8));
      Bench.agree(
          0,
          Main.run(
              console,
              "lcs",
              "--first=a",
              "--second=b",
              "--time-limit=0",
              "--report=" + file,
              "-"));
      return file.toUri().toString();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
