package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.operation.Column;
import org.subseq.operation.Input;
import org.subseq.operation.Output;
import org.subseq.operation.Values;

/**
 * The columns that say which two rows a result is about.
 *
 * @param carried the inputs' columns that follow the ids
 */
record PairColumns(List<Output.Kept> carried, boolean rowIds) implements Serializable {
  private static final List<Column> IDS = List.of(Column.text("ID 1"), Column.text("ID 2"));
  private static final List<Column> ROW_IDS =
      List.of(Column.text("RowID 1"), Column.text("RowID 2"));

  /**
   * Finds the columns to carry in the main table and the other, if any, or throws {@link BadInput}.
   */
  static PairColumns of(PairSettings settings, Header main, Optional<Header> second) {
    Header other = second.orElse(main);
    Input otherInput = second.isPresent() ? Input.SECOND : Input.MAIN;
    // In both directions, a table is not always on one side.
    boolean byTable = second.isPresent() && settings.bothOrders();
    Set<Output.Kept> carried = new LinkedHashSet<>();
    for (String name : settings.keep()) {
      if (main.find(name).isEmpty() && other.find(name).isEmpty()) {
        throw new BadInput(
            "There is no column \"%s\" to keep in %s%s"
                .formatted(
                    name,
                    second.map(table -> main.source() + " or in ").orElse("") + other.source(),
                    other.listing()));
      }
      kept(Input.MAIN, main, name, byTable ? " (input)" : " 1", 0).ifPresent(carried::add);
      kept(otherInput, other, name, byTable ? " (second table)" : " 2", 1).ifPresent(carried::add);
    }
    return new PairColumns(List.copyOf(carried), settings.rowIds());
  }

  /** Returns the values that name a pair's first row (side 0) or its second. */
  static Values labels(PairedRow row, int side) {
    return new Values()
        .set(IDS.get(side), row.entry().id())
        .set(ROW_IDS.get(side), row.row().key());
  }

  /** Returns a table that starts with the ids, and only if wanted has the carried columns. */
  Output output(String name, List<Column> own, boolean carrying) {
    List<Column> columns = new ArrayList<>(IDS);
    columns.addAll(rowIds ? ROW_IDS : List.of());
    int naming = columns.size();
    columns.addAll(own);
    return Output.of(name, columns).carrying(carrying ? carried : List.of(), naming);
  }

  /** Returns as much of a row as these columns need. */
  Row needed(Row row) {
    return carried.isEmpty() ? Row.of(row.key(), List.of()) : row;
  }

  private static Optional<Output.Kept> kept(
      Input input, Header header, String name, String suffix, int side) {
    if (header.find(name).isEmpty()) {
      return Optional.empty();
    }
    int column = header.require(name);
    return Optional.of(new Output.Kept(input, column, header.names().get(column) + suffix, side));
  }
}
