package org.subseq.solver.tandem;

/**
 * One copy of a locus, aligned to the unit. The first and the last may be partial.
 *
 * @param start its first position, from 0
 * @param end the position after its last
 * @param firstColumn the column of the unit in which it starts; 0 unless it is partial
 * @param steps the alignment as in a CIGAR string without counts: {@code =} for a symbol that fits
 *     its column, {@code X} for one that does not, {@code I} for an inserted symbol and {@code D}
 *     for a column that the copy lacks
 */
public record Copy(int start, int end, int firstColumn, String steps) {
  /** Returns the number of steps of a kind. */
  public int count(char step) {
    int count = 0;
    for (int at = 0; at < steps.length(); at++) {
      count += steps.charAt(at) == step ? 1 : 0;
    }
    return count;
  }
}
