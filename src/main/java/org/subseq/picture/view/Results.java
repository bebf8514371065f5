package org.subseq.picture.view;

import com.grack.nanojson.JsonWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.subseq.picture.Scene;

/** Takes the tables of a run, row by row, to the viewer's shelves. */
public final class Results {
  /** What the name of a shelf of rows starts with; the table's number follows. */
  static final String ROWS = "rows-";

  private final Shelves shelves;
  private final SortedMap<Integer, Listing> tables = new TreeMap<>();
  private final Map<Integer, Long> figures = new HashMap<>();

  public Results(Shelves shelves) {
    this.shelves = shelves;
  }

  /** Starts a table. That with the number 0 is shown first. */
  public void start(int table, String name, List<Heading> headings) {
    tables.put(table, new Listing(table, name, headings, shelves));
  }

  /** Shelves the scene of a table's row. Other rows may show it too. */
  public Figure figure(int table, String key, Supplier<Scene> scene) {
    Figure figure = new Figure(table, figures.merge(table, 1L, Long::sum) - 1, scene);
    shelves.put(figure, key);
    return figure;
  }

  /**
   * Adds a table's next row.
   *
   * @param key its RowID, or empty
   * @param cells one for each heading; a missing one is empty
   */
  public void add(int table, String key, List<String> cells, Optional<Figure> figure) {
    Objects.requireNonNull(tables.get(table)).add(key, cells, figure);
  }

  /** Shelves what is left, and returns the overview. */
  public String finish(List<String> warnings) {
    return JsonWriter.string()
        .object()
        .array("warnings", warnings)
        .array("tables", tables.values().stream().map(Listing::finish).toList())
        .end()
        .done();
  }

  /** Returns the figures of each table's first page. */
  List<Figure> bestFigures() {
    return tables.values().stream().flatMap(table -> table.bestFigures().stream()).toList();
  }
}
