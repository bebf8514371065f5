package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Portion;
import org.subseq.operation.TaskSource;

/** The {@link Portion}s of a source of pairs. Together, its tiles have each pair once. */
record PairTiles(Pairs pairs) {
  /** Enough for all pairs by which a source decides, such as the molecule to align. */
  private static final int OPENING_ROWS = 1024;

  /** Reads the tables to their end, and returns a context with only their first rows. */
  Context opened(Portion.Opening opening, Context context) {
    Inputs<Table> tables = context.tables();
    if (isAcrossTables()) {
      tables = tables.with(Input.SECOND, firstRows(tables.find(Input.SECOND).orElseThrow()));
    }
    tables = tables.with(Input.MAIN, firstRows(tables.main()));
    opening.tiled().accept(isAcrossTables() ? Input.SECOND : Input.MAIN);
    return context.with(tables);
  }

  void feed(Portion.Tile tile, TaskSource.Feed<SequenceTask> feed) {
    boolean across = isAcrossTables();
    List<PairedRow> seconds = read(tile.seconds(), across);
    for (PairedRow first : read(tile.firsts(), false)) {
      for (PairedRow second : seconds) {
        boolean reversed = pairs.bothOrders() && second.number() < first.number();
        if (across || reversed || first.number() < second.number()) {
          feed.submit(new PairTask(first, second, 0, pairs.alphabet()));
        }
      }
      for (PairedRow second : across && pairs.bothOrders() ? seconds : List.<PairedRow>of()) {
        feed.submit(new PairTask(second, first, 0, pairs.alphabet()));
      }
    }
  }

  private boolean isAcrossTables() {
    return pairs.otherColumns() != null;
  }

  private List<PairedRow> read(Portion.Block block, boolean isSecond) {
    EntryColumns cells = isSecond ? Objects.requireNonNull(pairs.otherColumns()) : pairs.columns();
    List<PairedRow> rows = new ArrayList<>();
    for (Row row : block.rows()) {
      long number = block.number(rows.size());
      rows.add(pairs.read(isSecond ? -1 - number : number, row, cells));
    }
    return rows;
  }

  private static Table firstRows(Table table) {
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      if (rows.size() < OPENING_ROWS) {
        rows.add(row);
      }
    }
    return Table.of(table.header(), rows);
  }
}
