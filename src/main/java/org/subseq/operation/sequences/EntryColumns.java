package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Placeholders;

/**
 * Where a table keeps the parts of an {@link Entry}.
 *
 * @param name the sequence column's, as the user gave it
 */
record EntryColumns(
    String name,
    int sequence,
    boolean isList,
    @Nullable Integer id,
    Map<String, Integer> constraints,
    CellReader reader)
    implements Serializable {

  /** Finds the columns, or throws {@link BadInput}. */
  static EntryColumns of(
      Header header,
      String sequence,
      @Nullable String id,
      List<String> constraints,
      CellReader reader) {
    int column = header.requireText(sequence);
    OptionalInt names = id == null ? header.find("id") : OptionalInt.of(header.require(id));
    Map<String, Integer> own = new HashMap<>();
    constraints.forEach(name -> own.put(name, header.requireText(name)));
    return new EntryColumns(
        sequence,
        column,
        header.fields().get(column).kind() == Header.Kind.LIST,
        names.isPresent() ? names.getAsInt() : null,
        Map.copyOf(own),
        reader);
  }

  /** Returns the row's id, or its key if it has none. */
  String id(Row row) {
    String text = id == null ? "" : row.cell(id).text();
    return text.isEmpty() ? row.key() : text;
  }

  /** Returns the size of the row's sequence, without reading it. */
  long weight(Row row) {
    Cell cell = row.cell(sequence);
    return cell instanceof Cell.Items list ? 8L * list.items().size() : cell.text().length();
  }

  Entry read(Row row, Alphabet alphabet) {
    Map<String, Cell> cells = constraints.isEmpty() ? Map.of() : new HashMap<>();
    constraints.forEach(
        (column, index) ->
            cells.put(column, isMissing(row.cell(index)) ? Cell.MISSING : row.cell(index)));
    return new Entry(id(row), parse(row, alphabet), cells);
  }

  private Entry.Content parse(Row row, Alphabet alphabet) {
    Cell cell = row.cell(sequence);
    if (isMissing(cell)) {
      return new Entry.Absent(cell.text().strip());
    }
    try {
      if (cell instanceof Cell.Items list) {
        refuseGaps(list.items());
      }
      return reader.read(cell, row, alphabet);
    } catch (InvalidText fault) {
      return new Entry.Unreadable(fault);
    }
  }

  private static boolean isMissing(Cell cell) {
    return cell instanceof Cell.Missing
        || (cell instanceof Cell.Text text && Placeholders.isMissing(text.text()));
  }

  private static void refuseGaps(List<String> items) {
    int gap = items.indexOf("");
    if (gap >= 0) {
      throw new InvalidText("element " + (gap + 1) + " of its list is missing or empty");
    }
  }
}
