package org.subseq.io.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;

/** A file in which each record starts with {@code >} and a title: FASTA, GRIMM or UniMoG. */
public abstract class TitledRecords implements Records {
  protected final Lines lines;
  protected final FileReport report;

  /** Whether a line of the record has shown that a spreadsheet saved it. */
  private boolean inCells;

  protected TitledRecords(Lines lines, FileReport report) {
    this.lines = lines;
    this.report = report;
    lines.expectTitles('>');
  }

  public static boolean isComment(String line) {
    return line.startsWith(";")
        || line.startsWith("#")
        || line.startsWith("!")
        || line.startsWith("//");
  }

  /** A spreadsheet puts a title that holds a comma in quotes. */
  public static boolean isTitle(String line) {
    return line.startsWith(">")
        || (line.startsWith("\">") && withoutEmptyCells(line).startsWith(">"));
  }

  /** Returns a line without the separators and quotes that a spreadsheet has added. */
  public static String withoutEmptyCells(String line) {
    int end = line.length();
    while (end > 0 && (line.charAt(end - 1) == ',' || line.charAt(end - 1) == ';')) {
      end--;
    }
    String cell = line.substring(0, end);
    if (cell.length() < 2 || !cell.startsWith("\"") || !cell.endsWith("\"")) {
      return cell;
    }
    String inner = cell.substring(1, end - 1);
    return inner.replace("\"\"", "").contains("\"") ? cell : inner.replace("\"\"", "\"");
  }

  /** Takes a line of the record's body, which is stripped and not blank. It may be a comment. */
  protected abstract void add(String line);

  /** Returns the record whose lines were added, and forgets them. */
  protected abstract List<Cell> finish(String title, long titleLine);

  /** Is told of a line that had a spreadsheet's separators or quotes around it. */
  protected void droppedCells() {}

  @Override
  public final Optional<List<Cell>> next() throws IOException {
    if (lines.number() == 0) {
      skipPreamble();
    }
    if (lines.ended()) {
      return Optional.empty();
    }
    long titleLine = lines.number();
    String marked = Lines.stripped(lines.current());
    inCells = !marked.startsWith(">");
    while (lines.advance()) {
      String line = Lines.stripped(lines.current());
      if (isTitle(line)) {
        break;
      }
      take(line);
    }
    String title = (inCells ? withoutEmptyCells(marked) : marked).substring(1);
    return Optional.of(finish(Lines.stripped(title), titleLine));
  }

  @Override
  public final long passed() {
    return lines.passed();
  }

  private void take(String line) {
    String cell = line.equals(";") ? line : Lines.stripped(withoutEmptyCells(line));
    if (cell.length() < line.length() && !isComment(cell)) {
      inCells = true;
      droppedCells();
    }
    if (!cell.isEmpty()) {
      if (!isComment(cell)) {
        refuseHiddenTitle(cell);
      }
      add(cell);
    }
  }

  private void skipPreamble() throws IOException {
    while (lines.advance()) {
      String line = Lines.stripped(lines.current());
      if (isTitle(line)) {
        return;
      }
      String cell = withoutEmptyCells(line);
      if (!cell.isEmpty() && !isComment(cell)) {
        if (ColumnNames.looksLikeSequence(cell)) {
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
