package org.subseq.solver.geneorder;

import java.util.Arrays;

/**
 * Linear and circular chromosomes of signed genes. A gene is any number but 0, its sign is its
 * strand, and it may occur several times. Positions count from 0 through all chromosomes.
 *
 * <pre>{@code
 * Genome genome = new Genome.Builder().linear(1, -2, 3).circular(4, 5).build();
 * genome.start(1); // 3
 * }</pre>
 */
public final class Genome {
  private final int[] genes;
  private final int[] ends;
  private final boolean[] circular;

  private Genome(int[] genes, int[] ends, boolean[] circular) {
    this.genes = genes;
    this.ends = ends;
    this.circular = circular;
  }

  /** Returns the number of genes, with all their copies. */
  public int size() {
    return genes.length;
  }

  /** Returns the signed gene at a position. */
  public int gene(int position) {
    return genes[position];
  }

  /** Returns the number of chromosomes. */
  public int chromosomes() {
    return ends.length;
  }

  /** Returns the first position of a chromosome. */
  public int start(int chromosome) {
    return chromosome == 0 ? 0 : ends[chromosome - 1];
  }

  /** Returns the position after the last of a chromosome. */
  public int end(int chromosome) {
    return ends[chromosome];
  }

  /** Returns whether a chromosome's last gene is next to its first. */
  public boolean isCircular(int chromosome) {
    return circular[chromosome];
  }

  /** Returns the chromosome that a position lies on. */
  public int chromosomeAt(int position) {
    int found = Arrays.binarySearch(ends, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the genome with a region on the other strand. */
  Genome with(FlippedRegion region) {
    int[] turned = genes.clone();
    for (int position = 0; position < genes.length; position++) {
      if (region.holds(position)) {
        turned[position] = -genes[region.mirror(position)];
      }
    }
    return new Genome(turned, ends, circular);
  }

  /** Collects chromosomes. One without genes is left out. */
  public static final class Builder {
    private int[] genes = {};
    private int[] ends = new int[1];
    private boolean[] circular = new boolean[1];
    private int size;
    private int chromosomes;

    /** Starts with no chromosome. */
    public Builder() {}

    /** Adds a chromosome with two ends. */
    public Builder linear(int... order) {
      return add(order, false);
    }

    /** Adds a circle. */
    public Builder circular(int... order) {
      return add(order, true);
    }

    /** Returns the genome of the chromosomes so far. */
    public Genome build() {
      return new Genome(
          Arrays.copyOf(genes, size),
          Arrays.copyOf(ends, chromosomes),
          Arrays.copyOf(circular, chromosomes));
    }

    private Builder add(int[] order, boolean isCircle) {
      for (int gene : order) {
        if (gene == 0 || gene == Integer.MIN_VALUE) {
          throw new IllegalArgumentException(gene + " cannot be a gene, since it has no opposite");
        }
      }
      if (order.length == 0) {
        return this;
      }
      if (size + order.length > genes.length) {
        genes = Arrays.copyOf(genes, 2 * size + order.length);
      }
      if (chromosomes == ends.length) {
        ends = Arrays.copyOf(ends, 2 * chromosomes);
        circular = Arrays.copyOf(circular, 2 * chromosomes);
      }
      System.arraycopy(order, 0, genes, size, order.length);
      size += order.length;
      circular[chromosomes] = isCircle;
      ends[chromosomes++] = size;
      return this;
    }
  }
}
