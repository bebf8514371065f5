package org.subseq.solver.geneorder;

/**
 * The genes between the two copies of a large inverted repeat, such as a plastome's small
 * single-copy region. The copies recombine, so one cell has these genes in both directions.
 *
 * @param start the first position; on a circle the region may run on past the end
 * @param length the number of genes; 0 where nothing is flipped
 * @param circle the number of genes of the chromosome, which is the genome's only one
 */
public record FlippedRegion(int start, int length, int circle) {
  /** Leaves a genome as it is. */
  public static final FlippedRegion NONE = new FlippedRegion(0, 0, 1);

  /** Returns whether a position lies in the region. */
  public boolean holds(int position) {
    return length > 0 && Math.floorMod(position - start, circle) < length;
  }

  /** Returns the position with which the flip exchanges a position; outside the region, itself. */
  public int mirror(int position) {
    return holds(position)
        ? (start + length - 1 - Math.floorMod(position - start, circle)) % circle
        : position;
  }
}
