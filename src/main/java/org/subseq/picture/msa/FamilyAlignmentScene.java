package org.subseq.picture.msa;

import static org.subseq.picture.UserText.number;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.Style;

/**
 * A family's alignment. Its picture has a caption, a profile along the whole alignment, and the
 * rows in blocks as far as they fit.
 *
 * @param rows all members, or an even sample of {@link #MOST_LETTERS}
 */
public record FamilyAlignmentScene(
    FamilyColumns family, String method, String note, List<MemberRow> rows) implements Scene {
  public static final SceneKind KIND =
      new SceneKind("family alignment", 2, FamilyAlignmentScene::read);

  /** The most rows that a picture has room for. */
  public static final int MOST_ROWS = 45;

  /** Trades the members that the viewer has against its memory and the size of a saved workflow. */
  public static final int MOST_LETTERS = 10_000_000;

  public static final char GAP = '-';

  /**
   * One member.
   *
   * @param aligned a code point for each column, as the columns' summaries have it
   * @param motifs the indices of the family's motifs that anchor it
   * @param reversed whether it is the other strand of what the user gave
   */
  public record MemberRow(String name, String aligned, List<Integer> motifs, boolean reversed) {
    SceneData data() {
      return new SceneData()
          .with("name", name)
          .with("aligned", aligned)
          .with("motifs", motifs)
          .with("reversed", reversed);
    }
  }

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return family.title() + ". " + summary();
  }

  @Override
  public Drawing draw() {
    Drawing drawing = new Drawing();
    drawing.title(family.title());
    drawing.paragraph(summary(), Style.BODY);
    if (!note.isEmpty()) {
      drawing.paragraph(note, Style.REMARK);
    }
    new MemberBlocks(sample(), drawing).draw();
    return drawing;
  }

  /** Returns the scene with as many rows as a picture has room for. */
  private FamilyAlignmentScene sample() {
    int shown = Math.min(MOST_ROWS, rows.size());
    List<MemberRow> even =
        IntStream.range(0, shown)
            .mapToObj(row -> rows.get((int) ((long) row * rows.size() / shown)))
            .toList();
    return new FamilyAlignmentScene(family, method, note, even);
  }

  private String summary() {
    int width = family.columns().size();
    long alike =
        family.columns().stream()
            .filter(column -> column.consensus().count() == family.members())
            .count();
    return "%s %s in %s %s, %s the same in all (method: %s)"
        .formatted(
            number(family.members()),
            family.members() == 1 ? "member" : "members",
            number(width),
            width == 1 ? "column" : "columns",
            number(alike),
            method);
  }

  @Override
  public SceneData data() {
    return new SceneData()
        .with("summary", summary())
        .with("note", note)
        .with("family", family.data())
        .with("rows", rows.stream().map(MemberRow::data).toList());
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    family.write(output);
    output.text(method);
    output.text(note);
    output.list(
        rows,
        row -> {
          output.text(row.name);
          output.text(row.aligned);
          output.list(row.motifs, motif -> output.number(motif));
          output.flag(row.reversed);
        });
  }

  private static FamilyAlignmentScene read(SceneInput input, int version) throws IOException {
    return new FamilyAlignmentScene(
        FamilyColumns.read(input),
        input.text(),
        input.text(),
        input.list(
            () ->
                new MemberRow(
                    input.text(),
                    input.text(),
                    input.list(() -> (int) input.number()),
                    version > 1 && input.flag())));
  }
}
