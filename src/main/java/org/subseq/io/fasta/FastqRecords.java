package org.subseq.io.fasta;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;
import org.subseq.io.text.LongText;
import org.subseq.io.text.Records;
import org.subseq.sequence.Words;

/**
 * FASTQ, also with wrapped lines, as Cock et al. describe it in "The Sanger FASTQ file format for
 * sequences with quality scores, and the Solexa/Illumina FASTQ variants". The qualities are only
 * counted: a line of them may start with {@code @}, so their number tells where a record ends.
 */
public final class FastqRecords implements Records {
  private static final Pattern RESIDUES = Pattern.compile("[A-Za-z0-3.*?~-]++");

  private final Lines lines;
  private final int longest;
  private final FileReport report;
  private final LongText wrapped = new LongText();

  public FastqRecords(Lines lines, FileLimits limits, FileReport report) {
    this.lines = lines;
    this.longest = limits.sequence();
    this.report = report;
  }

  public static boolean recognises(List<String> lines) {
    return lines.get(0).startsWith("@")
        && lines.size() > 1
        && (ColumnNames.looksLikeSequence(lines.get(1))
            || (lines.size() > 3 && lines.get(2).startsWith("+"))
            || lines.stream()
                .skip(1)
                .dropWhile(RESIDUES.asMatchPredicate())
                .limit(1)
                .anyMatch(line -> line.startsWith("+")));
  }

  @Override
  public List<Header.Field> fields() {
    return Records.sequenceFields(Header.Kind.TEXT);
  }

  @Override
  public long passed() {
    return lines.passed();
  }

  @Override
  public Optional<List<Cell>> next() throws IOException {
    lines.expectTitles('@');
    if (!lines.skipBlank()) {
      return Optional.empty();
    }
    long start = lines.number();
    String marked = Lines.stripped(lines.current());
    if (!marked.startsWith("@")) {
      throw report.fault(
          start, "should start a FASTQ record with @, but holds " + FileReport.quoted(marked));
    }
    String title = Lines.stripped(marked.substring(1));
    int idEnd = Words.firstSpace(title);
    String id = title.substring(0, idEnd);
    String sequence = sequence(start);
    String again = Lines.stripped(Lines.stripped(lines.current()).substring(1));
    if (!again.isEmpty() && !again.substring(0, Words.firstSpace(again)).equalsIgnoreCase(id)) {
      throw report.fault(lines.number(), "names another FASTQ record than line " + start + " does");
    }
    skipQualities(sequence.length(), start);
    if (sequence.isEmpty()) {
      report.warn(start, "A record has no sequence, and counts as one of length 0");
    }
    return Optional.of(
        List.of(
            new Cell.Text(id),
            new Cell.Text(Lines.stripped(title.substring(idEnd))),
            new Cell.Text(sequence)));
  }

  /** Reads up to the line that starts with +. */
  private String sequence(long start) throws IOException {
    String first = "";
    while (lines.advance()) {
      String line = Lines.stripped(lines.current());
      if (line.startsWith("+")) {
        return wrapped.length() == 0 ? first : wrapped.take();
      }
      if (line.indexOf('@') >= 0 || line.indexOf(' ') >= 0 || line.indexOf('\t') >= 0) {
        throw report.fault(
            lines.number(),
            "should hold a FASTQ record's bases or its line +, but holds "
                + FileReport.quoted(line));
      }
      long length = Math.max(first.length(), wrapped.length()) + line.length();
      if (length > longest) {
        throw report.fault(
            lines.number(), "gives a sequence " + FileLimits.beyond(longest, "symbols"));
      }
      HeapRoom.require(2 * length, lines.number(), report);
      if (first.isEmpty()) {
        first = line;
      } else {
        wrapped.add(wrapped.length() == 0 ? first : "");
        wrapped.add(line);
      }
    }
    throw cutShort(start);
  }

  private void skipQualities(int bases, long start) throws IOException {
    lines.expectTitles(Lines.NO_TITLES);
    long qualities = 0;
    while (qualities < bases) {
      if (!lines.advance()) {
        throw cutShort(start);
      }
      qualities += Lines.stripped(lines.current()).length();
    }
    if (qualities > bases) {
      throw report.fault(
          start, "starts a FASTQ record whose " + bases + " bases do not have one quality each");
    }
    lines.expectTitles('@');
    lines.advance();
  }

  private BadInput cutShort(long start) {
    return report.fault(
        start, "starts a FASTQ record that is cut short; download or copy the file again");
  }
}
