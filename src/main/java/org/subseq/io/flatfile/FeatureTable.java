package org.subseq.io.flatfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.subseq.io.annotation.Feature;
import org.subseq.io.annotation.Location;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;

/** Collects a record's features from the lines of its feature table. */
final class FeatureTable {
  /** These take most of a table's bytes, and say nothing about a gene's name or bases. */
  private static final Set<String> UNUSED = Set.of("db_xref", "inference", "experiment");

  private static final Pattern KEY_AND_LOCATION =
      Pattern.compile(
          "(?i)[\\w'-]++\\s++(complement\\(|join\\(|order\\(|[<>]?\\d++\\.\\.[<>]?\\d++>?$)");
  private static final Pattern QUOTED_QUALIFIER = Pattern.compile("/\\w++=\"[^\"]");

  /** Keys start in column 6, and everything else in column 22. */
  private static final int DEEPEST_KEY = 12;

  private static final int TAB = 8;

  /** The width of a value's line; a word that fills it was broken, and not wrapped. */
  private static final int WIDTH = 58;

  /** A feature whose location is read once the record's length is known. */
  private record Draft(
      String key, StringBuilder location, Map<String, List<String>> qualifiers, long line) {}

  private final FileReport report;
  private final boolean translations;
  private final HeapRoom room;
  private final List<Draft> drafts = new ArrayList<>();
  private final StringBuilder value = new StringBuilder();
  private String qualifier = "";
  private String previous = "";
  private boolean inQuotes;

  FeatureTable(boolean translations, FileReport report) {
    this.translations = translations;
    this.report = report;
    room = new HeapRoom(report);
  }

  void add(String line, long number) {
    String text = line.strip();
    if (text.isEmpty()) {
      return;
    }
    int indent = indent(line);
    if (startsFeature(text, indent)) {
      startFeature(text, number);
    } else if (!drafts.isEmpty()) {
      if (indent == 0 && !text.startsWith("/")) {
        report.warn(number, "A feature's line is not indented, and was joined to the one above");
      }
      continueFeature(text, number);
    }
    previous = text;
  }

  /**
   * Returns the features that lie in the record.
   *
   * @param isOwn whether an accession, in lower case, is the record's own
   * @param wanted the kinds of feature whose loss the user should hear of
   */
  List<Feature> finish(long length, Predicate<String> isOwn, Predicate<String> wanted) {
    endQualifier();
    List<Feature> features = new ArrayList<>();
    for (Draft draft : drafts) {
      Optional<Location> place = Location.parse(draft.location.toString(), length, isOwn);
      if (place.isPresent() && !place.get().parts().isEmpty()) {
        features.add(new Feature(draft.key, place.get(), draft.qualifiers, draft.line));
      } else if (wanted.test(draft.key)) {
        report.warn(
            draft.line,
            place.isEmpty()
                ? "A feature whose location cannot be read was left out"
                : "A feature that lies wholly in another record was left out");
      }
    }
    return features;
  }

  private boolean startsFeature(String text, int indent) {
    if (text.startsWith("/")) {
      return false;
    }
    boolean inLocation = qualifier.isEmpty() && previous.endsWith(",");
    if (indent > 0 && indent <= DEEPEST_KEY && !inQuotes && !inLocation) {
      return true;
    }
    return (indent <= DEEPEST_KEY || !inQuotes) && KEY_AND_LOCATION.matcher(text).lookingAt();
  }

  private void startFeature(String text, long number) {
    endQualifier();
    if (drafts.size() == FileLimits.GENES) {
      throw report.fault(
          number, "gives a record " + FileLimits.beyond(FileLimits.GENES, "features"));
    }
    room.take(5L * HeapRoom.OBJECT + 2L * text.length(), number);
    String[] words = text.split("\\s+", 2);
    StringBuilder location = new StringBuilder(words.length > 1 ? words[1] : "");
    drafts.add(new Draft(Feature.spelled(words[0]), location, new HashMap<>(4), number));
  }

  private void continueFeature(String text, long number) {
    if (text.startsWith("/") && (!inQuotes || QUOTED_QUALIFIER.matcher(text).lookingAt())) {
      if (inQuotes) {
        report.warn(number - 1, "A qualifier's quote (\") is not closed; it was ended at the next");
      }
      startQualifier(text, number);
    } else if (qualifier.isEmpty()) {
      room.take(4L * text.length(), number);
      drafts.get(drafts.size() - 1).location.append(text);
    } else {
      inQuotes = inQuotes && !closes(text);
      if (isKept()) {
        room.take(text.length(), number);
        value.append(continuesWord() ? "" : " ").append(text);
      }
    }
  }

  private void startQualifier(String text, long number) {
    endQualifier();
    int equals = text.indexOf('=');
    qualifier = (equals < 0 ? text.substring(1) : text.substring(1, equals)).strip();
    qualifier = qualifier.isEmpty() ? "/" : qualifier.toLowerCase(Locale.ROOT).intern();
    String start = equals < 0 ? "" : text.substring(equals + 1).strip();
    inQuotes = start.startsWith("\"") && !closes(start.substring(1));
    if (isKept()) {
      room.take(2L * HeapRoom.OBJECT + start.length(), number);
      value.append(start);
    }
  }

  /** A quote inside a value is doubled; a single one there is a slip, and ends nothing. */
  private static boolean closes(String text) {
    int quotes = 0;
    while (quotes < text.length() && text.charAt(text.length() - 1 - quotes) == '"') {
      quotes++;
    }
    return quotes % 2 == 1;
  }

  private boolean continuesWord() {
    return qualifier.equals("translation")
        || (previous.endsWith("-") && !previous.endsWith(" -"))
        || (previous.endsWith("/") && !previous.endsWith(" /"))
        || (previous.length() >= WIDTH && previous.indexOf(' ') < 0);
  }

  private boolean isKept() {
    return qualifier.equals("translation") ? translations : !UNUSED.contains(qualifier);
  }

  private void endQualifier() {
    if (!qualifier.isEmpty() && isKept()) {
      drafts
          .get(drafts.size() - 1)
          .qualifiers
          .computeIfAbsent(qualifier, first -> new ArrayList<>(1))
          .add(value.toString().replace("\"", "").strip());
    }
    qualifier = "";
    inQuotes = false;
    value.setLength(0);
  }

  private static int indent(String line) {
    int width = 0;
    for (int i = 0; i < line.length() && line.charAt(i) <= ' '; i++) {
      width += line.charAt(i) == '\t' ? TAB : 1;
    }
    return width;
  }
}
