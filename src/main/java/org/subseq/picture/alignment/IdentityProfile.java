package org.subseq.picture.alignment;

import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;

/** Identity and confidence along the whole alignment, as bars, with the motifs' places above. */
record IdentityProfile(AlignmentScene scene, AlignmentLegend legend, Drawing drawing) {
  private static final double LEFT = Drawing.MARGIN + 76;
  private static final double WIDTH = Drawing.RIGHT - LEFT;
  private static final int HEIGHT = 26;
  private static final int MOST_BARS = 200;
  private static final int FEWEST_COLUMNS_IN_A_BAR = 5;
  private static final int MOST_MOTIFS = 300;

  /** A share, from 0 to 1, of a range of columns. */
  private interface Share {
    double of(int from, int to);
  }

  void draw() {
    int length = scene.columns().length();
    for (MotifColumns motif : MotifColumns.longest(scene.motifs(), MOST_MOTIFS)) {
      double width = Math.max(3, x(motif.to()) - x(motif.from()));
      double left = Math.min(x(motif.from()), Drawing.RIGHT - width);
      drawing.box(left, drawing.height(), width, 6, legend.colour(motif));
    }
    drawing.grow(scene.motifs().isEmpty() ? 0 : 8);
    bars(
        "Identity",
        AlignmentLegend.IDENTICAL,
        (from, to) -> scene.share(AlignmentScene.IDENTICAL, from, to));
    if (!scene.confidence().isEmpty()) {
      bars(
          "Confidence",
          AlignmentLegend.CONFIDENCE,
          (from, to) ->
              IntStream.range(from, to).mapToDouble(scene::probability).sum() / (to - from));
    }
    drawing.text(LEFT, drawing.height() + 8, "column 1", Style.NUMBER, Anchor.START);
    drawing.text(
        Drawing.RIGHT, drawing.height() + 8, UserText.number(length), Style.NUMBER, Anchor.END);
    drawing.grow(22);
  }

  private void bars(String label, int colour, Share share) {
    long length = scene.columns().length();
    int bars = (int) Math.max(1, Math.min(MOST_BARS, length / FEWEST_COLUMNS_IN_A_BAR));
    double bottom = drawing.height() + HEIGHT;
    drawing.text(Drawing.MARGIN, bottom - 8, label, Style.REMARK, Anchor.START);
    drawing.box(LEFT, bottom - HEIGHT, WIDTH, 1, AlignmentLegend.SIMILAR);
    drawing.box(LEFT, bottom, WIDTH, 1, AlignmentLegend.SIMILAR);
    for (int bar = 0; bar < bars; bar++) {
      int from = (int) (bar * length / bars);
      int to = (int) ((bar + 1) * length / bars);
      double height = HEIGHT * share.of(from, to);
      if (height > 0) {
        drawing.box(x(from), bottom - height, x(to) - x(from), height, colour);
      }
    }
    drawing.grow(HEIGHT + 5);
  }

  private double x(int column) {
    return Math.rint(LEFT + WIDTH * column / scene.columns().length());
  }
}
