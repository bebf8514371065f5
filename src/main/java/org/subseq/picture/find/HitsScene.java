package org.subseq.picture.find;

import static org.subseq.picture.UserText.number;

import java.io.IOException;
import java.util.List;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.Style;
import org.subseq.sequence.Sequence;

/**
 * The hits in one sequence.
 *
 * @param letters the sequence, or nothing if it is longer than {@link #LONGEST}
 * @param hits from left to right, at most {@link #MOST_HITS}
 * @param total counts those that are left out too
 */
public record HitsScene(
    String name, long length, List<Sequence> letters, List<Site> hits, long total)
    implements Scene {
  public static final SceneKind KIND = new SceneKind("hits", 1, (input, version) -> read(input));

  /** These two trade what a view shows against the size of a saved workflow or a report. */
  public static final int LONGEST = 5_000_000;

  public static final int MOST_HITS = 20_000;

  private static final int BAR = 16;

  /**
   * A hit, from 0 and without its end.
   *
   * @param index the motif's place among those searched, which gives it one colour in all sequences
   */
  public record Site(String motif, long start, long end, boolean reverse, long index) {}

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return name + ". " + summary();
  }

  @Override
  public Drawing draw() {
    Drawing drawing = new Drawing();
    drawing.title(name);
    drawing.paragraph(summary(), Style.BODY);
    Axis axis = new Axis(Drawing.MARGIN, Drawing.RIGHT - Drawing.MARGIN, length);
    axis.ruler(drawing, length, false, true);
    drawing.box(axis.left(), drawing.height(), axis.width(), BAR, Palette.REST);
    for (Site hit : hits) {
      double width = Math.max(1, axis.x(hit.end) - axis.x(hit.start));
      drawing.box(axis.x(hit.start), drawing.height(), width, BAR, Palette.SOLUTION);
    }
    drawing.grow(BAR + Drawing.MARGIN);
    return drawing;
  }

  @Override
  public SceneData data() {
    List<?> sites =
        hits.stream()
            .map(hit -> List.of(hit.motif, hit.start, hit.end, hit.reverse, hit.index))
            .toList();
    return new SceneData()
        .with("title", name)
        .with("summary", summary())
        .with("length", length)
        .with("letters", letters)
        .with("hits", sites);
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    output.text(name);
    output.number(length);
    output.list(letters, output::sequence);
    output.list(
        hits,
        hit -> {
          output.text(hit.motif);
          output.number(hit.start);
          output.number(hit.end);
          output.flag(hit.reverse);
          output.number(hit.index);
        });
    output.number(total);
  }

  private static HitsScene read(SceneInput input) throws IOException {
    return new HitsScene(
        input.text(),
        input.number(),
        input.list(input::sequence),
        input.list(
            () ->
                new Site(
                    input.text(), input.number(), input.number(), input.flag(), input.number())),
        input.number());
  }

  private String summary() {
    return number(total)
        + (total == 1 ? " hit in " : " hits in ")
        + number(length)
        + (length == 1 ? " symbol" : " symbols")
        + (hits.size() < total ? "; the first " + number(hits.size()) + " are drawn" : "");
  }
}
