package org.subseq.cli;

import org.subseq.operation.sequences.Selection;

/** A command about each row's one sequence. */
abstract class SingleCommand extends SequenceCommand {
  @Override
  final Selection selection() {
    return new Selection.EachRow(column);
  }
}
