package org.subseq.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** MAFFT as a peer, on one thread. It is a script that starts programs, so a shell times it. */
public final class Mafft {
  private static final String TIMED =
      "TIMEFORMAT='%R %U %S'; time mafft --auto --quiet \"$0\" >/dev/null 2>&1";

  private Mafft() {}

  /**
   * Returns the seconds that {@code mafft --auto} takes. It ends a comparison, so it comes last.
   */
  public static double seconds(Bench bench, List<String> sequences) {
    bench.endComparison("it times a peer first");
    try {
      Path input =
          Files.writeString(Files.createTempFile("family", ".fasta"), Data.asFasta(sequences));
      try {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", TIMED, input.toString());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String[] times =
            new String(process.getErrorStream().readAllBytes(), UTF_8).strip().split(" ", -1);
        if (process.waitFor() != 0) {
          throw new Absent("mafft");
        }
        return bench.cpuTime()
            ? Double.parseDouble(times[1]) + Double.parseDouble(times[2])
            : Double.parseDouble(times[0]);
      } finally {
        Files.delete(input);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
