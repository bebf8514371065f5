package org.subseq.operation.tree;

import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.Plan;
import org.subseq.solver.tree.Trees;

/**
 * A tree and its clusters, from any table of pairs. A column that is null is guessed.
 *
 * @param cut in the units of the value column; null for one cluster
 * @param missing the value of the pairs that have none; null to refuse them
 * @param asDistances whether the matrix holds the distances, rather than the values as given
 * @param pictures adds the image columns
 */
public record TreeOperation(
    @Nullable String first,
    @Nullable String second,
    @Nullable String value,
    Meaning meaning,
    Trees.Method method,
    @Nullable Double cut,
    @Nullable Double missing,
    boolean asDistances,
    boolean pictures)
    implements Operation {
  /** The second output, whose one row has the scene. */
  public static final String TREE = "tree";

  /** The third output. */
  public static final String MATRIX = "matrix";

  /** The one task is the whole table, and half a tree is of no use. */
  public static final Limits LIMITS = new Limits(Limits.NO_LIMIT, Limits.NO_LIMIT, 1);

  /** Which way the values point. */
  public enum Meaning {
    /** By the column's name, or else by the pairs of a sequence with itself. */
    AUTO,
    SIMILARITY,
    DISTANCE
  }

  @Override
  public Plan<PairMatrix> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    requireNumber(cut, cutSetting(frontEnd));
    requireNumber(missing, missingSetting(frontEnd));
    PairTableColumns columns = PairTableColumns.of(this, headers.main(), frontEnd);
    return new Plan<>(
        TreeTables.outputs(pictures),
        new PairTableReader(this, columns, frontEnd),
        context -> new TreeSolver(this));
  }

  static String cutSetting(FrontEnd frontEnd) {
    return frontEnd.say("--cut", "\"Cut at\"");
  }

  static String missingSetting(FrontEnd frontEnd) {
    return frontEnd.say("--missing", "\"Value for missing pairs\"");
  }

  private static void requireNumber(@Nullable Double number, String setting) {
    if (number != null && !Double.isFinite(number)) {
      throw new BadInput(setting + " must be a number, not " + number);
    }
  }
}
