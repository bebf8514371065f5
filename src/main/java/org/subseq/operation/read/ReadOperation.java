package org.subseq.operation.read;

import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.operation.Column;
import org.subseq.operation.FileAccess;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.Result;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.sequence.Words;
import org.subseq.solver.internal.Meter;

/**
 * The Sequence Reader: a row for each record of some files. Its columns depend on the settings
 * alone, so they are known before a file is opened.
 *
 * @param files as the front end's {@link FileAccess} knows them
 * @param genes a GenBank record's gene order in place of its bases, and every order as a list
 */
public record ReadOperation(List<String> files, boolean genes)
    implements Operation, TaskSolver<FileRecord> {
  private static final Column ID = Column.text("id");
  private static final Column DESCRIPTION = Column.text("description");
  private static final Column LETTERS = Column.text("sequence");
  private static final Column GENES = Column.list("sequence");
  private static final Column LENGTH = Column.integer("sequence length");

  public ReadOperation {
    files = List.copyOf(files);
  }

  @Override
  public Plan<FileRecord> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (files.isEmpty() || files.stream().anyMatch(String::isBlank)) {
      throw new BadInput(
          frontEnd.say("Name a sequence file", "Choose a sequence file in the dialog"));
    }
    Output table =
        Output.of(Output.RESULTS, List.of(ID, DESCRIPTION, genes ? GENES : LETTERS, LENGTH));
    return new Plan<>(
        List.of(table), new FileRecords(files, genes, table.names()), context -> this);
  }

  @Override
  public Result solve(FileRecord record, double threshold, Meter meter) {
    Values row = new Values().set(ID, record.id()).set(DESCRIPTION, record.description());
    Cell cell = record.sequence();
    if (genes && cell instanceof Cell.Text text) {
      cell = new Cell.Items(Words.split(text.text()));
    }
    if (cell instanceof Cell.Items list) {
      row = genes ? row.set(GENES, list.items()) : row.set(LETTERS, list.text());
      row.set(LENGTH, list.items().size());
    } else if (cell instanceof Cell.Text text) {
      row.set(LETTERS, text.text());
      row.set(LENGTH, text.text().codePointCount(0, text.text().length()));
    }
    return new Result().add(Output.RESULTS, row);
  }

  /** A table that silently lacks a record would be worse than none. */
  @Override
  public Result unsolved(FileRecord record, Trouble trouble) {
    throw new BadInput("Cannot read " + record.place() + ": " + trouble.note());
  }

  @Override
  public boolean isLight() {
    return true;
  }
}
