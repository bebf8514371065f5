package org.subseq.operation.nearest;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.subseq.picture.alignment.AlignmentScene;
import org.subseq.picture.alignment.AlignmentScene.AlignedSequence;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Budget;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.Aligner;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.nearest.Neighbour;

/** Shows where a query differs from a partner. The search only counts, so this aligns them anew. */
record NeighbourScenes(Named query, References references) {
  /** Trades the pairs that are drawn against a run's time: the length times the differences. */
  private static final long MOST_CELLS = 50_000_000;

  private static final long CELLS_OF_A_COLUMN = 50;

  private static final Aligner FEWEST_EDITS =
      Aligner.of(Scoring.of(SubstitutionMatrix.identity(0, -1), 1, 1));

  /** A sequence with its id. */
  record Named(String name, Sequence sequence) {}

  AlignmentScene of(Neighbour neighbour, Named partner) {
    Sequence own = references.alphabet().adopt(query.sequence);
    Sequence other = references.alphabet().adopt(partner.sequence);
    boolean reverse = neighbour.strand() == 1;
    String columns = "";
    String note = "";
    if (neighbour.shorterLength() * (neighbour.differences() + CELLS_OF_A_COLUMN) > MOST_CELLS) {
      note = "The pair is too large to draw here; align it to see where it differs.";
    } else {
      try {
        own = reverse ? own.otherStrand(references.alphabet(), other) : own;
        columns =
            columns(
                references.symbols(own, neighbour.queryStart(), neighbour.queryEnd()),
                references.symbols(other, neighbour.referenceStart(), neighbour.referenceEnd()));
      } catch (InvalidText noOtherStrand) {
        note = "The pair cannot be drawn: " + noOtherStrand.getMessage();
      }
    }
    return new AlignmentScene(
        query.name + " and " + partner.name,
        List.of(
            new AlignedSequence(query.name, own, reverse, neighbour.queryStart()),
            new AlignedSequence(partner.name, other, false, neighbour.referenceStart())),
        own.isOfNames(),
        OptionalLong.of(neighbour.differences()),
        AlignmentScene.DIFFERENCES,
        note,
        columns,
        "",
        List.of());
  }

  private static String columns(int[] first, int[] second) {
    PairwiseAlignment alignment = FEWEST_EDITS.align(first, second, Budget.unlimited());
    int[] upper = alignment.positions(0);
    int[] lower = alignment.positions(1);
    char[] columns = new char[upper.length];
    Arrays.fill(columns, AlignmentScene.DIFFERENT);
    for (int at = 0; at < columns.length; at++) {
      if (upper[at] == PairwiseAlignment.GAP) {
        columns[at] = AlignmentScene.ONLY_SECOND;
      } else if (lower[at] == PairwiseAlignment.GAP) {
        columns[at] = AlignmentScene.ONLY_FIRST;
      } else if (first[upper[at]] >= 0 && first[upper[at]] == second[lower[at]]) {
        columns[at] = AlignmentScene.IDENTICAL;
      }
    }
    return new String(columns);
  }
}
