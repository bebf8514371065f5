package org.subseq.picture.view;

import com.grack.nanojson.JsonWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.subseq.picture.UserText;

/**
 * One table as the viewer lists it, in bounded memory. Its best rows are also part of the overview,
 * so that the first page needs nothing else, however long the table is.
 */
final class Listing {
  /** The first of these that a table has ranks its rows, the highest first. */
  private static final List<String> RANKING = List.of("Similarity", "Score", "Coverage", "Length");

  private static final int PAGE = 50;

  /** The rows of one part. It trades the time to show a page against that to read them all. */
  private static final int CHUNK = 500;

  private static final int MOST_ROWS = 1_000_000;

  /** Of a wider table both ends are kept: the first columns name a row, the last are results. */
  private static final int MOST_COLUMNS = 60;

  /** A longer cell is cut in the list, and is whole in a part of its own. */
  private static final int LONGEST_CELL = 300;

  private static final int LONGEST_VALUE = 200_000;

  private record Ranked(
      double rank, long number, Map<String, Object> row, Optional<Figure> figure) {}

  private final int table;
  private final String name;
  private final List<Heading> headings;
  private final Shelves shelves;
  private final int[] columns;
  private final int status;
  private final int ranking;
  private final Map<String, Long> statuses = new LinkedHashMap<>();
  private final List<Map<String, Object>> chunk = new ArrayList<>();
  private final TreeSet<Ranked> best =
      new TreeSet<>(
          Comparator.comparingDouble(Ranked::rank).reversed().thenComparingLong(Ranked::number));
  private long rows;
  private long listed;
  private long wholes;
  private boolean full;

  Listing(int table, String name, List<Heading> headings, Shelves shelves) {
    this.table = table;
    this.name = name;
    this.headings = headings;
    this.shelves = shelves;
    columns =
        IntStream.range(0, headings.size())
            .filter(at -> at < MOST_COLUMNS / 2 || at >= headings.size() - MOST_COLUMNS / 2)
            .toArray();
    List<String> keys = IntStream.of(columns).mapToObj(at -> headings.get(at).key()).toList();
    status = keys.indexOf("Status");
    ranking =
        RANKING.stream()
            .mapToInt(keys::indexOf)
            .filter(at -> at >= 0 && headings.get(columns[at]).type() != Heading.Type.TEXT)
            .findFirst()
            .orElse(-1);
  }

  void add(String key, List<String> cells, Optional<Figure> figure) {
    long number = rows++;
    if (status >= 0 && !cells.get(columns[status]).isEmpty()) {
      statuses.merge(cells.get(columns[status]), 1L, Long::sum);
    }
    String value = ranking < 0 ? "" : cells.get(columns[ranking]);
    double rank = value.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(value);
    boolean among = best.size() < PAGE || rank > best.last().rank;
    if (full && !among) {
      return;
    }
    Map<String, Object> row = row(number, key, cells, figure);
    if (among && best.add(new Ranked(rank, number, row, figure)) && best.size() > PAGE) {
      best.pollLast();
    }
    if (!full && chunk.add(row) && chunk.size() == CHUNK) {
      flush();
    }
  }

  /** Returns the figures of the first page, in its order. */
  List<Figure> bestFigures() {
    return best.stream().flatMap(row -> row.figure.stream()).toList();
  }

  /** Shelves the last rows, and returns the table's part of the overview. */
  Map<String, Object> finish() {
    flush();
    Map<String, Object> overview = new LinkedHashMap<>();
    overview.put("number", table);
    overview.put("name", name);
    overview.put("columns", IntStream.of(columns).mapToObj(this::heading).toList());
    overview.put("allColumns", headings.size());
    overview.put("rows", rows);
    overview.put("listed", listed);
    overview.put("chunk", CHUNK);
    overview.put("page", PAGE);
    overview.put("statuses", statuses);
    overview.put("ranking", ranking);
    overview.put("best", best.stream().map(Ranked::row).toList());
    return overview;
  }

  private Map<String, Object> row(
      long number, String key, List<String> cells, Optional<Figure> figure) {
    List<String> shown = new ArrayList<>(columns.length);
    Map<String, Object> whole = new LinkedHashMap<>();
    for (int column : columns) {
      String cell = cells.get(column);
      if (cell.length() > LONGEST_CELL) {
        String cut = " [the table has all " + UserText.number(cell.length()) + " characters]";
        whole.put(
            Integer.toString(shown.size()),
            cell.length() > LONGEST_VALUE ? start(cell, LONGEST_VALUE) + cut : cell);
      }
      shown.add(cell.length() > LONGEST_CELL ? start(cell, LONGEST_CELL) : cell);
    }
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("number", number);
    row.put("key", key);
    row.put("cells", shown);
    figure.ifPresent(own -> row.put("figure", List.of(own.table(), own.number())));
    if (!whole.isEmpty() && shelves.put("values-" + table, wholes, JsonWriter.string(whole))) {
      row.put("whole", wholes++);
    }
    return row;
  }

  private static String start(String text, int length) {
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        + "…";
  }

  private Map<String, Object> heading(int column) {
    Heading heading = headings.get(column);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", heading.name());
    json.put("key", heading.key());
    json.put("type", heading.type().name().toLowerCase(Locale.ROOT));
    return json;
  }

  private void flush() {
    if (!chunk.isEmpty()) {
      boolean taken = shelves.put(Results.ROWS + table, listed / CHUNK, JsonWriter.string(chunk));
      listed += taken ? chunk.size() : 0;
      full = !taken || listed >= MOST_ROWS;
      chunk.clear();
    }
  }
}
