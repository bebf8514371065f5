package org.subseq.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.subseq.benchmark.Bench.Timed;

/** Times any program from its start to its end. */
public final class External {
  private static final int NOT_FOUND = 127;
  private static final Pattern DURATION = Pattern.compile("(\\d+)m([\\d.]+)s");

  private External() {}

  /** Returns the lines that a command prints, or throws {@link Absent} if it is not installed. */
  public static Timed<List<String>> run(Bench bench, List<String> command) {
    return run(bench, command, bench.cpuTime());
  }

  /** Returns a command's processor time, also where other rows go by the clock. */
  public static double processorSeconds(Bench bench, List<String> command) {
    return run(bench, command, true).seconds();
  }

  private static Timed<List<String>> run(Bench bench, List<String> command, boolean cpuTime) {
    bench.endComparison("it times another program");
    // A parent cannot read the processor time of a child that has ended, but a shell can.
    List<String> inShell = new ArrayList<>(List.of("bash", "-c", "\"$@\" && times", "bash"));
    inShell.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(inShell).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LC_ALL", "C");
    try {
      long started = System.nanoTime();
      Process process = builder.start();
      List<String> lines =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .toList();
      int status = process.waitFor();
      double byTheClock = (double) (System.nanoTime() - started) / 1e9;
      if (status == NOT_FOUND) {
        throw new Absent(command.get(0));
      }
      Bench.agree(0, status);
      return new Timed<>(
          lines.subList(0, lines.size() - 2), cpuTime ? processorSeconds(lines) : byTheClock);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  /** Returns the children's time from lines that end with those of a shell's {@code times}. */
  static double processorSeconds(List<String> lines) {
    return DURATION
        .matcher(lines.get(lines.size() - 1))
        .results()
        .mapToDouble(
            time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }
}
