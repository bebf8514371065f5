package org.subseq.picture.geneorder;

import java.util.ArrayList;
import java.util.List;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Drawing.Point;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;

/** The genomes one above the other, with a ribbon for each block; an inverted one is twisted. */
record Ribbons(GenomeAxis upper, GenomeAxis lower, List<BlockPiece> pieces) {
  /** Trades completeness against a picture's size, and against what the eye can follow. */
  private static final int MOST_RIBBONS = 400;

  private static final int HEIGHT = 150;
  private static final int SEGMENTS = 12;

  void draw(ShortNames names, Drawing drawing) {
    GeneTrack above = new GeneTrack(upper);
    GeneTrack below = new GeneTrack(lower);
    for (BlockPiece piece : pieces) {
      above.mark(piece.upper(), piece.colour());
      below.mark(piece.lower(), piece.colour());
    }
    drawing.grow(6);
    above.drawTitle(names, drawing);
    above.drawLabels(drawing, true);
    above.drawGenes(drawing);
    for (BlockPiece piece : pieces.subList(0, Math.min(MOST_RIBBONS, pieces.size()))) {
      List<Point> corners = new ArrayList<>();
      int top = drawing.height() + 2;
      double inset = above.axis.symbolWidth() > 4 ? 1 : 0;
      double twist = piece.inverted() ? -inset : inset;
      addEdge(
          corners,
          above.axis.x(piece.upperStart()) + inset,
          top,
          below.axis.x(piece.lowerStart()) + twist,
          top + HEIGHT);
      addEdge(
          corners,
          below.axis.x(piece.lowerEnd()) - twist,
          top + HEIGHT,
          above.axis.x(piece.upperEnd()) - inset,
          top);
      drawing.polygon(Palette.tint(piece.colour()), corners);
    }
    drawing.grow(HEIGHT + 4);
    below.drawGenes(drawing);
    below.drawLabels(drawing, false);
    below.drawTitle(names, drawing);
    drawLegend(drawing);
  }

  /** Adds a curve that leaves and arrives upright. */
  private static void addEdge(
      List<Point> corners, double fromX, double fromY, double toX, double toY) {
    for (int step = 0; step <= SEGMENTS; step++) {
      double t = (double) step / SEGMENTS;
      corners.add(
          new Point(fromX + (toX - fromX) * t * t * (3 - 2 * t), fromY + (toY - fromY) * t));
    }
  }

  private void drawLegend(Drawing drawing) {
    drawing.grow(8);
    double x = Drawing.MARGIN;
    x = drawKey(drawing, x, BlockPiece.SAME, "Same direction");
    x = drawKey(drawing, x, BlockPiece.INVERTED, "Inverted");
    drawKey(
        drawing,
        x,
        List.of(GeneTrack.UNPAIRED),
        "In no block: not shared, a further copy, or out of place");
    drawing.grow(20);
    if (pieces.size() > MOST_RIBBONS) {
      drawing.line(
          "Only the " + UserText.number(MOST_RIBBONS) + " longest blocks have ribbons",
          Style.REMARK);
    }
  }

  private static double drawKey(Drawing drawing, double left, List<Integer> colours, String words) {
    double x = left;
    for (int colour : colours) {
      drawing.box(x, drawing.height() + 2, 10, 10, colour);
      x += 11;
    }
    drawing.text(x + 4, drawing.height() + 11, words, Style.REMARK, Anchor.START);
    return x + Style.REMARK.width(words) + 20;
  }
}
