package org.subseq.operation.subsequence;

import java.io.Serializable;
import org.subseq.operation.sequences.SequenceSettings;

/**
 * The settings that all problems about a subsequence have.
 *
 * @param bothStrands for a pair, whether the second sequence's other strand is tried too
 * @param lengthOnly leaves out the solution and its positions; an alignment or a picture still
 *     shows them
 * @param alignment adds a pair's two sequences with gaps
 * @param picture adds an image column
 */
public record SubsequenceSettings(
    SequenceSettings sequences,
    boolean bothStrands,
    boolean lengthOnly,
    boolean alignment,
    boolean picture)
    implements Serializable {

  /** Returns the settings with no option switched on. */
  public static SubsequenceSettings of(SequenceSettings sequences) {
    return new SubsequenceSettings(sequences, false, false, false, false);
  }

  /** Returns whether the solver has to find the positions. */
  boolean needsPositions() {
    return !lengthOnly || alignment || picture;
  }
}
