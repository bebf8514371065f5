package org.subseq.picture.tree;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;

/** The matrix beside its tree. The closer a pair, the darker its cell, in shades of one hue. */
record HeatMap(TreeScene scene, Drawing drawing) {
  private static final int TREE_WIDTH = 110;
  private static final double LARGEST_SIDE = 560;
  private static final double WIDEST_PITCH = 44;

  /** Trades detail against the size of the SVG. */
  private static final int MOST_CELLS = 112;

  private static final int SHADES = 16;
  private static final int LIGHTEST = 0xF3F8FC;
  private static final int DARKEST = 0x08306B;
  private static final int SWATCH = 12;

  /** The values of the furthest and the closest pair. */
  private record Range(double far, double near) {
    int shade(double value) {
      double share = far == near ? 1 : (value - far) / (near - far);
      return (int) Math.max(0, Math.min(SHADES - 1, share * SHADES));
    }
  }

  /** Returns the names as it drew them. */
  ShortNames draw() {
    int leaves = scene.names().size();
    double pitch = Math.min(WIDEST_PITCH, LARGEST_SIDE / leaves);
    drawing.grow(8);
    new Branches(scene.tree()).draw(drawing, TREE_WIDTH, pitch);
    double left = Drawing.MARGIN + TREE_WIDTH + 4;
    left += Branches.drawClusters(scene, drawing, left, pitch, false) + 2;
    HeatGrid grid = scene.grid().coarsened(MOST_CELLS);
    Range range = range(grid);
    cells(grid, range, left, leaves * pitch / grid.rows());
    if (pitch == WIDEST_PITCH) {
      numbers(grid, range, left);
    }
    ShortNames names = names(left + leaves * pitch + 5, pitch);
    drawing.grow(leaves * pitch + 10);
    legend(range, left);
    drawing.line(
        "Columns are in the order of the rows."
            + (grid.rows() < leaves ? " Each cell is the mean of several pairs." : ""),
        Style.REMARK);
    return names;
  }

  /** The diagonal is left out, as it would take the contrast from a table of distant pairs. */
  private static Range range(HeatGrid grid) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < (grid.rows() > 2 ? row : row + 1); column++) {
        values.accept(grid.value(row, column));
      }
    }
    return grid.isSimilarity()
        ? new Range(values.getMin(), values.getMax())
        : new Range(values.getMax(), values.getMin());
  }

  /** Draws shade by shade, and a row's like neighbours as one box, which keeps the SVG small. */
  private void cells(HeatGrid grid, Range range, double left, double side) {
    for (int shade = 0; shade < SHADES; shade++) {
      for (int row = 0; row < grid.rows(); row++) {
        for (int from = 0, to = 0; from < grid.rows(); from = ++to) {
          while (to < grid.rows() && range.shade(grid.value(row, to)) == shade) {
            to++;
          }
          if (to > from) {
            // Whole pixels leave no seams.
            double x = Math.rint(left + from * side);
            double y = Math.rint(row * side);
            double width = Math.rint(left + to * side) - x;
            drawing.box(
                x, drawing.height() + y, width, Math.rint((row + 1) * side) - y, colour(shade));
          }
        }
      }
    }
  }

  private void numbers(HeatGrid grid, Range range, double left) {
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.rows(); column++) {
        String text = Branches.rounded(grid.value(row, column));
        int shade = range.shade(grid.value(row, column));
        if (Style.NUMBER.width(text) < WIDEST_PITCH) {
          drawing.text(
              left + (column + 0.5) * WIDEST_PITCH,
              drawing.height() + (row + 0.5) * WIDEST_PITCH + 4,
              text,
              Style.NUMBER.in(shade > SHADES / 2 ? Palette.PAPER : Palette.INK),
              Drawing.Anchor.MIDDLE);
        }
      }
    }
  }

  private ShortNames names(double x, double pitch) {
    Style style = Style.NUMBER.in(Palette.INK);
    int[] order = scene.tree().order();
    boolean named = pitch >= style.size();
    ShortNames names = new ShortNames(named ? scene.names() : List.of(), style, Drawing.RIGHT - x);
    for (int place = 0; named && place < order.length; place++) {
      String name = names.of(scene.names().get(order[place]));
      drawing.text(
          x, drawing.height() + (place + 0.5) * pitch + 3.5, name, style, Drawing.Anchor.START);
    }
    return names;
  }

  private void legend(Range range, double left) {
    int baseline = drawing.height() + SWATCH - 2;
    drawing.text(left - 6, baseline, Branches.rounded(range.far), Style.LABEL, Drawing.Anchor.END);
    for (int shade = 0; shade < SHADES; shade++) {
      drawing.box(left + shade * SWATCH, drawing.height(), SWATCH, SWATCH, colour(shade));
    }
    String label = Branches.rounded(range.near) + " (" + scene.grid().measure() + ")";
    double x = left + SHADES * SWATCH + 6;
    drawing.text(
        x, baseline, Style.LABEL.fit(label, Drawing.RIGHT - x), Style.LABEL, Drawing.Anchor.START);
    drawing.grow(SWATCH + 6);
  }

  private static int colour(int shade) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int light = (LIGHTEST >> shift) & 0xFF;
      colour |= (light + (((DARKEST >> shift) & 0xFF) - light) * shade / (SHADES - 1)) << shift;
    }
    return colour;
  }
}
