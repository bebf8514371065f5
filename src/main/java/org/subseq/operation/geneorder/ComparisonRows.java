package org.subseq.operation.geneorder;

import java.util.ArrayList;
import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.picture.Picture;
import org.subseq.picture.UserText;
import org.subseq.picture.geneorder.GeneOrderScene;
import org.subseq.solver.geneorder.FlippedRegion;
import org.subseq.solver.geneorder.GenomeComparison;

/** A pair's row of the first table, with its note and its scene. */
record ComparisonRows(
    SequenceTask task,
    GeneList first,
    GeneList second,
    GeneList.Pair pair,
    GenomeComparison found) {
  private static final Column SHARED = Column.integer("Shared genes");
  private static final Column LENGTH = Column.integer("Length");
  private static final Column UPPER_BOUND = Column.integer("Upper bound");
  private static final Column SIMILARITY = Column.decimal("Similarity");
  private static final Column SOLUTION = Column.text("Solution");
  private static final Column BLOCKS = Column.integer("Blocks");
  private static final Column BREAKPOINTS = Column.integer("Breakpoints");
  private static final Column REARRANGEMENTS = Column.integer("Rearrangements");
  private static final Column ONLY_IN_FIRST = Column.text("Only in 1");
  private static final Column ONLY_IN_SECOND = Column.text("Only in 2");
  private static final Column PICTURE = Column.image("Picture");

  static List<Column> columns(boolean lengthOnly, Shuffles shuffles, boolean picture) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                SHARED,
                BLOCKS,
                BREAKPOINTS,
                REARRANGEMENTS,
                LENGTH,
                UPPER_BOUND,
                SIMILARITY,
                Column.STATUS));
    if (!lengthOnly) {
      columns.addAll(List.of(SOLUTION, ONLY_IN_FIRST, ONLY_IN_SECOND));
    }
    columns.addAll(shuffles.columns("length"));
    columns.add(Column.NOTE);
    if (picture) {
      columns.add(PICTURE);
    }
    return columns;
  }

  Values values(boolean lengthOnly, boolean picture) {
    Values row =
        new Values()
            .set(SHARED, found.sharedGenes())
            .set(BLOCKS, found.blockCount())
            .set(LENGTH, found.length())
            .set(UPPER_BOUND, found.upperBound())
            .set(SIMILARITY, similarity())
            .set(Column.STATUS, found.status().label())
            .set(Column.NOTE, note())
            .showing(this::scene);
    // A distance of 0 would make genomes that have nothing in common look the same.
    if (found.sharedGenes() > 0) {
      row.set(BREAKPOINTS, found.breakpoints()).set(REARRANGEMENTS, found.rearrangements());
    }
    if (!lengthOnly) {
      row.set(SOLUTION, first.spell(found.conserved()))
          .set(ONLY_IN_FIRST, pair.onlyInFirst())
          .set(ONLY_IN_SECOND, pair.onlyInSecond());
    }
    return picture ? row.set(PICTURE, new Picture(scene())) : row;
  }

  double similarity() {
    int genes = first.size() + second.size();
    return genes == 0 ? 1 : 2.0 * found.length() / genes;
  }

  String note() {
    if (found.sharedGenes() == 0) {
      return "No gene is shared, so there is no distance";
    }
    List<String> parts = new ArrayList<>(0);
    if (!found.lengthNote().isEmpty()) {
      parts.add(
          "The conserved order has half of the time, and a longer one may exist: "
              + lowered(found.lengthNote()));
    }
    if (found.duplicatedGenes() > 0) {
      parts.add(copiesNote());
    }
    for (int side = 0; side < 2; side++) {
      FlippedRegion region = found.flipped(side);
      if (region.length() > 0) {
        GeneList genome = side == 0 ? first : second;
        parts.add(
            "The genes between the inverted repeats of the "
                + (side == 0 ? "first" : "second")
                + " genome ("
                + genome.name(region.start())
                + " to "
                + genome.name(region.mirror(region.start()))
                + ") were turned round, which is no rearrangement");
      }
    }
    return parts.isEmpty() ? "" : String.join(". ", parts);
  }

  private String copiesNote() {
    int genes = found.duplicatedGenes();
    String kept =
        (genes == 1 ? "1 gene has" : genes + " genes have")
            + " several copies; the distances are for the copies that share ";
    return found.copiesNote().isEmpty()
        ? kept + "most adjacencies (proved)"
        : kept
            + found.sharedAdjacencies()
            + " adjacencies, and others may share up to "
            + found.mostAdjacencies()
            + ": "
            + lowered(found.copiesNote());
  }

  private static String lowered(String sentence) {
    return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }

  private GeneOrderScene scene() {
    String summary =
        count(found.sharedGenes(), "shared gene")
            + (found.sharedGenes() == 0
                ? ""
                : " in "
                    + count(found.blockCount(), "block")
                    + ", "
                    + count(found.breakpoints(), "breakpoint")
                    + ", "
                    + count(found.rearrangements(), "rearrangement")
                    + ". Longest conserved order: "
                    + (found.length() < found.upperBound() ? "at least " : "")
                    + count(found.length(), "gene"));
    return new GeneOrderScene(
        task.title(), summary, note(), side(0, first), side(1, second), found.blocks());
  }

  private GeneOrderScene.Side side(int side, GeneList genome) {
    return new GeneOrderScene.Side(
        task.captions().get(side), found.genome(side), found.flipped(side), genome.names);
  }

  private static String count(int number, String unit) {
    return UserText.number(number) + " " + unit + (number == 1 ? "" : "s");
  }
}
