package org.subseq.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Table;
import org.subseq.io.TableFiles;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.sequences.PairSettings;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.SequenceSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command about the sequences in a table. A problem's command extends {@link PairCommand}, {@link
 * SingleCommand} or {@link GroupCommand}, and adds its own options, which the help lists first.
 */
abstract class SequenceCommand extends OperationCommand {
  @Option(
      names = "--column",
      order = 42,
      paramLabel = "COLUMN",
      description = "The column of sequences (default: the one that is clearly named so).")
  @Nullable String column;

  @Option(
      names = "--id",
      order = 48,
      paramLabel = "COLUMN",
      description = "The column that names the rows (default: id, else the row number).")
  private @Nullable String id;

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Option(
      names = "--time-limit",
      order = 60,
      paramLabel = "SECONDS",
      description = "For each row, pair or group; 0 for none (default: 60; for tandem, an hour).")
  double timeLimit = Limits.DEFAULT_TASK_SECONDS;

  @Option(
      names = "--total-time-limit",
      order = 61,
      paramLabel = "SECONDS",
      description = "For the whole table (default: none); rows not reached are unknown.")
  private double totalTimeLimit = Limits.NO_LIMIT;

  @Option(
      names = "--omit-unreached",
      order = 61,
      description = "Stop at the total time limit, and leave out the rows or pairs not reached.")
  private boolean omitUnreached;

  @Option(
      names = "--threads",
      order = 62,
      paramLabel = "N",
      description = "The processor cores to use (default: all).")
  private int threads;

  @Mixin private ReportOption report = new ReportOption();

  abstract Selection selection();

  /** Returns the file of the second table to compare with, if one is named. */
  Optional<String> secondTable() {
    return Optional.empty();
  }

  /** Returns the files that are named for tables of motifs, bounds and the like. */
  Map<Input, String> sideTables() {
    return Map.of();
  }

  PairSettings pairs() {
    return PairSettings.ALL;
  }

  final SequenceSettings sequences() {
    return new SequenceSettings(selection(), id, reading.rules(files()), pairs());
  }

  final boolean wantsPictures() {
    return report.isGiven();
  }

  @Override
  final Map<Input, Source> sources() {
    Map<Input, Source> sources = new LinkedHashMap<>();
    sideTables()
        .forEach((role, name) -> sources.put(role, new Source(name, TableFiles.Content.LETTERS)));
    sources.put(Input.MAIN, new Source(input, reading.content(files())));
    secondTable()
        .ifPresent(name -> sources.put(Input.SECOND, new Source(name, reading.content(files()))));
    return sources;
  }

  @Override
  final Limits limits() {
    return new Limits(timeLimit, totalTimeLimit, threads, omitUnreached);
  }

  @Override
  final Optional<ReportFile> report(CommandFiles files, Inputs<Table> tables) {
    return report.start(files, tables);
  }
}
