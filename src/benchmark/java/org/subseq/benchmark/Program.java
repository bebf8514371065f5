package org.subseq.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.subseq.benchmark.Bench.Timed;

/** Runs the command line in a JVM of its own, to show what fits a heap. */
public final class Program {
  /** A parent cannot read the processor time of a child that has ended, but a shell can. */
  private static final String TIMED = "\"$@\" && LC_ALL=C && times >\"$0\"";

  /**
   * A finished run.
   *
   * @param statuses how many rows have each Status, which is empty if the run failed; the time
   *     includes the JVM's start
   */
  public record Run(int heapMegabytes, Timed<Map<String, Long>> statuses) {
    /** Returns the figure for the target that every row ends with one of the given statuses. */
    public Figure allAre(String... wanted) {
      Map<String, Long> counts = statuses.result();
      return Figure.of(
          (counts.isEmpty()
                  ? "failed"
                  : counts.toString().replaceAll("[{}]", "").replace("=", ": "))
              + " in "
              + Figure.time(statuses.seconds()),
          "within " + heapMegabytes + " MB",
          !counts.isEmpty() && List.of(wanted).containsAll(counts.keySet()));
    }
  }

  private final Path build;
  private final int heapMegabytes;
  private final boolean cpuTime;

  Program(Path build, int heapMegabytes, boolean cpuTime) {
    this.build = build;
    this.heapMegabytes = heapMegabytes;
    this.cpuTime = cpuTime;
  }

  Timed<Map<String, Long>> run(Iterable<String> input, String... arguments) {
    try {
      Path in = Files.createTempFile("subseq", ".txt");
      try (Writer file = Files.newBufferedWriter(in)) {
        for (String piece : input) {
          file.write(piece);
        }
      }
      Path out = Files.createTempFile("subseq", ".csv");
      Path time = Files.createTempFile("subseq", ".time");
      try {
        List<String> command = new ArrayList<>(List.of("bash", "-c", TIMED, time.toString()));
        command.addAll(Launcher.command(build, options()));
        command.addAll(List.of(arguments));
        command.add(in.toString());
        ProcessBuilder builder =
            new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        long started = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (double) (System.nanoTime() - started) / 1e9;
        return status == 0
            ? new Timed<>(
                statuses(out),
                cpuTime ? External.processorSeconds(Files.readAllLines(time)) : seconds)
            : new Timed<>(Map.of(), seconds);
      } finally {
        Files.delete(in);
        Files.delete(out);
        Files.delete(time);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  private List<String> options() {
    List<String> options = new ArrayList<>();
    options.add("-Xmx" + heapMegabytes + "m");
    if (cpuTime) {
      // Threads that wait for each other spin, and the more so on a busy machine.
      options.add("-XX:ActiveProcessorCount=1");
    }
    return options;
  }

  /** A table of loci has no Status, so its rows count as "rows". */
  private static Map<String, Long> statuses(Path output) throws IOException {
    try (BufferedReader table = Files.newBufferedReader(output)) {
      if (!List.of(table.readLine().split(",")).contains("Status")) {
        return Map.of("rows", table.lines().count());
      }
    }
    Map<String, Long> statuses = new TreeMap<>();
    Data.column(output, "Status").forEach(status -> statuses.merge(status, 1L, Long::sum));
    return statuses;
  }
}
