package org.subseq.operation.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.subseq.io.BadInput;
import org.subseq.io.OutputFormat;
import org.subseq.operation.FrontEnd;
import org.subseq.sequence.Words;

/** Words the faults of one export, and sums up what it changed: each kind once, with its first. */
final class ExportLog {
  private static final int LONGEST_QUOTATION = 40;

  private static final class Change {
    private final String first;
    private long count;

    Change(String first) {
      this.first = first;
    }
  }

  private final OutputFormat format;
  private final String source;
  private final Consumer<WrittenRow> written;
  private final Map<String, Change> changes = new LinkedHashMap<>();
  private final String renamed;
  private boolean empty = true;

  ExportLog(OutputFormat format, FrontEnd frontEnd, String source, Consumer<WrittenRow> written) {
    this.format = format;
    this.source = source;
    this.written = written;
    String relaxed = frontEnd.say("--format phylip-relaxed", "\"PHYLIP with long names\"");
    renamed =
        "Names that repeat or that %s cannot hold were changed; %s lists them all%s"
            .formatted(
                format.title(),
                frontEnd.say("--names FILE", "the output table"),
                format == OutputFormat.PHYLIP ? ", and " + relaxed + " keeps long ones" : "");
  }

  static String quoted(String text) {
    return '"' + Words.excerpt(text, LONGEST_QUOTATION) + '"';
  }

  static String place(String key, String name) {
    return "row "
        + key
        + (name.equals(key) ? "" : " (" + Words.excerpt(name, LONGEST_QUOTATION) + ")");
  }

  /** Notes that a row is in the file, under some name. */
  void wrote(String key, String name, String safeName) {
    if (!name.equals(safeName)) {
      changed(renamed, () -> quoted(name) + " to " + quoted(safeName) + " in row " + key);
    }
    empty = false;
    listed(key, name, safeName);
  }

  /** Adds a name of a row, or of something in it, to the table of names. */
  void listed(String key, String name, String safeName) {
    written.accept(new WrittenRow(key, name, safeName));
  }

  /** Notes something that the user should hear; equal texts are counted as one kind. */
  void changed(String text, Supplier<String> place) {
    changes.computeIfAbsent(text, kind -> new Change(place.get())).count++;
  }

  /** Returns the fault that ends the export at a row. */
  BadInput fault(String key, String name, String cause) {
    return new BadInput(
        "Cannot write %s of %s as %s: %s"
            .formatted(place(key, name), source, format.title(), cause));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    changes.forEach(
        (text, change) ->
            warnings.add(
                change.count == 1
                    ? text + " (" + change.first + ")"
                    : String.format(
                        Locale.ROOT,
                        "%s (%s, and %,d more)",
                        text,
                        change.first,
                        change.count - 1)));
    if (empty) {
      warnings.add("There was no row to write in " + source + ", so the file has no record");
    }
    return warnings;
  }
}
