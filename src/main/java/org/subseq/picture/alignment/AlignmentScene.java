package org.subseq.picture.alignment;

import static org.subseq.picture.UserText.number;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.sequence.Sequence;

/**
 * A scored alignment of two sequences. Its picture has a caption, a legend, a profile of identity
 * along the whole alignment, and the columns in blocks as far as they fit.
 *
 * @param score empty if there is no alignment
 * @param columns one of this class's five characters for each column
 * @param confidence a {@link #confidenceMark} for each column, or nothing
 */
public record AlignmentScene(
    String title,
    List<AlignedSequence> sequences,
    boolean tokens,
    OptionalLong score,
    String scoring,
    String note,
    String columns,
    String confidence,
    List<MotifColumns> motifs)
    implements Scene {
  public static final SceneKind KIND =
      new SceneKind("alignment", 1, (input, version) -> read(input));

  /** The scoring whose score is the number of differences. */
  public static final String DIFFERENCES = "differences";

  public static final char IDENTICAL = '|';

  /** A pair of different symbols with a score above 0. */
  public static final char SIMILAR = ':';

  public static final char DIFFERENT = '.';
  public static final char ONLY_FIRST = '1';
  public static final char ONLY_SECOND = '2';

  private static final int WIDEST_NAME = 170;

  /** The marks of 0, 0.1, … 1, as HMMER writes them. */
  private static final String TENTHS = "0123456789*";

  /**
   * A sequence as the solver saw it.
   *
   * @param reversed whether it is the other strand of what the user gave
   * @param start its first position in the alignment, from 0
   */
  public record AlignedSequence(String name, Sequence sequence, boolean reversed, long start) {
    SceneData data() {
      return new SceneData()
          .with("name", name)
          .with("sequence", sequence)
          .with("reversed", reversed)
          .with("start", start);
    }

    /** Returns the number by which the user knows a position: from 1, on the strand as given. */
    long number(long position) {
      return reversed ? sequence.length() - position : position + 1;
    }
  }

  /** The columns of a motif; the end is exclusive. */
  public record MotifColumns(String label, int from, int to) {
    /** Returns at most so many motifs, from left to right. */
    public static List<MotifColumns> longest(List<MotifColumns> motifs, int most) {
      return motifs.stream()
          .sorted(Comparator.comparingInt(motif -> motif.from - motif.to))
          .limit(most)
          .sorted(Comparator.comparingInt(MotifColumns::from))
          .toList();
    }

    /** Returns it as the viewer takes it. */
    public List<Object> data() {
      return List.of(label, from, to);
    }
  }

  /** Returns a probability to the nearest tenth, as a digit or a star; for a gap, a dot. */
  public static char confidenceMark(char column, double probability) {
    return isPair(column) ? TENTHS.charAt((int) Math.round(10 * probability)) : '.';
  }

  public static boolean isPair(char column) {
    return column != ONLY_FIRST && column != ONLY_SECOND;
  }

  /** Returns the share of the columns that pair identical symbols, if there is any column. */
  public OptionalDouble identity() {
    return columns.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(share(IDENTICAL, 0, columns.length()));
  }

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return title + ". " + summary();
  }

  @Override
  public Drawing draw() {
    Drawing drawing = new Drawing();
    drawing.title(title);
    drawing.paragraph(summary(), Style.BODY);
    if (!note.isEmpty()) {
      drawing.paragraph(note, Style.REMARK);
    }
    if (!columns.isEmpty()) {
      AlignmentLegend legend = new AlignmentLegend(this);
      ShortNames names =
          new ShortNames(
              sequences.stream().map(AlignedSequence::name).toList(), Style.LABEL, WIDEST_NAME);
      ColumnBlocks blocks = new ColumnBlocks(this, names, legend, drawing);
      legend.draw(drawing);
      if (blocks.count() > 1) {
        new IdentityProfile(this, legend, drawing).draw();
      }
      blocks.draw();
      names.spellOut(drawing);
    }
    drawing.grow(Drawing.MARGIN / 2.0);
    return drawing;
  }

  @Override
  public SceneData data() {
    return new SceneData()
        .with("title", title)
        .with("summary", summary())
        .with("note", note)
        .with("sequences", sequences.stream().map(AlignedSequence::data).toList())
        .with("columns", columns)
        .with("confidence", confidence)
        .with("motifs", motifs.stream().map(MotifColumns::data).toList());
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    output.text(title);
    output.list(
        sequences,
        each -> {
          output.text(each.name());
          output.sequence(each.sequence());
          output.flag(each.reversed());
          output.number(each.start());
        });
    output.flag(tokens);
    output.number(score);
    for (String text : List.of(scoring, note, columns, confidence)) {
      output.text(text);
    }
    output.list(
        motifs,
        motif -> {
          output.text(motif.label());
          output.number(motif.from());
          output.number(motif.to());
        });
  }

  private static AlignmentScene read(SceneInput input) throws IOException {
    return new AlignmentScene(
        input.text(),
        input.list(
            () ->
                new AlignedSequence(input.text(), input.sequence(), input.flag(), input.number())),
        input.flag(),
        input.optionalNumber(),
        input.text(),
        input.text(),
        input.text(),
        input.text(),
        input.list(
            () -> new MotifColumns(input.text(), (int) input.number(), (int) input.number())));
  }

  /** Returns whether a column holds a symbol of the first sequence (0) or of the second (1). */
  boolean has(int sequence, int column) {
    return columns.charAt(column) != (sequence == 0 ? ONLY_SECOND : ONLY_FIRST);
  }

  /** Returns the first and last position of a motif in a sequence, as the user knows them. */
  String place(MotifColumns motif, int sequence) {
    AlignedSequence own = sequences.get(sequence);
    long start = own.start + symbols(sequence, 0, motif.from);
    long end = start + symbols(sequence, motif.from, motif.to);
    return UserText.range(own.number(start), own.number(end - 1));
  }

  private long symbols(int sequence, int from, int to) {
    return IntStream.range(from, to).filter(column -> has(sequence, column)).count();
  }

  /** Returns a pair's probability to the nearest tenth, and 0 for a gap. */
  double probability(int column) {
    return Math.max(0, TENTHS.indexOf(confidence.charAt(column))) / 10.0;
  }

  /** Returns the share of one kind in a range of columns. */
  double share(char kind, int from, int to) {
    int count = 0;
    for (int column = from; column < to; column++) {
      count += columns.charAt(column) == kind ? 1 : 0;
    }
    return (double) count / (to - from);
  }

  private String summary() {
    if (score.isEmpty()) {
      return "There is no alignment";
    }
    long points = score.getAsLong();
    boolean counts = scoring.equals(DIFFERENCES);
    String scored =
        counts
            ? number(points) + (points == 1 ? " difference" : " differences")
            : "Score " + number(points) + " (" + scoring + ")";
    if (columns.isEmpty()) {
      return counts ? scored : scored + ": nothing is aligned";
    }
    int length = columns.length();
    return scored
        + ". "
        + number(length)
        + (length == 1 ? " column: " : " columns: ")
        + percent(share(IDENTICAL, 0, length))
        + " identical, "
        + percent(share(ONLY_FIRST, 0, length) + share(ONLY_SECOND, 0, length))
        + " gaps"
        + (sequences.get(0).reversed() ? ". The first sequence's other strand is shown" : "")
        + (sequences.get(1).reversed() ? ". The second sequence's other strand is shown" : "");
  }

  /** Rounding must not make a part look like the whole, or like nothing. */
  private static String percent(double share) {
    long percent = Math.round(100 * share);
    if (percent == 100 && share < 1) {
      return "over 99%";
    }
    return percent == 0 && share > 0 ? "under 1%" : percent + "%";
  }
}
