package org.subseq.operation.bounded;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;

/** Reads the optional table that has a symbol and its bound in each row. */
final class BoundsTable {
  private static final List<String> SYMBOL_NAMES = List.of("symbol", "gene", "letter");
  private static final List<String> BOUND_NAMES = List.of("bound", "max", "limit");

  private BoundsTable() {}

  /** Returns the bounds, or throws {@link BadInput} if the columns cannot be made out. */
  static List<BoundText> read(Table table, BoundedSettings settings) {
    Header header = table.header();
    OptionalInt symbols = find(header, settings.tableSymbolColumn(), SYMBOL_NAMES);
    OptionalInt bounds = find(header, settings.tableBoundColumn(), BOUND_NAMES);
    boolean named = symbols.isPresent() && bounds.isPresent();
    // Of two columns, one explains the other. But a number as a name is a bound, which a file
    // without a header line would lose.
    if (!named
        && (header.fields().size() != 2
            || header.names().stream().anyMatch(name -> name.strip().matches("[-+]?[0-9.]+")))) {
      throw new BadInput(
          "Choose the columns of symbols and of bounds in "
              + header.source()
              + ", or name them \"symbol\" and \"bound\""
              + header.listing());
    }
    int symbolColumn = symbols.orElse(1 - bounds.orElse(1));
    int boundColumn = bounds.orElse(1 - symbolColumn);
    if (symbolColumn == boundColumn) {
      throw new BadInput("Symbols and bounds need two different columns of " + header.source());
    }
    List<BoundText> texts = new ArrayList<>();
    for (Row row : table.rows()) {
      String name = row.cell(symbolColumn).text().strip();
      String number = row.cell(boundColumn).text().strip();
      if (!name.isEmpty() || !number.isEmpty()) {
        texts.add(new BoundText(name, number, " in row " + row.key() + " of " + header.source()));
      }
    }
    return texts;
  }

  private static OptionalInt find(Header header, @Nullable String chosen, List<String> usual) {
    return chosen != null ? OptionalInt.of(header.require(chosen)) : header.findFirst(usual);
  }
}
