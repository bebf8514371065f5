package org.subseq.io.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;

/** A file in which each record starts with {@code >} and a title: FASTA, GRIMM or UniMoG. */
public abstract class TitledRecords implements Records {
  protected final Lines lines;
  protected final FileReport report;

  protected TitledRecords(Lines lines, FileReport report) {
    this.lines = lines;
    this.report = report;
  }

  public static boolean isComment(String line) {
    return line.startsWith(";") || line.startsWith("#") || line.startsWith("!");
  }

  /** Takes a line of the record's body: stripped, not blank and no comment. */
  protected abstract void add(String line);

  /** Returns the record whose lines were added, and forgets them. */
  protected abstract List<Cell> finish(String title, long titleLine);

  @Override
  public final Optional<List<Cell>> next() throws IOException {
    if (lines.number() == 0) {
      skipPreamble();
    }
    if (lines.ended()) {
      return Optional.empty();
    }
    long titleLine = lines.number();
    String title = Lines.stripped(Lines.stripped(lines.current()).substring(1));
    while (lines.advance()) {
      String line = Lines.stripped(lines.current());
      if (line.startsWith(">")) {
        break;
      } else if (isComment(line)) {
        skippedComment();
      } else if (!line.isEmpty()) {
        refuseHiddenTitle(line);
        add(line);
      }
    }
    return Optional.of(finish(title, titleLine));
  }

  /** Is told of a comment line inside a record. */
  protected void skippedComment() {}

  @Override
  public final long passed() {
    return lines.passed();
  }

  private void skipPreamble() throws IOException {
    while (lines.advance()) {
      String line = Lines.stripped(lines.current());
      if (line.startsWith(">")) {
        return;
      }
      if (!line.isEmpty() && !isComment(line)) {
        if (ColumnNames.looksLikeSequence(line)) {
          throw report.fault(
              lines.number(), "holds a sequence without a name; put a line such as >name above it");
        }
        report.warn(lines.number(), "Text before the first record was left out");
      }
    }
  }

  /** Structure strings such as {@code <<..>>} hold the same sign, but in pairs. */
  private void refuseHiddenTitle(String line) {
    int sign = line.indexOf('>');
    if (sign > 0
        && sign + 1 < line.length()
        && Character.isLetterOrDigit(line.charAt(sign + 1))
        && line.indexOf('<') < 0) {
      throw report.fault(
          lines.number(),
          "has "
              + FileReport.quoted(line.substring(sign))
              + " inside a sequence, as when files are joined without a line break; start that"
              + " record on a new line");
    }
  }
}
