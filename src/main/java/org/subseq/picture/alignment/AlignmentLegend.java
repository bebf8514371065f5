package org.subseq.picture.alignment;

import java.util.LinkedHashMap;
import java.util.Map;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;

/** The colours of an alignment's picture, and the line that explains them. */
final class AlignmentLegend {
  static final int IDENTICAL = Palette.LINK;
  static final int SIMILAR = Palette.REST;

  /** The last of the marks' colours, which no motif takes. */
  static final int CONFIDENCE = Palette.MARKS.get(Palette.MARKS.size() - 1);

  private static final int SWATCH = 11;
  private static final int LINE = 18;
  private static final int WIDEST_LABEL = 240;

  private final AlignmentScene scene;
  private final Map<String, Integer> motifColours = new LinkedHashMap<>();

  AlignmentLegend(AlignmentScene scene) {
    this.scene = scene;
    for (MotifColumns motif : scene.motifs()) {
      int next = motifColours.size() % (Palette.MARKS.size() - 1);
      motifColours.putIfAbsent(motif.label(), Palette.MARKS.get(next));
    }
  }

  int colour(MotifColumns motif) {
    return motifColours.getOrDefault(motif.label(), Palette.PAPER);
  }

  void draw(Drawing drawing) {
    double x = entry("identical", IDENTICAL, Drawing.MARGIN, drawing);
    if (scene.columns().indexOf(AlignmentScene.SIMILAR) >= 0) {
      x = entry("similar", SIMILAR, x, drawing);
    }
    if (!scene.confidence().isEmpty()) {
      x = entry("confidence in the pair, from 0 to 1", CONFIDENCE, x, drawing);
    }
    // Beyond so many the colours repeat, and only the labels in the blocks tell motifs apart.
    for (String label : motifColours.keySet().stream().limit(Palette.MARKS.size() - 1L).toList()) {
      x = entry(label, motifColours.getOrDefault(label, Palette.PAPER), x, drawing);
    }
    drawing.grow(LINE + 8);
  }

  private static double entry(String label, int colour, double next, Drawing drawing) {
    String text = Style.LABEL.fit(label, WIDEST_LABEL);
    double width = SWATCH + 5 + Style.LABEL.width(text);
    double x = next;
    if (x + width > Drawing.RIGHT) {
      x = Drawing.MARGIN;
      drawing.grow(LINE);
    }
    drawing.box(x, drawing.height() + 3, SWATCH, SWATCH, colour);
    drawing.text(x + SWATCH + 5, drawing.height() + 13, text, Style.LABEL, Anchor.START);
    return x + width + 16;
  }
}
