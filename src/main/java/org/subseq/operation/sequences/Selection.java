package org.subseq.operation.sequences;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of the input are compared. A column of sequences that is null is the one whose name
 * clearly says so.
 */
public sealed interface Selection extends Serializable {
  /** Two columns of each row. */
  record TwoColumns(@Nullable String first, @Nullable String second) implements Selection {}

  /** Each pair of rows. */
  record AllPairs(@Nullable String column) implements Selection {
    /** What a dialog calls this choice. */
    public static final String LABEL = "Each row with every other row";
  }

  /** Each row with each row of the second table, which has its own sequence and id columns. */
  record Against(@Nullable String column, @Nullable String otherColumn, @Nullable String otherId)
      implements Selection {
    /** What a dialog calls this choice. */
    public static final String LABEL = "Each row with each row of a second table";
  }

  /**
   * One of the three ways of pairing, by which of these options and tables were given. The second
   * table's columns are by default named as the main table's.
   */
  record PairOptions(
      @Nullable String first,
      @Nullable String second,
      @Nullable String column,
      boolean allPairs,
      @Nullable String otherColumn,
      @Nullable String otherId)
      implements Selection {}

  /** One sequence in each row. */
  record EachRow(@Nullable String column) implements Selection {}

  /**
   * All rows with one value in the group column, or else all rows.
   *
   * @param withMissing whether a row without a sequence stays a member; else it is left out, with a
   *     warning
   */
  record Groups(@Nullable String column, @Nullable String group, boolean withMissing)
      implements Selection {}
}
