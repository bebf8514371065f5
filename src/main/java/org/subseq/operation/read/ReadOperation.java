package org.subseq.operation.read;

import java.util.ArrayList;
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
import org.subseq.operation.geneorder.NameTable;
import org.subseq.sequence.NameLists;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GenomeNotes;
import org.subseq.sequence.genes.Topology;
import org.subseq.solver.internal.Meter;

/**
 * The Sequence Reader: a row for each record of some files. Its columns depend on the settings
 * alone, so they are known before a file is opened.
 *
 * @param files files or folders, as the front end's {@link FileAccess} knows them
 */
public record ReadOperation(List<String> files, ReadSettings settings)
    implements Operation, TaskSolver<FileRecord> {
  private static final Column ID = Column.text("id");
  private static final Column DESCRIPTION = Column.text("description");
  private static final Column LETTERS = Column.text("sequence");
  private static final Column GENES = Column.list("sequence");
  private static final Column LENGTH = Column.integer("sequence length");
  private static final Column FILE = Column.text("file");
  private static final Column TOPOLOGY = Column.text(Topology.COLUMN);
  static final List<Column> ABOUT_FEATURE =
      List.of(Column.text("feature"), Column.text("location"), Column.text("note"));

  public ReadOperation {
    files = List.copyOf(files);
  }

  @Override
  public Plan<FileRecord> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (files.isEmpty() || files.stream().anyMatch(String::isBlank)) {
      throw new BadInput(
          frontEnd.say(
              "Name a sequence file",
              "Choose a "
                  + (settings.fileColumn() ? "folder" : "sequence file")
                  + " in the dialog"));
    }
    settings.check(frontEnd);
    List<Column> columns =
        new ArrayList<>(List.of(ID, DESCRIPTION, givesLists() ? GENES : LETTERS, LENGTH));
    if (!settings.features().isEmpty()) {
      columns.addAll(ABOUT_FEATURE);
    }
    if (settings.givesTopology()) {
      columns.add(TOPOLOGY);
    }
    if (settings.fileColumn()) {
      columns.add(FILE);
    }
    Output table =
        settings.genomes().listNames()
            ? NameTable.output(Output.RESULTS)
            : Output.of(Output.RESULTS, columns);
    return new Plan<>(List.of(table), new FileRecords(files, settings, frontEnd), context -> this);
  }

  @Override
  public Result solve(FileRecord record, double threshold, Meter meter) {
    Values row = new Values().set(ID, record.id()).set(DESCRIPTION, record.description());
    Cell cell = record.sequence();
    GenomeNotes notes = cell instanceof Cell.Items genome ? genome.notes() : GenomeNotes.NONE;
    if (settings.genomes().listNames()) {
      return new Result().addAll(Output.RESULTS, NameTable.rows(record.id(), notes.notable()));
    }
    if (notes.topology().isKnown()) {
      row.set(TOPOLOGY, notes.topology().text());
    }
    if (settings.genes() && cell instanceof Cell.Text text) {
      cell = new Cell.Items(Words.split(NameLists.bare(text.text())));
    }
    if (cell instanceof Cell.Items list) {
      row = givesLists() ? row.set(GENES, list.items()) : row.set(LETTERS, list.text());
      row.set(LENGTH, record.track() ? bases(list.items()) : list.items().size());
    } else if (cell instanceof Cell.Text text) {
      row.set(LETTERS, text.text());
      row.set(LENGTH, text.text().codePointCount(0, text.text().length()));
    }
    for (int extra = 0; extra < record.extras().size(); extra++) {
      row.set(ABOUT_FEATURE.get(extra), record.extras().get(extra));
    }
    return new Result().add(Output.RESULTS, row.set(FILE, record.file()));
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

  private boolean givesLists() {
    return settings.genes() && !settings.genesAsText();
  }

  private static long bases(List<String> runs) {
    return runs.stream()
        .mapToLong(run -> Long.parseLong(run.substring(run.indexOf('^') + 1)))
        .sum();
  }
}
