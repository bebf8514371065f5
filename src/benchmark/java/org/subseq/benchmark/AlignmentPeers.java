package org.subseq.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The peers for scored alignment: parasail's C library and EMBOSS stretcher, timed by Python. */
public record AlignmentPeers(String python, boolean cpuTime) {
  /** The function or program that ran, the sum of its scores, and its time. */
  public record Run(String name, long score, double seconds) {}

  /** Aligns all pairs of proteins with the fastest function for a job, such as {@code nw_trace}. */
  public Run parasail(String job, List<String> proteins) {
    return call(job, proteins, "parasail (see --python)");
  }

  /** Aligns two nucleotide sequences globally. */
  public Run stretcher(List<String> pair) {
    return call("stretcher", pair, "EMBOSS stretcher");
  }

  private Run call(String job, List<String> sequences, String peer) {
    try {
      Process process =
          new ProcessBuilder(
                  python, "src/benchmark/python/alignment_peers.py", job, cpuTime ? "cpu" : "clock")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (Writer input = process.outputWriter(StandardCharsets.UTF_8)) {
        input.write(String.join("\n", sequences));
      }
      String line = process.inputReader(StandardCharsets.UTF_8).readLine();
      if (line == null) {
        throw new IOException("no answer");
      }
      String[] words = line.split(" ", -1);
      return new Run(words[0], Long.parseLong(words[1]), Double.parseDouble(words[2]));
    } catch (IOException failure) {
      throw new Absent(peer);
    }
  }
}
