package org.subseq.cli;

import org.jspecify.annotations.Nullable;
import org.subseq.operation.sequences.Selection;
import picocli.CommandLine.Option;

/** A command about groups of rows. */
abstract class GroupCommand extends SequenceCommand {
  @Option(
      names = "--group",
      order = 43,
      paramLabel = "COLUMN",
      description = "Rows with one value in this column form a group (default: all rows do).")
  private @Nullable String group;

  /** Returns whether a row without a sequence stays a member of its group. */
  boolean keepsMissingRows() {
    return false;
  }

  @Override
  final Selection selection() {
    return new Selection.Groups(column, group, keepsMissingRows());
  }
}
