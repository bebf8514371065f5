package org.subseq.solver;

import java.util.Objects;

/**
 * What an alignment scores: its pairs by a matrix, less an affine cost for each gap.
 *
 * <pre>{@code
 * Scoring distant = Scoring.of(SubstitutionMatrix.named("BLOSUM45"), 15, 2);
 * distant.gapCost(3); // 19
 * }</pre>
 */
public final class Scoring {
  /** BLOSUM62, with gap costs of 11 and 1. */
  public static final Scoring PROTEINS = of(SubstitutionMatrix.named("BLOSUM62"), 11, 1);

  /** A match of +2 and a mismatch of −3, with gap costs of 7 and 2. */
  public static final Scoring NUCLEOTIDES = of(SubstitutionMatrix.nucleotides(2, -3), 7, 2);

  private final SubstitutionMatrix matrix;
  private final int gapOpen;
  private final int gapExtend;

  private Scoring(SubstitutionMatrix matrix, int gapOpen, int gapExtend) {
    this.matrix = matrix;
    this.gapOpen = gapOpen;
    this.gapExtend = gapExtend;
  }

  /**
   * Returns the scoring in which a gap of k symbols costs {@code gapOpen + (k − 1) × gapExtend}.
   *
   * @throws IllegalArgumentException if a cost is negative or above {@link
   *     SubstitutionMatrix#LIMIT}
   */
  public static Scoring of(SubstitutionMatrix matrix, int gapOpen, int gapExtend) {
    if (Math.min(gapOpen, gapExtend) < 0
        || Math.max(gapOpen, gapExtend) > SubstitutionMatrix.LIMIT) {
      throw new IllegalArgumentException(
          "A gap cost must lie between 0 and " + SubstitutionMatrix.LIMIT);
    }
    return new Scoring(matrix, gapOpen, gapExtend);
  }

  /** Returns the scores of pairs. */
  public SubstitutionMatrix matrix() {
    return matrix;
  }

  /** Returns the cost of a gap's first symbol. */
  public int gapOpen() {
    return gapOpen;
  }

  /** Returns the cost of each further symbol of a gap. */
  public int gapExtend() {
    return gapExtend;
  }

  /** Returns the cost of a gap of so many symbols, which is 0 for none. */
  public long gapCost(long symbols) {
    return symbols == 0 ? 0 : gapOpen + (symbols - 1) * gapExtend;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Scoring scoring
        && gapOpen == scoring.gapOpen
        && gapExtend == scoring.gapExtend
        && matrix.equals(scoring.matrix);
  }

  @Override
  public int hashCode() {
    return Objects.hash(matrix, gapOpen, gapExtend);
  }

  /** Returns a description such as {@code BLOSUM62, gaps 11/1}. */
  @Override
  public String toString() {
    return matrix + ", gaps " + gapOpen + "/" + gapExtend;
  }
}
