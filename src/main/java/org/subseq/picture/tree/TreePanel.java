package org.subseq.picture.tree;

import java.util.List;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;

/** The tree across the sheet, with names at its leaves, its clusters, and a scale bar. */
record TreePanel(TreeScene scene, Drawing drawing) {
  private static final double HIGHEST = 900;
  private static final double WIDEST_PITCH = 18;
  private static final double WIDEST_NAME = 320;
  private static final int CLUSTERS = 44;

  /** Returns the names as it drew them. */
  ShortNames draw() {
    int leaves = scene.names().size();
    double pitch = Math.min(WIDEST_PITCH, HIGHEST / leaves);
    Style style = pitch > Style.LABEL.size() ? Style.LABEL : Style.NUMBER.in(Palette.INK);
    boolean named = pitch >= style.size();
    ShortNames names = new ShortNames(named ? scene.names() : List.of(), style, WIDEST_NAME);
    double room = names.width();
    double width =
        Drawing.RIGHT - Drawing.MARGIN - room - 12 - (scene.clusters().isEmpty() ? 0 : CLUSTERS);
    Branches branches = new Branches(scene.tree());
    drawing.grow(6);
    branches.draw(drawing, width, pitch);
    int[] order = scene.tree().order();
    for (int place = 0; named && place < leaves; place++) {
      drawing.text(
          Drawing.MARGIN + width * branches.share(order[place]) + 5,
          drawing.height() + (place + 0.5) * pitch + 0.35 * style.size(),
          names.of(scene.names().get(order[place])),
          style,
          Drawing.Anchor.START);
    }
    Branches.drawClusters(scene, drawing, Drawing.RIGHT - CLUSTERS, pitch, true);
    drawing.grow(leaves * pitch + 10);
    scaleBar(branches.depth(), width);
    if (!named) {
      drawing.line(
          "The names do not fit; the table of clusters lists them in this order.", Style.REMARK);
    }
    return names;
  }

  private void scaleBar(double depth, double width) {
    if (depth == 0) {
      return;
    }
    double power = Math.pow(10, Math.floor(Math.log10(depth / 3)));
    double length = power * (depth / 3 >= 5 * power ? 5 : depth / 3 >= 2 * power ? 2 : 1);
    double bar = width * length / depth;
    drawing.box(Drawing.MARGIN, drawing.height() + 7, bar, 2, Palette.SOLUTION);
    drawing.text(
        Drawing.MARGIN + bar + 8,
        drawing.height() + 12,
        Style.REMARK.fit(Branches.rounded(length) + " (" + scene.unit() + ")", 500),
        Style.REMARK,
        Drawing.Anchor.START);
    drawing.grow(22);
  }
}
