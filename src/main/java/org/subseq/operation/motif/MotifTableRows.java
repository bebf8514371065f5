package org.subseq.operation.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.FrontEnd;

/** Reads the optional table of motifs. */
public final class MotifTableRows {
  private static final List<String> MOTIF_NAMES = List.of("motif", "motifs", "pattern", "sequence");

  /** A row's cell of motifs, with its kind and where a message says it stands. */
  record Entry(Cell motifs, MotifKind kind, String place) {}

  private MotifTableRows() {}

  /** Returns the column whose name says that it holds motifs, if there is one. */
  public static OptionalInt namedColumn(Header header) {
    return header.findFirst(MOTIF_NAMES);
  }

  static List<Entry> read(Table given, MotifSettings settings, FrontEnd frontEnd) {
    boolean mayLackHeader = frontEnd == FrontEnd.COMMAND && settings.tableColumn() == null;
    Table table = mayLackHeader ? withHeader(given) : given;
    Header header = table.header();
    OptionalInt kinds =
        settings.tableKindColumn() == null
            ? header.find("kind")
            : OptionalInt.of(header.requireText(settings.tableKindColumn()));
    int motifs =
        header.requireText(
            settings.tableColumn() == null ? guess(header, kinds) : settings.tableColumn());
    List<Entry> entries = new ArrayList<>();
    for (Row row : table.rows()) {
      String place = row.key() + " of " + header.source();
      String kind = kinds.isPresent() ? row.cell(kinds.getAsInt()).text() : "";
      entries.add(
          new Entry(
              row.cell(motifs),
              kind.isBlank() ? settings.defaultKind() : kind(kind, "Row " + place),
              " in row " + place));
    }
    return entries;
  }

  /** A file that is a plain list has no header, and its first motif must not be lost as one. */
  private static Table withHeader(Table table) {
    Header header = table.header();
    if (namedColumn(header).isPresent()) {
      return table;
    }
    String firstLine = header.names().isEmpty() ? "" : header.names().get(0);
    if (header.names().size() != 1 || firstLine.codePoints().anyMatch(Character::isLowerCase)) {
      throw new BadInput(
          "Start "
              + header.source()
              + " with a line that names the column \"motif\", or name that column with --motifs-file-column"
              + header.listing());
    }
    List<Row> rows = new ArrayList<>(List.of(Row.of("1", List.of(new Cell.Text(firstLine)))));
    for (Row row : table.rows()) {
      rows.add(Row.of(Integer.toString(rows.size() + 1), List.of(row.cell(0))));
    }
    return Table.of(Header.ofText(header.source(), List.of("motif")), rows);
  }

  private static MotifKind kind(String word, String place) {
    return MotifKind.of(word)
        .orElseThrow(
            () ->
                new BadInput(
                    "%s has the kind \"%s\"; the kinds are include, exclude, include-subsequence and exclude-subsequence"
                        .formatted(place, word)));
  }

  private static String guess(Header header, OptionalInt kinds) {
    int[] others =
        IntStream.range(0, header.fields().size())
            .filter(column -> header.fields().get(column).kind() != Header.Kind.OTHER)
            .filter(column -> column != kinds.orElse(-1))
            .toArray();
    OptionalInt named = namedColumn(header);
    if (named.isEmpty() && others.length != 1) {
      throw new BadInput(
          "Choose the column of motifs in "
              + header.source()
              + ", or name it \"motif\""
              + header.listing());
    }
    return header.names().get(named.orElseGet(() -> others[0]));
  }
}
