package org.subseq.picture.geneorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;

/** A dot for each gene of the first genome, across, and its copy in the second, down. */
final class DotPlot {
  private static final int SIDE = 440;
  private static final int SMALLEST_DOT = 2;

  /** Bounds the picture's size; the blocks' dots come first. */
  private static final int MOST_DOTS = 4000;

  /** Of a large family, such as a transposase's, all pairs would only make a grid. */
  private static final int MOST_COPIES = 4;

  private final GenomeAxis upper;
  private final GenomeAxis lower;
  private final List<BlockPiece> pieces;
  private final Axis across;
  private final double rowHeight;
  private final boolean[][] inked = new boolean[SIDE / SMALLEST_DOT][SIDE / SMALLEST_DOT];
  private int dots;
  private int top;

  DotPlot(GenomeAxis upper, GenomeAxis lower, List<BlockPiece> pieces) {
    this.upper = upper;
    this.lower = lower;
    this.pieces = pieces;
    across = new Axis((Drawing.WIDTH - SIDE) / 2.0, SIDE, upper.slots());
    rowHeight = (double) SIDE / lower.slots();
  }

  void draw(ShortNames names, Drawing drawing) {
    drawing.grow(10);
    String name = names.of(upper.side.name());
    drawing.text(Drawing.WIDTH / 2.0, drawing.height() + 11, name, Style.TAG, Anchor.MIDDLE);
    drawing.grow(16);
    across.ruler(drawing, upper.slots(), false, true);
    top = drawing.height();
    drawFrame(names, drawing);
    for (BlockPiece piece : pieces) {
      int colour = (piece.inverted() ? BlockPiece.INVERTED : BlockPiece.SAME).get(0);
      for (int at = 0; at < piece.upper().size(); at++) {
        drawDot(drawing, piece.upper().get(at), piece.lower().get(at), colour);
      }
    }
    drawOtherCopies(drawing);
    drawing.grow(SIDE);
  }

  private void drawFrame(ShortNames names, Drawing drawing) {
    drawing.box(across.left() - 1, top - 1, SIDE + 2, SIDE + 2, Palette.LINK);
    drawing.box(across.left(), top, SIDE, SIDE, Palette.PAPER);
    for (int chromosome : upper.order) {
      if (upper.offset(chromosome) > 0 && upper.size(chromosome) * across.symbolWidth() >= 4) {
        drawing.box(across.x(upper.offset(chromosome)), top, 1, SIDE, Palette.REST);
      }
    }
    for (int chromosome : lower.order) {
      double y = top + lower.offset(chromosome) * rowHeight;
      double height = lower.size(chromosome) * rowHeight;
      if (lower.offset(chromosome) > 0 && height >= 4) {
        drawing.box(across.left(), y, SIDE, 1, Palette.REST);
      }
      if (lower.order.length > 1 && height >= Style.NUMBER.size()) {
        drawing.text(
            across.left() + SIDE + 6,
            y + height / 2 + 4,
            lower.label(chromosome),
            Style.NUMBER,
            Anchor.START);
      }
    }
    double right = across.left() - 8;
    String name = names.of(lower.side.name());
    drawing.text(right, top + SIDE / 2.0, name, Style.TAG, Anchor.END);
    drawing.text(
        right, top + SIDE / 2.0 + 16, "as drawn above, downwards", Style.REMARK, Anchor.END);
  }

  private void drawOtherCopies(Drawing drawing) {
    Map<Integer, List<Integer>> copies = new HashMap<>();
    for (int position = 0; position < lower.slots(); position++) {
      copies
          .computeIfAbsent(Math.abs(lower.genome.gene(position)), gene -> new ArrayList<>(1))
          .add(lower.slot(position));
    }
    for (int position = 0; position < upper.slots(); position++) {
      List<Integer> rows = copies.getOrDefault(Math.abs(upper.genome.gene(position)), List.of());
      for (int at = 0; rows.size() <= MOST_COPIES && at < rows.size(); at++) {
        drawDot(drawing, upper.slot(position), rows.get(at), GeneTrack.UNPAIRED);
      }
    }
  }

  private void drawDot(Drawing drawing, int column, int row, int colour) {
    int cellX = (int) (column * across.symbolWidth()) / SMALLEST_DOT;
    int cellY = (int) (row * rowHeight) / SMALLEST_DOT;
    if (!inked[cellX][cellY] && dots < MOST_DOTS) {
      inked[cellX][cellY] = true;
      dots++;
      double width = Math.max(SMALLEST_DOT, across.symbolWidth() * 0.85);
      double height = Math.max(SMALLEST_DOT, rowHeight * 0.85);
      drawing.box(across.x(column), top + row * rowHeight, width, height, colour);
    }
  }
}
