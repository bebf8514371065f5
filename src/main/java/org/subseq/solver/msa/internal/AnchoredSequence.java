package org.subseq.solver.msa.internal;

/**
 * A member, or the consensus of several. An anchor is one fixed place of a motif; anchors are
 * numbered in the order in which their columns must follow each other.
 *
 * @param anchors the position of each anchor, or −1 if the sequence lacks its motif
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record AnchoredSequence(int[] residues, int[] anchors) {
  public int length() {
    return residues.length;
  }
}
