package org.subseq.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Output;
import picocli.CommandLine.Option;

/** The option of a problem that has a second table. */
final class DetailsOption {
  @Option(
      names = "--details",
      order = 81,
      paramLabel = "FILE",
      description = "Write the second table to this file.")
  private @Nullable Path file;

  Map<String, Path> files() {
    return OperationCommand.ifGiven(Output.DETAILS, file);
  }
}
