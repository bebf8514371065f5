package org.subseq.io.interval;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.annotation.AnnotatedRecords;
import org.subseq.io.annotation.AnnotatedSequence;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;
import org.subseq.io.text.LongText;
import org.subseq.sequence.Words;

/**
 * GFF3 and GTF: a record for each sequence that the file annotates. Lines may come in any order, so
 * the file is read at once. Unless it ends with the bases, as FASTA, it can only give genes.
 */
public final class GffRecords extends AnnotatedRecords {
  private static final Pattern VERSION = Pattern.compile("(?i)\"?##g[ft]f-version");

  /** A first line with a damaged position is no title. */
  private static final Pattern SHAPE = Pattern.compile("([^\\t]*+\\t){6}[-+.]\\t[012.]\\t");

  private static final Pattern REGION =
      Pattern.compile("(?i)##sequence-region\\s++(\\S++)\\s++\\d++\\s++(\\d{1,15})");

  /** What is known of one annotated sequence. */
  private final class Landmark {
    private final String id;
    private final long line = lines.number();
    private final GffFeatures features = new GffFeatures(!content.features().isEmpty(), room);
    private final LongText residues = new LongText();
    private String description = "";
    private long statedLength;
    private long length;
    private boolean circular;

    Landmark(String id) {
      this.id = id;
      room.take(10L * HeapRoom.OBJECT, line);
    }
  }

  private final Lines lines;
  private final int longest;
  private final HeapRoom room;
  private final Deque<Landmark> rest;
  private final int size;
  private boolean withBases;

  public GffRecords(Lines lines, Content content, FileLimits limits, FileReport report)
      throws IOException {
    super(content, report);
    this.lines = lines;
    longest = limits.sequence();
    room = new HeapRoom(report);
    Map<String, Landmark> landmarks = new LinkedHashMap<>();
    lines.expectTitles('>');
    while (!lines.ended()) {
      String line = Lines.stripped(lines.current());
      if (line.startsWith(">")) {
        readBases(Lines.stripped(line.substring(1)), landmarks);
      } else {
        take(line, landmarks);
        lines.advance();
      }
    }
    rest = new ArrayDeque<>(landmarks.values());
    size = Math.max(1, rest.size());
  }

  /**
   * Returns whether some lines start an annotation.
   *
   * @param above the lines before them
   */
  public static boolean recognises(List<String> lines, List<String> above) {
    return VERSION.matcher(lines.get(0)).lookingAt()
        || ((GffLine.parse(lines.get(0)).isPresent() || SHAPE.matcher(lines.get(0)).lookingAt())
            && above.stream().noneMatch(Columns::namesSequences));
  }

  @Override
  public long passed() {
    return lines.passed() / size * (size - rest.size());
  }

  @Override
  protected boolean givesGenes() {
    return content.genes() || !withBases;
  }

  @Override
  protected String withoutResidues() {
    return "The FASTA part of the GFF file lacks an annotated sequence, which is therefore missing";
  }

  @Override
  protected Optional<AnnotatedSequence> read() {
    return Optional.ofNullable(rest.poll()).map(this::finish);
  }

  private AnnotatedSequence finish(Landmark landmark) {
    if (landmark.length > 0 && landmark.length < landmark.statedLength) {
      report.warn(landmark.line, "A sequence is shorter than its line ##sequence-region says");
    }
    long length = Math.max(landmark.length, landmark.statedLength);
    return new AnnotatedSequence(
        landmark.id,
        landmark.description,
        landmark.circular,
        false,
        landmark.residues.length() == landmark.length ? landmark.residues.take() : "",
        landmark.features.finish(landmark.circular ? length : 0),
        landmark.line);
  }

  private void take(String text, Map<String, Landmark> landmarks) {
    if (text.startsWith("#") || text.startsWith("\"#")) {
      if (text.startsWith("##DNA ") || text.startsWith("##Protein ")) {
        report.warn(lines.number(), "A sequence in the comments of GFF2 was left out; use GFF3");
      }
      Matcher region = REGION.matcher(text);
      if (region.lookingAt()) {
        landmarks.computeIfAbsent(GffLine.decoded(region.group(1)), Landmark::new).statedLength =
            Long.parseLong(region.group(2));
      }
      return;
    }
    if (Columns.isEmpty(text) || text.startsWith("track ") || text.startsWith("browser ")) {
      return;
    }
    GffLine line = GffLine.of(GffLine.columns(text, lines.number(), report));
    Landmark landmark = landmarks.computeIfAbsent(line.sequence(), Landmark::new);
    if (line.attribute("is_circular").filter("true"::equalsIgnoreCase).isPresent()) {
      landmark.circular = true;
      landmark.statedLength = Math.max(landmark.statedLength, line.part().high());
    }
    landmark.features.add(line, lines.number());
    if (landmark.features.size() > FileLimits.GENES) {
      throw report.fault(
          lines.number(), "gives a sequence " + FileLimits.beyond(FileLimits.GENES, "features"));
    }
  }

  /** Reads a FASTA record. EMBOSS starts the next annotation below it. */
  private void readBases(String title, Map<String, Landmark> landmarks) throws IOException {
    int idEnd = Words.firstSpace(title);
    Landmark landmark = landmarks.computeIfAbsent(title.substring(0, idEnd), Landmark::new);
    if (landmark.length > 0) {
      throw report.fault(
          lines.number(), "gives a second sequence the name " + FileReport.quoted(landmark.id));
    }
    landmark.description = Lines.stripped(title.substring(idEnd));
    withBases = true;
    while (lines.advance()) {
      String line = Lines.stripped(lines.current());
      if (line.startsWith(">") || line.startsWith("#") || line.indexOf('\t') >= 0) {
        return;
      }
      if (line.indexOf('>') >= 0) {
        throw report.fault(
            lines.number(), "has > inside a sequence; start its record on a new line");
      }
      String bases = line.replace(" ", "").toUpperCase(Locale.ROOT);
      landmark.length += bases.length();
      if (keepsResidues(landmark.length)) {
        if (landmark.length > longest) {
          throw report.fault(
              lines.number(), "gives a sequence " + FileLimits.beyond(longest, "symbols"));
        }
        room.take(bases.length(), lines.number());
        landmark.residues.add(bases);
      }
    }
  }
}
