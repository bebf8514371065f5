package org.subseq.picture.geneorder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.subseq.picture.Palette;
import org.subseq.picture.SceneData;
import org.subseq.solver.geneorder.SyntenyBlock;

/**
 * A block as it is drawn; where a circle's cut goes through it, a part of it.
 *
 * @param upper the slots of its genes in the first genome, rising
 * @param lower the slots of the same genes in the second
 * @param inverted whether the two run in opposite directions on the sheet
 * @param number of its block, which tells neighbours apart
 */
record BlockPiece(List<Integer> upper, List<Integer> lower, boolean inverted, int number) {
  static final List<Integer> SAME = List.of(Palette.MARKS.get(6), Palette.MARKS.get(1));
  static final List<Integer> INVERTED = List.of(Palette.MARKS.get(5), Palette.MARKS.get(0));

  /** Returns the pieces, the longest first. */
  static List<BlockPiece> of(List<SyntenyBlock> blocks, GenomeAxis first, GenomeAxis second) {
    List<BlockPiece> pieces = new ArrayList<>();
    for (int number = 0; number < blocks.size(); number++) {
      SyntenyBlock block = blocks.get(number);
      boolean inverted = first.shown(block.first().get(0)) != second.shown(block.second().get(0));
      List<Integer> upper = block.first().stream().map(first::slot).toList();
      List<Integer> lower = block.second().stream().map(second::slot).toList();
      for (int start = 0, end = 1; end <= upper.size(); end++) {
        if (end == upper.size()
            || upper.get(end) < upper.get(end - 1)
            || (lower.get(end) < lower.get(end - 1)) != inverted) {
          pieces.add(
              new BlockPiece(
                  upper.subList(start, end), lower.subList(start, end), inverted, number));
          start = end;
        }
      }
    }
    pieces.sort(Comparator.comparingInt(piece -> -piece.upper.size()));
    return pieces;
  }

  SceneData data() {
    return new SceneData()
        .with("upper", upper)
        .with("lower", lower)
        .with("inverted", inverted)
        .with("block", number);
  }

  int colour() {
    return (inverted ? INVERTED : SAME).get(number % 2);
  }

  /** Returns the edge between slots at which the piece starts in the first genome. */
  int upperStart() {
    return upper.get(0);
  }

  int upperEnd() {
    return upper.get(upper.size() - 1) + 1;
  }

  /** Returns the edge in the second genome that corresponds to its start. */
  int lowerStart() {
    return lower.get(0) + (inverted ? 1 : 0);
  }

  int lowerEnd() {
    return lower.get(lower.size() - 1) + (inverted ? 0 : 1);
  }
}
