package org.subseq.picture.view;

import static org.subseq.picture.UserText.escaped;

import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.subseq.sequence.Sequence;

/**
 * A run as one page that needs no other file: the viewer, with all that it shows. Its size is
 * bounded: first the figures end, but for those of the best rows, and then the list.
 */
public final class Report implements Shelves {
  /** A setting as the user gave it, with its meaning. */
  public record Setting(String name, String value, String meaning) {}

  private static final long ROOM_FOR_FIGURES = 100_000_000;

  /** A sequence that is shorter is not worth a part of its own. */
  private static final int SHORTEST_SHARED = 100;

  private final String title;
  private final String subtitle;
  private final List<Setting> settings;
  private final long room;
  private final Results results = new Results(this);
  private final Packs packs = new Packs();
  private final Map<Integer, Long> figures = new HashMap<>();

  /** Spares the digest of a sequence that many pairs share. */
  private final Map<Sequence, Object> byIdentity = new WeakHashMap<>();

  private final Map<String, Integer> byDigest = new HashMap<>();

  /** Starts a page. */
  public Report(String title, String subtitle, List<Setting> settings) {
    this(title, subtitle, settings, ROOM_FOR_FIGURES);
  }

  /** Starts a page with so many bytes for figures, and half as many again for rows. */
  Report(String title, String subtitle, List<Setting> settings, long room) {
    this.title = title;
    this.subtitle = subtitle;
    this.settings = settings;
    this.room = room;
  }

  public Results results() {
    return results;
  }

  @Override
  public boolean put(String shelf, long number, String json) {
    boolean fits = packs.size() < (shelf.startsWith(Results.ROWS) ? room + room / 2 : room);
    if (fits) {
      packs.add(shelf, number, json);
    }
    return fits;
  }

  @Override
  public void put(Figure figure, String key) {
    if (packs.size() < room) {
      pack(figure);
      figures.merge(figure.table(), 1L, Long::sum);
    }
  }

  /** Writes the page. What the viewer shows first stands before it, and the rest after it. */
  public void write(List<String> warnings, Writer page) throws IOException {
    // In a script element, only a "<" can end the text early.
    String overview = results.finish(warnings).replace("<", "\\u003c");
    StringWriter before = new StringWriter();
    before.write(header());
    before.write("<script type=\"application/json\" id=\"overview\">" + overview + "</script>\n");
    List<Figure> best = results.bestFigures();
    if (!best.isEmpty()) {
      Packs first = new Packs();
      first.add(best.get(0).shelf(), best.get(0).number(), SceneJson.of(best.get(0).scene().get()));
      first.writeTo(before);
    }
    for (Figure figure : new LinkedHashSet<>(best)) {
      if (figure.number() >= figures.getOrDefault(figure.table(), 0L)) {
        pack(figure);
      }
    }
    page.write(ViewerPage.start(title, before.toString()));
    packs.writeTo(page);
    page.write(ViewerPage.END);
  }

  private void pack(Figure figure) {
    packs.add(figure.shelf(), figure.number(), SceneJson.of(figure.scene().get(), this::refer));
  }

  /** Returns a short sequence, or the number of the part that holds a longer one. */
  private Object refer(Sequence sequence) {
    return sequence.length() < SHORTEST_SHARED
        ? SceneJson.spelled(sequence)
        : byIdentity.computeIfAbsent(sequence, this::shelve);
  }

  private int shelve(Sequence sequence) {
    String json = JsonWriter.string(SceneJson.spelled(sequence));
    int next = byDigest.size();
    int number = byDigest.computeIfAbsent(ViewerPage.digest(json), digest -> next);
    if (number == next) {
      packs.add("sequences", number, json);
    }
    return number;
  }

  private String header() {
    StringBuilder header = new StringBuilder("<header>\n" + element("h1", title));
    header.append("<details><summary>Settings</summary>\n" + element("p", subtitle) + "<table>\n");
    for (Setting setting : settings) {
      header
          .append("<tr>" + element("th", setting.name) + element("td", setting.value))
          .append(element("td", setting.meaning) + "</tr>\n");
    }
    return header + "</table>\n<p>All others have their default values.</p>\n</details></header>\n";
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
  }
}
