package org.subseq.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Table;
import org.subseq.operation.Inputs;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option of a command whose results have pictures. */
final class ReportOption {
  @Option(
      names = "--report",
      order = 82,
      paramLabel = "FILE",
      description = "Also write a web page with the settings, the results and their pictures.")
  private @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private CommandSpec command;

  boolean isGiven() {
    return file != null;
  }

  Optional<ReportFile> start(CommandFiles files, Inputs<Table> tables) {
    String source = tables.main().header().source();
    return Optional.ofNullable(file)
        .map(path -> new ReportFile(path, files.create(path), ReportFile.start(command, source)));
  }
}
