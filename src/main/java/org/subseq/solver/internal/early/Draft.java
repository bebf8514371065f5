package org.subseq.solver.internal.early;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Embedding;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/** A common subsequence that may not obey the motifs yet. */
final class Draft {
  /** By member, the position of each symbol. */
  final int[][] places;

  /** The symbols that spell an included motif, and so must stay. */
  final BitSet planted;

  Draft(int[][] places, BitSet planted) {
    this.places = places;
    this.planted = planted;
  }

  /** Returns a long common subsequence of two or more members, regardless of motifs. */
  static Draft of(List<int[]> members, Meter meter) {
    if (members.size() == 2) {
      return new Draft(TiledLcs.of(members.get(0), members.get(1), meter), new BitSet());
    }
    int[] word = ProgressiveLcs.of(members, meter);
    return new Draft(
        members.stream().map(member -> Embedding.leftmost(word, member)).toArray(int[][]::new),
        new BitSet());
  }

  int length() {
    return places[0].length;
  }

  /** Returns the draft of only some symbols, given by their rising indices. */
  Draft keep(int[] indices) {
    return new Draft(
        Arrays.stream(places).map(own -> IntArrays.select(own, indices)).toArray(int[][]::new),
        new BitSet());
  }

  List<Positions> positions() {
    return Arrays.stream(places).map(Positions::of).toList();
  }
}
