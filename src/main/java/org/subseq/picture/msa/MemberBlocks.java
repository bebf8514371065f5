package org.subseq.picture.msa;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;

/** The rows of a family's alignment in blocks, shaded by conservation, below an overview. */
final class MemberBlocks {
  private static final double LEFT = Drawing.MARGIN + 148;
  private static final double CELL = 9;
  private static final int LINE = 13;
  private static final int BAR = 20;
  private static final int MOST_BARS = 240;

  /** The height that all blocks together may have, and what one needs besides its rows. */
  private static final int ROOM = 1480;

  private static final int TRIMMINGS = 46 + 2 * (BAR + 3);

  /** The shares of the members from which a column's commonest letter is shaded. */
  private static final double STRONG = 0.8;

  private static final double WEAK = 0.5;

  private final FamilyAlignmentScene scene;
  private final FamilyColumns family;
  private final Drawing drawing;
  private final List<int[]> letters;

  MemberBlocks(FamilyAlignmentScene scene, Drawing drawing) {
    this.scene = scene;
    this.drawing = drawing;
    family = scene.family();
    letters = scene.rows().stream().map(row -> row.aligned().codePoints().toArray()).toList();
  }

  void draw() {
    List<Integer> filled =
        IntStream.range(0, family.columns().size())
            .filter(
                column -> letters.stream().anyMatch(row -> row[column] != FamilyAlignmentScene.GAP))
            .boxed()
            .toList();
    List<ColumnStrip> all = ColumnStrip.of(family, filled, LEFT, CELL);
    List<ColumnStrip> shown =
        ColumnStrip.mostTelling(all, ROOM / (TRIMMINGS + LINE * letters.size()));
    String sample =
        letters.size() == family.members()
            ? ""
            : "The rows are %d of the %s members, without the columns that only others have. "
                .formatted(letters.size(), UserText.number(family.members()));
    drawing.paragraph(
        ColumnStrip.shortfall(shown, all)
            + sample
            + "A dark box marks a letter that 80% of the members have, and a pale one half.",
        Style.REMARK);
    if (all.size() > 1) {
      overview();
    }
    shown.forEach(this::block);
  }

  private void overview() {
    int width = family.columns().size();
    Axis axis = new Axis(LEFT, Drawing.RIGHT - LEFT - 20, width);
    for (MotifColumns motif : family.motifs()) {
      double length = Math.max(3, axis.x(motif.to()) - axis.x(motif.from()));
      drawing.box(axis.x(motif.from()), drawing.height(), length, 6, family.colour(motif));
    }
    drawing.grow(8);
    int bars = Math.min(MOST_BARS, width);
    int[] starts =
        IntStream.rangeClosed(0, bars).map(bar -> (int) ((long) bar * width / bars)).toArray();
    tracks(
        bars,
        bar -> Math.rint(axis.x(starts[bar])),
        (bar, value) ->
            IntStream.range(starts[bar], starts[bar + 1]).mapToDouble(value).average().orElse(0));
    axis.ruler(drawing, width, false, false);
    drawing.grow(Drawing.MARGIN);
  }

  private void block(ColumnStrip strip) {
    strip.head(drawing);
    for (int row = 0; row < letters.size(); row++) {
      String name = Style.LABEL.fit(scene.rows().get(row).name(), LEFT - Drawing.MARGIN - 6);
      drawing.text(Drawing.MARGIN, drawing.height() + LINE - 3, name, Style.LABEL, Anchor.START);
      row(row, strip);
      drawing.grow(LINE);
    }
    drawing.grow(3);
    tracks(
        strip.columns().size(),
        strip::x,
        (bar, value) -> value.applyAsDouble(strip.columns().get(bar)));
    drawing.grow(12);
  }

  private void row(int row, ColumnStrip strip) {
    int[] shades = strip.columns().stream().mapToInt(column -> shade(row, column)).toArray();
    for (int start = 0, end = 1; end <= shades.length; end++) {
      if (end == shades.length || shades[end] != shades[start]) {
        if (shades[start] != Palette.PAPER) {
          drawing.box(strip.x(start), drawing.height(), (end - start) * CELL, LINE, shades[start]);
        }
        start = end;
      }
    }
    // Letters of one colour that follow each other make a smaller file.
    for (int ink : List.of(Palette.INK, Palette.PAPER, Palette.LINK)) {
      for (int index = 0; index < shades.length; index++) {
        int letter = letters.get(row)[strip.columns().get(index)];
        if (ink
            == (letter == FamilyAlignmentScene.GAP ? Palette.LINK : Palette.inkOn(shades[index]))) {
          drawing.letter(
              strip.x(index) + CELL / 2,
              drawing.height() + LINE - 2.5,
              Character.toString(letter),
              ink);
        }
      }
    }
  }

  private int shade(int row, int column) {
    int letter = letters.get(row)[column];
    for (int index : scene.rows().get(row).motifs()) {
      MotifColumns motif = family.motifs().get(index);
      if (letter != FamilyAlignmentScene.GAP && motif.from() <= column && column < motif.to()) {
        return family.colour(motif);
      }
    }
    double share =
        letter == family.columns().get(column).consensus().letter()
            ? family.conservation(column)
            : 0;
    return share >= STRONG
        ? Palette.SOLUTION
        : share >= WEAK ? Palette.tint(Palette.LINK) : Palette.PAPER;
  }

  /** Gives a bar's height, from 0 to 1, given that of each column. */
  private interface BarHeight {
    double of(int bar, IntToDoubleFunction ofColumn);
  }

  private void tracks(int bars, IntToDoubleFunction x, BarHeight height) {
    track("Conservation", Palette.SOLUTION, bars, x, bar -> height.of(bar, family::conservation));
    IntToDoubleFunction confidence = column -> family.columns().get(column).confidence().orElse(0);
    track("Confidence", Palette.LINK, bars, x, bar -> height.of(bar, confidence));
  }

  private void track(
      String label, int colour, int bars, IntToDoubleFunction x, IntToDoubleFunction share) {
    double bottom = drawing.height() + BAR;
    drawing.text(Drawing.MARGIN, bottom - 5, label, Style.REMARK, Anchor.START);
    for (int bar = 0; bar < bars; bar++) {
      double height = BAR * share.applyAsDouble(bar);
      double left = x.applyAsDouble(bar);
      if (height > 0) {
        drawing.box(left, bottom - height, x.applyAsDouble(bar + 1) - left, height, colour);
      }
    }
    drawing.grow(BAR + 3);
  }
}
