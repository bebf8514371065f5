package org.subseq.io.flatfile;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.annotation.AnnotatedRecords;
import org.subseq.io.annotation.AnnotatedSequence;
import org.subseq.io.annotation.Feature;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;
import org.subseq.io.text.LongText;
import org.subseq.sequence.Words;

/**
 * What GenBank and EMBL share: records from a first line to {@code //}, with features and residues.
 */
abstract class FlatRecords extends AnnotatedRecords {
  /** What programs write where a record has no accession. */
  private static final Pattern NO_ID =
      Pattern.compile(
          "(?i)(unknown.*|<unknown.*|unspecified|none|null|n/?a|x{3,}|urn\\..*)?[\\d.;]{0,3}");

  /** Lines that only a record has, in either format. */
  private static final Pattern INSIDE =
      Pattern.compile("(?i)ORIGIN\\s*+$|FEATURES\\s++Location|SQ {3}Sequence|.{0,3}LOCUS\\s.* bp ");

  protected final Lines lines;
  private final String format;
  private final String keyword;
  private final int longest;

  /**
   * Starts before the first record.
   *
   * @param format what messages call it
   * @param keyword the word that starts a record
   */
  FlatRecords(
      String format,
      String keyword,
      Lines lines,
      Content content,
      FileLimits limits,
      FileReport report) {
    super(content, report);
    this.format = format;
    this.keyword = keyword;
    this.lines = lines;
    longest = limits.sequence();
  }

  abstract boolean starts(String line);

  /** Returns a record that has taken its first line. */
  abstract Entry begin(String line);

  @Override
  public final long passed() {
    return lines.passed();
  }

  @Override
  protected final Optional<AnnotatedSequence> read() throws IOException {
    boolean first = lines.number() == 0;
    while (!starts(lines.current())) {
      passOver(Lines.stripped(lines.current()), first);
      if (!lines.advance()) {
        return Optional.empty();
      }
    }
    Entry entry = begin(lines.current());
    while (lines.advance() && !entry.endsAt(lines.current())) {
      if (!lines.current().isBlank()) {
        entry.take(lines.current());
      }
    }
    return Optional.of(entry.finish());
  }

  private void passOver(String line, boolean first) {
    if (starts(line)) {
      throw report.fault(
          lines.number(),
          "starts an indented " + format + " record; " + keyword + " must begin its line");
    }
    if (INSIDE.matcher(line).lookingAt()) {
      throw report.fault(
          lines.number(),
          "belongs to a record that does not start as %s does, with a line %s; mend it, and keep one format a file"
              .formatted(format, keyword));
    }
    if (line.startsWith(">")) {
      throw report.fault(
          lines.number(),
          "starts a FASTA record among " + format + " records; keep one format a file");
    }
    if (!first && !line.isEmpty() && !line.equals("//")) {
      report.warn(lines.number(), "Text outside the " + format + " records was left out");
    }
  }

  /** One record, which a format fills line by line. */
  abstract class Entry {
    final long start = lines.number();
    final LongText definition = new LongText();
    OptionalLong statedLength = OptionalLong.empty();
    long length;
    String name = "";
    String accession = "";
    String version = "";
    boolean circular;
    boolean protein;
    boolean inResidues;
    private final FeatureTable features = new FeatureTable(content.translate(), report);
    private final LongText residues = new LongText();

    /** Takes a line that is not blank. */
    abstract void take(String line);

    /** Returns the description, from the text of its lines. */
    String description(String text) {
      return text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    }

    /** Returns the record's name, once its length is known. */
    String name() {
      return name;
    }

    final void addDefinition(String text) {
      if (definition.length() > FileLimits.TITLE) {
        throw report.fault(
            lines.number(),
            "gives a description " + FileLimits.beyond(FileLimits.TITLE, "characters"));
      }
      definition.add(" " + text.strip());
    }

    final void addFeatureLine(String line) {
      if (keepsFeatures()) {
        features.add(line, lines.number());
      }
    }

    final void addResidues(String line) {
      if (line.indexOf('>') >= 0 || line.indexOf('/') >= 0) {
        throw report.fault(
            lines.number(), "has > or / among a record's residues; end the record with a line //");
      }
      char[] letters = line.toCharArray();
      int count = 0;
      for (char c : letters) {
        if (!Words.isSpace(c) && (c < '0' || c > '9')) {
          letters[count++] = c;
        }
      }
      length += count;
      long expected = Math.max(length, statedLength.orElse(0));
      if (keepsResidues(expected)) {
        if (expected > longest && !content.genes()) {
          throw report.fault(
              start, "starts a sequence of " + FileLimits.beyond(longest, "symbols"));
        }
        HeapRoom.require(2 * length, lines.number(), report);
        residues.add(new String(letters, 0, count).toUpperCase(Locale.ROOT));
      }
    }

    private boolean endsAt(String line) {
      return line.startsWith("//")
          || (inResidues && line.strip().equals("//"))
          || (!line.startsWith(" ") && starts(line));
    }

    private AnnotatedSequence finish() {
      boolean lengthAgrees = statedLength.orElse(length) == length;
      if (!lines.current().stripLeading().startsWith("//") && (length == 0 || !lengthAgrees)) {
        throw report.fault(
            start,
            "starts a record that is cut short, without its closing //; download or copy the file"
                + " again");
      }
      if (length > 0 && !lengthAgrees && !content.genes()) {
        report.warn(start, "A sequence's length is not the one in its " + keyword + " line");
      }
      List<String> ids = Stream.of(version, accession, name()).toList();
      String id = ids.stream().filter(NO_ID.asMatchPredicate().negate()).findFirst().orElse(name());
      List<String> own = ids.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
      List<Feature> found =
          features.finish(
              length > 0 ? length : statedLength.orElse(0),
              other -> own.contains(other) || (version.isEmpty() && own.contains(bare(other))),
              key ->
                  Feature.isAboutGene(key)
                      || (content.names().standard() && key.equals("source"))
                      || content.features().stream().anyMatch(key::equalsIgnoreCase));
      String letters = residues.length() == length ? residues.take() : "";
      String description = description(definition.take().strip());
      return new AnnotatedSequence(id, description, circular, protein, letters, found, start);
    }

    private static String bare(String accession) {
      return accession.replaceFirst("\\.\\d+$", "");
    }
  }
}
