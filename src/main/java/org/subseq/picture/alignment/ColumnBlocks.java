package org.subseq.picture.alignment;

import static org.subseq.picture.UserText.number;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.alignment.AlignmentScene.AlignedSequence;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;

/**
 * The columns in numbered blocks, with motifs named above them and confidence as bars below. Of a
 * long alignment it shows the blocks with motifs, and from each part those that differ most.
 */
final class ColumnBlocks {
  private static final int MOST_BLOCKS = 14;
  private static final int LETTER = 11;
  private static final int WIDEST_TOKEN = 90;
  private static final int ROW = 16;
  private static final int BAR = 12;

  /** So many tokens of each sequence decide the width of a column. */
  private static final int SAMPLE = 500;

  private final AlignmentScene scene;
  private final ShortNames names;
  private final AlignmentLegend legend;
  private final Drawing drawing;
  private final double left;
  private final int cell;
  private final int perBlock;

  /** Each sequence's position at the column that is next. */
  private final long[] positions = new long[2];

  private int next;

  ColumnBlocks(AlignmentScene scene, ShortNames names, AlignmentLegend legend, Drawing drawing) {
    this.names = names;
    this.scene = scene;
    this.legend = legend;
    this.drawing = drawing;
    double numbers = 0;
    double symbols = LETTER;
    for (int k = 0; k < 2; k++) {
      AlignedSequence each = scene.sequences().get(k);
      positions[k] = each.start();
      numbers = Math.max(numbers, Style.NUMBER.width(number(each.sequence().length())) + 8);
      symbols = Math.max(symbols, widestSymbol(each));
    }
    left = Math.ceil(Drawing.MARGIN + names.width() + 4 + numbers);
    cell = (int) Math.ceil(Math.min(WIDEST_TOKEN, symbols));
    int fitting = (int) ((Drawing.RIGHT - numbers - left) / cell);
    perBlock = fitting >= 20 ? fitting / 10 * 10 : fitting;
  }

  int count() {
    return (scene.columns().length() - 1) / perBlock + 1;
  }

  void draw() {
    if (count() > MOST_BLOCKS) {
      drawing.line(
          "Close-ups of "
              + (scene.motifs().isEmpty() ? "" : "the motifs, and of ")
              + (scene.identity().orElseThrow() < 1
                  ? "where each part of the alignment differs most:"
                  : "each part of the alignment:"),
          Style.BODY);
    }
    for (int block : chosen()) {
      skipTo(block * perBlock);
      drawBlock(Math.min(scene.columns().length(), next + perBlock));
    }
    skipTo(scene.columns().length());
  }

  private double widestSymbol(AlignedSequence each) {
    return LongStream.range(each.start(), Math.min(each.sequence().length(), each.start() + SAMPLE))
        .mapToObj(each.sequence()::spelling)
        .mapToDouble(
            symbol ->
                scene.tokens()
                    ? Style.LABEL.width(symbol) + 8
                    : symbol.codePointAt(0) >= Style.FIRST_WIDE_SCRIPT ? LETTER + 3 : LETTER)
        .max()
        .orElse(0);
  }

  private NavigableSet<Integer> chosen() {
    NavigableSet<Integer> blocks = new TreeSet<>();
    for (MotifColumns motif : MotifColumns.longest(scene.motifs(), MOST_BLOCKS)) {
      blocks.add(motif.from() / perBlock);
    }
    for (MotifColumns motif : MotifColumns.longest(scene.motifs(), MOST_BLOCKS)) {
      if (blocks.size() < MOST_BLOCKS) {
        blocks.add((motif.to() - 1) / perBlock);
      }
    }
    int[] others = IntStream.range(0, count()).filter(block -> !blocks.contains(block)).toArray();
    int parts = Math.min(others.length, MOST_BLOCKS - blocks.size());
    for (long part = 0; part < parts; part++) {
      Arrays.stream(
              others,
              (int) (part * others.length / parts),
              (int) ((part + 1) * others.length / parts))
          .boxed()
          .max(Comparator.comparingInt(this::differences))
          .ifPresent(blocks::add);
    }
    return blocks;
  }

  /** A gap counts once, however long: the place where it opens says more than its inside. */
  private int differences(int block) {
    String columns = scene.columns();
    int count = 0;
    for (int at = block * perBlock;
        at < Math.min(columns.length(), (block + 1L) * perBlock);
        at++) {
      char kind = columns.charAt(at);
      boolean goesOn = !AlignmentScene.isPair(kind) && at > 0 && columns.charAt(at - 1) == kind;
      count += kind == AlignmentScene.IDENTICAL || goesOn ? 0 : 1;
    }
    return count;
  }

  private void skipTo(int column) {
    if (column > next) {
      drawing.line(
          "Columns " + number(next + 1L) + " to " + number(column) + " are not shown",
          Style.REMARK);
      drawing.grow(4);
    }
    for (; next < column; next++) {
      positions[0] += scene.has(0, next) ? 1 : 0;
      positions[1] += scene.has(1, next) ? 1 : 0;
    }
  }

  private void drawBlock(int end) {
    int[] backgrounds = new int[end - next];
    for (int column = next; column < end; column++) {
      char kind = scene.columns().charAt(column);
      backgrounds[column - next] =
          kind == AlignmentScene.IDENTICAL
              ? AlignmentLegend.IDENTICAL
              : kind == AlignmentScene.SIMILAR ? AlignmentLegend.SIMILAR : Palette.PAPER;
    }
    drawMotifs(end, backgrounds);
    for (int k = 0; k < backgrounds.length; k++) {
      if (backgrounds[k] != Palette.PAPER) {
        drawing.box(x(next + k), drawing.height(), cell, 2 * ROW, backgrounds[k]);
      }
    }
    drawRow(0, end, backgrounds);
    drawRow(1, end, backgrounds);
    if (!scene.confidence().isEmpty()) {
      drawConfidence(end);
    }
    drawing.grow(12);
    next = end;
  }

  /** Names the block's motifs in a line of their own, and gives their columns their colour. */
  private void drawMotifs(int end, int[] backgrounds) {
    double free = Drawing.RIGHT;
    for (int k = scene.motifs().size() - 1; k >= 0; k--) {
      MotifColumns motif = scene.motifs().get(k);
      int from = Math.max(next, motif.from());
      for (int column = from; column < Math.min(end, motif.to()); column++) {
        boolean identical = scene.columns().charAt(column) == AlignmentScene.IDENTICAL;
        backgrounds[column - next] =
            identical ? legend.colour(motif) : Palette.tint(legend.colour(motif));
      }
      if (from < Math.min(end, motif.to())) {
        String label = Style.TAG.fit(motif.label(), free - x(from));
        if (Style.TAG.width(label) <= free - x(from)) {
          drawing.text(x(from), drawing.height() + 10, label, Style.TAG, Anchor.START);
        }
        free = x(from) - 1;
      }
    }
    drawing.grow(free < Drawing.RIGHT ? 14 : 0);
  }

  private void drawRow(int sequence, int end, int[] backgrounds) {
    AlignedSequence each = scene.sequences().get(sequence);
    double baseline = drawing.height() + 12;
    long start = positions[sequence];
    drawing.text(Drawing.MARGIN, baseline, names.of(each.name()), Style.LABEL, Anchor.START);
    for (int column = next; column < end; column++) {
      boolean has = scene.has(sequence, column);
      String symbol = has ? each.sequence().spelling(positions[sequence]++) : "–";
      int ink = has ? Palette.inkOn(backgrounds[column - next]) : Palette.FAINT_INK;
      double middle = x(column) + cell / 2.0;
      if (scene.tokens()) {
        drawing.text(
            middle,
            baseline,
            Style.LABEL.fit(symbol, cell - 4),
            Style.LABEL.in(ink),
            Anchor.MIDDLE);
      } else {
        drawing.letter(middle, baseline, symbol, ink);
      }
    }
    if (positions[sequence] > start) {
      drawing.text(left - 5, baseline, number(each.number(start)), Style.NUMBER, Anchor.END);
      drawing.text(
          x(end) + 5,
          baseline,
          number(each.number(positions[sequence] - 1)),
          Style.NUMBER,
          Anchor.START);
    }
    drawing.grow(ROW);
  }

  private void drawConfidence(int end) {
    double bottom = drawing.height() + 2.0 + BAR;
    drawing.box(left, bottom, x(end) - left, 1, Palette.REST);
    for (int column = next; column < end; column++) {
      double height = BAR * scene.probability(column);
      if (height > 0) {
        drawing.box(x(column) + 1, bottom - height, cell - 2, height, AlignmentLegend.CONFIDENCE);
      }
    }
    drawing.grow(BAR + 3);
  }

  private double x(int column) {
    return left + (double) cell * (column - next);
  }
}
