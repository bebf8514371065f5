package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Merge;

/**
 * The settings that every comparison of pairs has.
 *
 * @param bothOrders whether each pair of rows is compared in both directions
 * @param best how many partners each row keeps; 0 for all
 * @param minSimilarity less similar pairs are left out; 0 for none
 * @param keep the input columns that are carried into a pair's row
 * @param rowIds whether a pair's row names the RowIDs of its two rows
 */
public record PairSettings(
    boolean bothOrders,
    int best,
    double minSimilarity,
    List<String> keep,
    boolean rowIds,
    Shuffles shuffles)
    implements Serializable {
  /** Every pair once, and nothing added to it. */
  public static final PairSettings ALL =
      new PairSettings(false, 0, 0, List.of(), false, Shuffles.NONE);

  public PairSettings {
    keep = List.copyOf(keep);
  }

  /**
   * Returns the merge for a problem whose score is the similarity.
   *
   * @param exempt outputs that are not about a pair, whose rows stay when it is left out
   */
  public Merge<SequenceTask> bySimilarity(String... exempt) {
    return merge(minSimilarity, List.of(exempt));
  }

  /** Returns the merge for a problem with another score, which gives none to a dissimilar pair. */
  public Merge<SequenceTask> byScore() {
    return merge(Merge.NO_THRESHOLD, List.of());
  }

  /** Returns whether some pairs may be left out. */
  public boolean filters() {
    return best > 0 || minSimilarity > 0;
  }

  /** Throws {@link BadInput} if a number is out of range. */
  void check(FrontEnd frontEnd) {
    if (best < 0) {
      throw new BadInput(
          frontEnd.say("--best", "\"Best partners to keep for each row\"")
              + " must be at least 1, or 0 for all, not "
              + best);
    }
    if (!(minSimilarity >= 0 && minSimilarity <= 1)) {
      throw new BadInput(
          frontEnd.say("--min-similarity", "\"Least similarity to keep\"")
              + " must be from 0 to 1, such as 0.97 for 97%, not "
              + minSimilarity);
    }
  }

  private Merge<SequenceTask> merge(double leastScore, List<String> exempt) {
    if (!filters()) {
      return Merge.keepAll();
    }
    return new ScoreFilter(
        leastScore, exempt, best > 0 ? new BestPartners(best, bothOrders) : Merge.keepAll());
  }
}
