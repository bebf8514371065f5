package org.subseq.io.flatfile;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.annotation.GeneOrder;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.LongText;
import org.subseq.io.text.Records;
import org.subseq.sequence.Words;

/**
 * GenBank and GenPept flat files. A record gives what its FASTA download would (accession with
 * version, definition, residues in upper case), or in place of the residues its {@link GeneOrder}.
 */
public final class GenBankRecords implements Records {
  /** Joined files may leave the last record's end, or a byte-order mark, in front. */
  private static final Pattern LOCUS = Pattern.compile("(//)?\\uFEFF?LOCUS[ \\t]");

  private static final Pattern LENGTH = Pattern.compile("\\s(\\d{1,18})\\s++(bp|aa)\\b");

  private final Lines lines;
  private final boolean genes;
  private final int longest;
  private final FileReport report;

  public GenBankRecords(Lines lines, boolean genes, FileLimits limits, FileReport report) {
    this.lines = lines;
    this.genes = genes;
    this.longest = limits.sequence();
    this.report = report;
  }

  /** The word alone does not suffice, since a table may have a column of that name. */
  public static boolean startsRecord(String line) {
    return LOCUS.matcher(line).lookingAt()
        && (LENGTH.matcher(line).find() || line.contains("LOCUS   "));
  }

  @Override
  public List<Header.Field> fields() {
    return Records.sequenceFields(genes ? Header.Kind.LIST : Header.Kind.TEXT);
  }

  @Override
  public long passed() {
    return lines.passed();
  }

  @Override
  public Optional<List<Cell>> next() throws IOException {
    boolean first = lines.number() == 0;
    while (!startsRecord(lines.current())) {
      String line = Lines.stripped(lines.current());
      if (startsRecord(line)) {
        throw report.fault(
            lines.number(), "starts an indented GenBank record; LOCUS must begin its line");
      }
      if (!first && line.startsWith(">")) {
        throw report.fault(
            lines.number(), "starts a FASTA record among GenBank records; keep one format a file");
      }
      if (!first && !line.isEmpty() && !line.equals("//")) {
        report.warn(lines.number(), "Text outside the GenBank records was left out");
      }
      if (!lines.advance()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Entry().read());
  }

  /** One record, from its LOCUS line to {@code //}. */
  private final class Entry {
    private final long start = lines.number();
    private final FeatureTable features = new FeatureTable(report);
    private final LongText definition = new LongText();
    private final LongText residues = new LongText();
    private OptionalLong statedLength = OptionalLong.empty();
    private long length;
    private String section = "";
    private String name = "";
    private String accession = "";
    private String version = "";

    List<Cell> read() throws IOException {
      startSection(lines.current().substring(lines.current().indexOf("LOCUS")));
      while (lines.advance() && !atEnd()) {
        take(lines.current());
      }
      boolean lengthAgrees = statedLength.orElse(length) == length;
      if (!lines.current().stripLeading().startsWith("//") && (length == 0 || !lengthAgrees)) {
        throw report.fault(
            start,
            "starts a GenBank record that is cut short, without its closing //; download or copy"
                + " the file again");
      }
      if (length > 0 && !lengthAgrees && !genes) {
        report.warn(start, "A sequence's length is not the one in its LOCUS line");
      }
      String id =
          Stream.of(version, accession, name)
              .filter(word -> !word.isEmpty() && !word.equals(".") && !word.equals("unknown"))
              .findFirst()
              .orElse("");
      String description = definition.take().strip().replaceFirst("\\.$", "");
      return List.of(new Cell.Text(id), new Cell.Text(description), genes ? order() : sequence());
    }

    private boolean atEnd() {
      String line = lines.current();
      return line.startsWith("//")
          || (section.equals("ORIGIN") && line.strip().equals("//"))
          || (!line.startsWith(" ") && startsRecord(line));
    }

    private void take(String line) {
      if (line.isBlank()) {
        return;
      }
      // Position numbers of nine digits, and pasted ones, start in the first column.
      if (!Words.isSpace(line.charAt(0))
          && (!section.equals("ORIGIN") || line.startsWith("CONTIG"))) {
        startSection(line);
        return;
      }
      switch (section) {
        case "DEFINITION" -> definition.add(" " + line.strip());
        case "ORIGIN" -> addResidues(line);
        case "FEATURES" -> {
          if (genes) {
            features.add(line, lines.number());
          }
        }
        default -> {}
      }
    }

    private void startSection(String line) {
      String[] words = line.split("\\s+", 3);
      String first = words.length > 1 ? words[1] : "";
      section = words[0];
      switch (section) {
        case "LOCUS" -> {
          name = first;
          Matcher stated = LENGTH.matcher(line);
          if (stated.find()) {
            statedLength = OptionalLong.of(Long.parseLong(stated.group(1)));
          }
        }
        case "DEFINITION" -> definition.add(line.substring(section.length()).strip());
        case "ACCESSION" -> accession = first;
        case "VERSION" -> version = first;
        default -> {}
      }
    }

    private void addResidues(String line) {
      char[] letters = line.toCharArray();
      int count = 0;
      for (char c : letters) {
        if (!Words.isSpace(c) && (c < '0' || c > '9')) {
          letters[count++] = c;
        }
      }
      if (line.indexOf('>') >= 0 || line.indexOf('/') >= 0) {
        throw report.fault(
            lines.number(),
            "has > or / among a GenBank record's residues; end the record with a line //");
      }
      length += count;
      if (genes) {
        return;
      }
      if (Math.max(length, statedLength.orElse(0)) > longest) {
        throw report.fault(start, "starts a sequence of " + FileLimits.beyond(longest, "symbols"));
      }
      residues.add(new String(letters, 0, count).toUpperCase(Locale.ROOT));
    }

    private Cell sequence() {
      if (length == 0) {
        report.warn(
            start,
            "A GenBank record holds no sequence, which is therefore missing; download it as"
                + " \"GenBank (full)\" or as FASTA");
        return Cell.MISSING;
      }
      return new Cell.Text(residues.take());
    }

    private Cell order() {
      List<String> order = GeneOrder.of(features.finish(), report);
      if (order.isEmpty()) {
        report.warn(start, "A GenBank record names no genes, so its gene order is missing");
        return Cell.MISSING;
      }
      return new Cell.Items(order);
    }
  }
}
