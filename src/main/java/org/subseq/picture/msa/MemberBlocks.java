package org.subseq.picture.msa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;
import org.subseq.picture.msa.FamilyAlignmentScene.MemberRow;

/** The rows of a family's alignment in blocks, shaded by conservation, below an overview. */
final class MemberBlocks {
  private static final double LEFT = Drawing.MARGIN + 228;
  private static final double CELL = 8;
  private static final int LINE = 13;
  private static final int BAR = 20;
  private static final int MOST_BARS = 240;

  /** The height that all blocks together may have, and what one needs besides its rows. */
  private static final int ROOM = 1380;

  private static final int TRIMMINGS = 46 + 2 * (BAR + 3);

  /** The shares of the members from which a column's commonest letter is shaded. */
  private static final double STRONG = 0.8;

  private static final double WEAK = 0.5;

  private final FamilyAlignmentScene scene;
  private final FamilyColumns family;
  private final Drawing drawing;
  private final List<int[]> letters;
  private final ShortNames names;

  MemberBlocks(FamilyAlignmentScene scene, Drawing drawing) {
    this.scene = scene;
    this.drawing = drawing;
    family = scene.family();
    letters = scene.rows().stream().map(row -> row.aligned().codePoints().toArray()).toList();
    double numbers = Style.NUMBER.width(UserText.number(family.columns().size()));
    names =
        new ShortNames(
            scene.rows().stream().map(MemberRow::name).toList(),
            Style.LABEL,
            LEFT - Drawing.MARGIN - numbers - 12);
  }

  void draw() {
    List<Integer> filled =
        IntStream.range(0, family.columns().size())
            .filter(
                column -> letters.stream().anyMatch(row -> row[column] != FamilyAlignmentScene.GAP))
            .boxed()
            .toList();
    List<ColumnStrip> all = ColumnStrip.of(family, filled, LEFT, CELL);
    int most = ROOM / (TRIMMINGS + LINE * letters.size());
    List<ColumnStrip> shown = new ArrayList<>(ColumnStrip.mostTelling(all, most));
    String shortfall = ColumnStrip.shortfall(shown, all);
    if (most > 1 && most < all.size() && !shown.stream().allMatch(ColumnStrip::hasMotif)) {
      List<ColumnStrip> telling = ColumnStrip.mostTelling(all, most - 1);
      shown = new ArrayList<>(telling);
      shown.add(
          all.stream()
              .filter(strip -> !telling.contains(strip))
              .max(Comparator.comparingDouble(ColumnStrip::differences))
              .orElseThrow());
      shown.sort(Comparator.comparingInt(strip -> strip.columns().get(0)));
      shortfall =
          "Of %s blocks, %d are shown: those with motifs or most conserved, and the one that differs most. "
              .formatted(UserText.number(all.size()), most);
    }
    String sample =
        letters.size() == family.members()
            ? ""
            : "The rows are %d of the %s members, without the columns that only others have. "
                .formatted(letters.size(), UserText.number(family.members()));
    drawing.paragraph(
        shortfall
            + sample
            + "A dark box marks a letter that 80% of the members have, and a pale one half."
            + " A row begins with its position in the member.",
        Style.REMARK);
    family.listMotifs(drawing);
    if (all.size() > 1) {
      overview();
    }
    shown.forEach(this::block);
    names.spellOut(drawing);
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
      String name = names.of(scene.rows().get(row).name());
      drawing.text(Drawing.MARGIN, drawing.height() + LINE - 3, name, Style.LABEL, Anchor.START);
      position(row, strip);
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

  /** Gives the position of a row's first letter in a strip, on the strand as given. */
  private void position(int row, ColumnStrip strip) {
    int from = strip.columns().get(0);
    if (residues(row, from, strip.columns().get(strip.columns().size() - 1) + 1) > 0) {
      long number =
          scene.rows().get(row).reversed()
              ? residues(row, from, family.columns().size())
              : residues(row, 0, from) + 1;
      drawing.text(
          LEFT - 4, drawing.height() + LINE - 3, UserText.number(number), Style.NUMBER, Anchor.END);
    }
  }

  private long residues(int row, int from, int to) {
    return Arrays.stream(letters.get(row), from, to)
        .filter(letter -> letter != FamilyAlignmentScene.GAP)
        .count();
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
