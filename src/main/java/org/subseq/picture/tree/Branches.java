package org.subseq.picture.tree;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.solver.tree.Phylogeny;

/** Draws a tree's branches to scale, with the root at the left and a line for each leaf. */
final class Branches {
  private static final int CLUSTER_BAR = 8;

  /** A clade of less height is drawn as one line, which bounds the size of the picture. */
  private static final double THINNEST_CLADE = 2;

  private final Phylogeny tree;
  private final int[] sizes;

  // For each node: its distance from the root, that of its furthest leaf, and its line.
  private final double[] depths;
  private final double[] reaches;
  private final double[] lines;

  Branches(Phylogeny tree) {
    this.tree = tree;
    sizes = tree.sizes();
    depths = new double[tree.root() + 1];
    for (int node = tree.root(); !tree.isLeaf(node); node--) {
      depths[tree.left(node)] = depths[node] + tree.length(tree.left(node));
      depths[tree.right(node)] = depths[node] + tree.length(tree.right(node));
    }
    reaches = depths.clone();
    lines = new double[depths.length];
    int[] order = tree.order();
    for (int place = 0; place < order.length; place++) {
      lines[order[place]] = place + 0.5;
    }
    for (int node = tree.leaves(); node <= tree.root(); node++) {
      lines[node] = (lines[tree.left(node)] + lines[tree.right(node)]) / 2;
      reaches[node] = Math.max(reaches[tree.left(node)], reaches[tree.right(node)]);
    }
  }

  /** Returns the distance from the root to the furthest leaf. */
  double depth() {
    return reaches[tree.root()];
  }

  /** Returns how far right a node lies, from 0 to 1. */
  double share(int node) {
    return shareOf(depths[node]);
  }

  /** Draws them from the sheet's margin, below its height, with {@code pitch} for each leaf. */
  void draw(Drawing drawing, double width, double pitch) {
    int top = drawing.height();
    for (int node = tree.leaves(); node <= tree.root(); node++) {
      if (sizes[node] * pitch < THINNEST_CLADE) {
        continue;
      }
      double x = Drawing.MARGIN + width * share(node);
      double upper = top + pitch * lines[tree.left(node)] - 0.5;
      double lower = top + pitch * lines[tree.right(node)] + 0.5;
      drawing.box(x, upper, 1, lower - upper, Palette.SOLUTION);
      for (int child : new int[] {tree.left(node), tree.right(node)}) {
        double end = sizes[child] * pitch < THINNEST_CLADE ? reaches[child] : depths[child];
        double length = Math.max(1, width * shareOf(end - depths[node]));
        drawing.box(x, top + pitch * lines[child] - 0.5, length, 1, Palette.SOLUTION);
      }
    }
  }

  /**
   * Draws a bar beside each cluster of several leaves, numbered if there is room, and returns the
   * width that they take.
   */
  static int drawClusters(
      TreeScene scene, Drawing drawing, double x, double pitch, boolean numbered) {
    List<Integer> clusters = scene.clusters();
    if (clusters.isEmpty()) {
      return 0;
    }
    int[] members = new int[clusters.size()];
    clusters.forEach(cluster -> members[cluster]++);
    int[] colours = new int[members.length];
    for (int cluster = 0, coloured = 0; cluster < members.length; cluster++) {
      colours[cluster] =
          members[cluster] > 1
              ? Palette.MARKS.get(coloured++ % Palette.MARKS.size())
              : Palette.REST;
    }
    int[] order = scene.tree().order();
    for (int from = 0, to = 1; from < order.length; to++) {
      int cluster = clusters.get(order[from]);
      if (to == order.length || clusters.get(order[to]) != cluster) {
        double y = drawing.height() + from * pitch;
        double height = (to - from) * pitch;
        if (height >= 1) {
          drawing.box(x, y, CLUSTER_BAR, height > 4 ? height - 1 : height, colours[cluster]);
        }
        if (numbered && height >= Style.NUMBER.size()) {
          String number = Integer.toString(cluster + 1);
          drawing.text(
              x + CLUSTER_BAR + 3, y + height / 2 + 3, number, Style.NUMBER, Drawing.Anchor.START);
        }
        from = to;
      }
    }
    return CLUSTER_BAR;
  }

  /** Returns a number with three significant digits. */
  static String rounded(double value) {
    BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    return Math.abs(number.scale()) > 8 ? number.toString() : number.toPlainString();
  }

  private double shareOf(double length) {
    return depth() == 0 ? 0 : length / depth();
  }
}
