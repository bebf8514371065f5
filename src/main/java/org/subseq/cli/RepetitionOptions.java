package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import picocli.CommandLine.Option;

/** The options that {@code bounded} and {@code repetition-free} share. */
final class RepetitionOptions {
  @Option(
      names = "--require",
      order = 16,
      paramLabel = "SYMBOL",
      description = "The solution must hold this symbol at least once.")
  List<String> required = new ArrayList<>();

  @Option(
      names = "--method",
      order = 20,
      paramLabel = "NAME",
      description = "auto (default), enumerate, table, algebraic or search.")
  RepetitionBoundedLcs.Method method = RepetitionBoundedLcs.Method.AUTO;
}
