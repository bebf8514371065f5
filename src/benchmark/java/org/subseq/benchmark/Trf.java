package org.subseq.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The peer for tandem repeats: Benson's Tandem Repeats Finder, as {@code trf} on the PATH. */
public record Trf(boolean cpuTime) {
  /** The settings that its manual recommends, which look for periods up to 500. */
  private static final List<String> SETTINGS =
      List.of("2", "7", "7", "80", "10", "50", "500", "-h", "-ngs");

  private static final int MILLISECONDS_BETWEEN_LOOKS = 10;

  /** Returns the time of one run on a sequence. */
  public double seconds(String dna) {
    try {
      Path file = Files.writeString(Files.createTempFile("trf", ".fa"), Data.asFasta(List.of(dna)));
      try {
        List<String> command = new ArrayList<>(List.of("trf", file.toString()));
        command.addAll(SETTINGS);
        return time(
            new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD));
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new Absent("TRF (the program trf)");
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  /** A process's processor time can only be read while it runs. */
  private double time(ProcessBuilder builder) throws IOException, InterruptedException {
    long started = System.nanoTime();
    Process process = builder.start();
    Duration used = Duration.ZERO;
    while (!process.waitFor(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
      used = process.info().totalCpuDuration().orElse(used);
    }
    return (double) (cpuTime ? used.toNanos() : System.nanoTime() - started) / 1e9;
  }
}
