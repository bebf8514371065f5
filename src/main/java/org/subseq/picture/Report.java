package org.subseq.picture;

import static org.subseq.picture.UserText.escaped;
import static org.subseq.picture.UserText.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A run as one HTML page that needs no other file and has no scripts. It counts every result but
 * keeps only the first ones, so its size and its memory are bounded, and it says what it left out.
 */
public final class Report {
  /** A setting as the user gave it, with its meaning. */
  public record Setting(String name, String value, String meaning) {}

  private record NamedTable(String name, ReportTable rows) {}

  static final int MOST_PICTURES = 100;

  private static final int MOST_PICTURE_CHARACTERS = 8_000_000;
  private static final int LONGEST_TEXT = 3000;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      style-src 'unsafe-inline'; img-src data:">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <style>
      body { font: 15px/1.45 Arial, Helvetica, sans-serif; color: #1a1f26; background: #fff;
        max-width: 1500px; margin: 24px auto; padding: 0 16px; overflow-wrap: anywhere }
      h1 { font-size: 24px; margin-bottom: 4px }
      h2 { font-size: 18px; margin: 28px 0 6px }
      p { margin: 6px 0 }
      a { color: #0072b2 }
      table { border-collapse: collapse; font-size: 13px }
      th, td { text-align: left; vertical-align: top; padding: 3px 12px 3px 6px;
        border-bottom: 1px solid #e6e9ed }
      th { white-space: nowrap }
      .rows { overflow: auto; width: fit-content; max-width: 100%; max-height: 420px;
        border: 1px solid #e6e9ed }
      .rows td { white-space: nowrap }
      .rows th { position: sticky; top: 0; background: #e6e9ed }
      .warnings { background: #fdf3dc; border-left: 4px solid #e69f00; padding: 8px 8px 8px 28px }
      figure { margin: 16px 0; border: 1px solid #d3d8de; max-width: 900px; break-inside: avoid }
      svg { display: block; max-width: 100%; height: auto }
      figure details { padding: 0 16px 10px; font-size: 13px }
      summary { cursor: pointer; color: #626b76 }
      @media print { .rows { max-height: none } }
      </style>
      """;

  private final String title;
  private final String subtitle;
  private final List<Setting> settings;
  private final SortedMap<Integer, NamedTable> tables = new TreeMap<>();
  private final Map<String, Long> statuses = new LinkedHashMap<>();
  private final StringBuilder figures = new StringBuilder();
  private int pictures;
  private long possiblePictures;

  /** Starts a page. */
  public Report(String title, String subtitle, List<Setting> settings) {
    this.title = title;
    this.subtitle = subtitle;
    this.settings = settings;
  }

  /** Starts a table. That with the number 0 holds the results; others are folded away. */
  public void start(int table, String name, List<String> columns) {
    tables.put(table, new NamedTable(name, new ReportTable(columns)));
  }

  /**
   * Adds a table's next row, with a cell for each column.
   *
   * @param status is counted if the row is a result; empty for none
   */
  public void add(int table, List<String> cells, String status, Optional<Supplier<Scene>> scene) {
    NamedTable target = Objects.requireNonNull(tables.get(table));
    if (table == 0 && !status.isEmpty()) {
      statuses.merge(status, 1L, Long::sum);
    }
    possiblePictures += scene.isPresent() ? 1 : 0;
    if (scene.isEmpty()
        || pictures == MOST_PICTURES
        || figures.length() > MOST_PICTURE_CHARACTERS) {
      target.rows.add(cells, Optional.empty());
      return;
    }
    pictures++;
    long number = target.rows.rows() + 1;
    String anchor = (table == 0 ? "result-" : "table-" + table + "-") + number;
    String row = table == 0 ? "result " + number : "row " + number + " of the " + target.name;
    target.rows.add(cells, Optional.of(anchor));
    figures
        .append("<figure id=\"" + anchor + "\">")
        .append(new Picture(scene.get().get()).svg())
        .append("\n<details><summary>The values of " + escaped(row) + "</summary>")
        .append(target.rows.upright(cells, LONGEST_TEXT))
        .append("</details></figure>\n");
  }

  /** Returns the whole page. */
  public String html(List<String> warnings) {
    StringBuilder page = new StringBuilder(HEAD);
    page.append(element("title", title) + "</head>\n<body>\n")
        .append(element("h1", title) + element("p", subtitle) + element("p", tally()));
    if (!warnings.isEmpty()) {
      page.append("<h2>Warnings</h2>\n<ul class=\"warnings\">\n");
      warnings.forEach(warning -> page.append(element("li", warning)));
      page.append("</ul>\n");
    }
    page.append("<h2>Settings</h2>\n<table>\n");
    for (Setting setting : settings) {
      page.append("<tr>" + element("th", setting.name) + element("td", setting.value))
          .append(element("td", setting.meaning) + "</tr>\n");
    }
    page.append("</table>\n<p>All other settings have their default values.</p>\n");
    tables.forEach((number, table) -> page.append(section(number, table)));
    if (pictures > 0) {
      page.append("<h2>Pictures</h2>\n");
      if (pictures < possiblePictures) {
        String shown = pictures + " of " + number(possiblePictures);
        page.append(element("p", "This page shows the first " + shown + " pictures."));
      }
      page.append(figures);
    }
    return page.append("</body>\n</html>\n").toString();
  }

  private static String section(int number, NamedTable table) {
    String name = table.name;
    String heading = element("h2", Character.toUpperCase(name.charAt(0)) + name.substring(1));
    if (number == 0) {
      return heading + table.rows.html();
    }
    return table.rows.rows() == 0
        ? ""
        : heading
            + "<details><summary>Show the table</summary>\n"
            + table.rows.html()
            + "</details>\n";
  }

  private String tally() {
    long results = tables.containsKey(0) ? tables.get(0).rows.rows() : 0;
    if (results == 0) {
      return "There are no results.";
    }
    String count = number(results) + (results == 1 ? " result" : " results");
    return statuses.entrySet().stream()
        .map(status -> number(status.getValue()) + " " + status.getKey())
        .collect(Collectors.joining(", ", count + (statuses.isEmpty() ? "" : ": "), "."));
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(UserText.shortened(text, LONGEST_TEXT)) + "</" + tag + ">\n";
  }
}
