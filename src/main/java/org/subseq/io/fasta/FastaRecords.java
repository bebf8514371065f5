package org.subseq.io.fasta;

import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.LongText;
import org.subseq.io.text.Records;
import org.subseq.io.text.TitledRecords;
import org.subseq.sequence.PastedText;
import org.subseq.sequence.Words;

/**
 * FASTA. The title's first word is the id. A sequence keeps its case, gaps and stops, and loses its
 * white space and position numbers.
 */
public final class FastaRecords extends TitledRecords {
  private final int longest;
  private final LongText body = new LongText();
  private long symbols;

  /** Whether the body has words, whose borders are kept until it is clear what they mean. */
  private boolean spaced;

  /** Whether a line has words of several lengths, unlike letters that are printed in blocks. */
  private boolean uneven;

  public FastaRecords(Lines lines, FileLimits limits, FileReport report) {
    super(lines, report);
    longest = limits.sequence();
  }

  @Override
  public List<Header.Field> fields() {
    return Records.sequenceFields(Header.Kind.TEXT);
  }

  @Override
  protected void add(String line) {
    boolean indented = Words.isSpace(lines.current().charAt(0));
    spaced = spaced || indented || firstSpace(line) < line.length();
    symbols +=
        spaced
            ? line.chars().filter(c -> !Words.isSpace(c) && !Character.isDigit(c)).count()
            : line.length();
    // Spaces and position numbers add less than half to a sequence.
    if (symbols > longest || body.length() > 2L * longest) {
      throw report.fault(
          lines.number(), "gives a sequence " + FileLimits.beyond(longest, "symbols"));
    }
    if (spaced) {
      uneven = uneven || isUneven(line);
      body.add(" ");
    }
    body.add(line);
    if (!spaced && symbols + Lines.BUFFER <= longest) {
      String more = lines.advanceOverLetters();
      symbols += more.length();
      body.add(more);
    }
  }

  @Override
  protected void skippedComment() {
    report.warn(lines.number(), "A line that starts with ; # or ! was left out as a comment");
  }

  @Override
  protected List<Cell> finish(String title, long titleLine) {
    String sequence = spaced ? joined(body.take(), titleLine) : body.take();
    spaced = false;
    uneven = false;
    symbols = 0;
    if (sequence.isEmpty()) {
      report.warn(titleLine, "A record has no sequence, and counts as one of length 0");
    }
    int idEnd = firstSpace(title);
    return List.of(
        new Cell.Text(title.substring(0, idEnd)),
        new Cell.Text(Lines.stripped(title.substring(idEnd))),
        new Cell.Text(sequence));
  }

  private String joined(String words, long titleLine) {
    if (words.indexOf('^') >= 0) {
      // Runs such as 1^20 2^30 need their spaces.
      return words.strip();
    }
    Optional<String> unnumbered = PastedText.withoutPositions(words);
    if (unnumbered.isPresent()) {
      report.warn(titleLine, "Position numbers in a record were left out");
      return unnumbered.get();
    }
    if (uneven) {
      report.warn(
          titleLine,
          "A record's words were joined into one string of letters; if they are names, read them as genes");
    }
    StringBuilder letters = new StringBuilder(words.length());
    words.chars().filter(c -> !Words.isSpace(c)).forEach(c -> letters.append((char) c));
    return letters.toString();
  }

  private static boolean isUneven(String line) {
    int block = firstSpace(line);
    int word = 0;
    for (int at = 0; at < line.length(); at++) {
      boolean space = Words.isSpace(line.charAt(at));
      if (space ? word > 0 && word < block : word == block) {
        return true;
      }
      word = space ? 0 : word + 1;
    }
    return false;
  }

  private static int firstSpace(String text) {
    int at = 0;
    while (at < text.length() && !Words.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
