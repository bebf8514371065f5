package org.subseq.picture.alignment;

import java.util.LinkedHashMap;
import java.util.Map;
import org.subseq.picture.Drawing;
import org.subseq.picture.Key;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;

/** The colours of an alignment's picture, and the line that explains them. */
final class AlignmentLegend {
  static final int IDENTICAL = Palette.LINK;
  static final int SIMILAR = Palette.REST;

  /** The last of the marks' colours, which no motif takes. */
  static final int CONFIDENCE = Palette.MARKS.get(Palette.MARKS.size() - 1);

  /** Of more motifs the longest are listed. */
  private static final int MOST_ENTRIES = 12;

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
    drawing.grow(3);
    Key key = new Key(drawing);
    key.add(IDENTICAL, "", "Identical", "");
    if (scene.columns().indexOf(AlignmentScene.SIMILAR) >= 0) {
      key.add(SIMILAR, "", "Similar", "");
    }
    if (!scene.confidence().isEmpty()) {
      key.add(CONFIDENCE, "", "Confidence in the pair, from 0 to 1", "");
    }
    for (MotifColumns motif : MotifColumns.longest(scene.motifs(), MOST_ENTRIES)) {
      key.add(
          colour(motif),
          "",
          Style.LABEL.fit(motif.label(), WIDEST_LABEL),
          scene.place(motif, 0) + " | " + scene.place(motif, 1));
    }
    key.end();
    if (!scene.motifs().isEmpty()) {
      drawing.line(
          "Positions are those in the first sequence | in the second."
              + (scene.motifs().size() > MOST_ENTRIES ? " Shorter motifs are not listed." : ""),
          Style.REMARK);
    }
    drawing.grow(5);
  }
}
