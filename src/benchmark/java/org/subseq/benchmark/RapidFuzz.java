package org.subseq.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The peer for plain LCS: RapidFuzz's C++ core, timed warm inside a Python process. */
public record RapidFuzz(String python, boolean cpuTime) {
  /** Returns the LCS length of a pair. */
  public Bench.Timed<Long> length(String first, String second) {
    return call("length", List.of(first, second));
  }

  /** Returns the LCS length of a pair, from its edit operations. */
  public Bench.Timed<Long> editops(String first, String second) {
    return call("editops", List.of(first, second));
  }

  /** Returns the sum of the LCS lengths of all pairs. */
  public Bench.Timed<Long> allPairs(List<String> sequences) {
    return call("all-pairs", sequences);
  }

  private Bench.Timed<Long> call(String task, List<String> sequences) {
    try {
      Process process =
          new ProcessBuilder(
                  python, "src/benchmark/python/rapidfuzz_peer.py", task, cpuTime ? "cpu" : "clock")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (Writer input = process.outputWriter(StandardCharsets.UTF_8)) {
        input.write(String.join("\n", sequences));
      }
      List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
      if (lines.size() != 2) {
        throw new IOException("no answer");
      }
      return new Bench.Timed<>(Long.parseLong(lines.get(0)), Double.parseDouble(lines.get(1)));
    } catch (IOException failure) {
      throw new Absent("RapidFuzz (see --python)");
    }
  }
}
