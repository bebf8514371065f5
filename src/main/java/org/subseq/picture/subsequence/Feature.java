package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.List;
import org.subseq.picture.UserText;

/**
 * A motif's place, or a block with all its copies.
 *
 * @param symbols how many it covers from its start to its end
 */
record Feature(String label, long start, long end, long symbols) {
  /** Returns those of a track that are not put down to chance. */
  static List<Feature> of(SubsequenceScene.Track track) {
    List<Feature> features = new ArrayList<>();
    for (SubsequenceScene.Mark mark : track.marks()) {
      if (mark.chance()) {
        continue;
      }
      long start = mark.start();
      long symbols = mark.positions().count();
      if (mark.copy() > 0 && !features.isEmpty()) {
        Feature earlier = features.remove(features.size() - 1);
        start = earlier.start;
        symbols += earlier.symbols;
      }
      features.add(new Feature(mark.label(), start, mark.end(), symbols));
    }
    return features;
  }

  /** Returns its first and last position, as the user knows them. */
  String place(SubsequenceScene.Track track) {
    return UserText.range(track.number(start), track.number(end - 1));
  }
}
