package org.subseq.io.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.subseq.io.BadInput;
import org.subseq.sequence.Words;

/** Words one file's faults, and sums up what was tolerated: each kind once, with its first line. */
public final class FileReport {
  private static final int LONGEST_QUOTATION = 40;

  private static final class Tally {
    private final long firstLine;
    private long count;

    Tally(long firstLine) {
      this.firstLine = firstLine;
    }
  }

  private final String source;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  public FileReport(String source) {
    this.source = source;
  }

  public String source() {
    return source;
  }

  /** Returns a fault of the whole file. */
  public BadInput fault(String cause) {
    return new BadInput("Cannot read " + source + ": " + cause);
  }

  /** Returns a fault at a line; the predicate continues "Line 7 of x.csv". */
  public BadInput fault(long line, String predicate) {
    return new BadInput("Line " + line + " of " + source + " " + predicate);
  }

  /** Notes something that the user should hear; equal texts are counted as one kind. */
  public void warn(long line, String text) {
    tallies.computeIfAbsent(text, kind -> new Tally(line)).count++;
  }

  public List<String> warnings() {
    return tallies.entrySet().stream()
        .map(kind -> kind.getKey() + " (" + place(kind.getValue()) + ")")
        .toList();
  }

  /** Quotes the start of a text from the file. */
  public static String quoted(String text) {
    return '"' + Words.excerpt(text, LONGEST_QUOTATION) + '"';
  }

  private String place(Tally tally) {
    String first = "line " + tally.firstLine + " of " + source;
    return tally.count == 1
        ? first
        : String.format(Locale.ROOT, "%s, and %,d more", first, tally.count - 1);
  }
}
