package org.subseq.cli;

import org.subseq.operation.sequences.Shuffles;
import picocli.CommandLine.Option;

/** The comparison with chance. */
final class ShuffleOptions {
  @Option(
      names = "--shuffles",
      order = 20,
      paramLabel = "N",
      description =
          "Also solve N shuffled copies, within the row's time limit, and add their mean result"
              + " and a p-value.")
  private int count;

  @Option(
      names = "--seed",
      order = 21,
      paramLabel = "N",
      description = "The seed of the shuffles (default: 1).")
  private long seed = Shuffles.DEFAULT_SEED;

  Shuffles shuffles() {
    return new Shuffles(count, seed);
  }
}
