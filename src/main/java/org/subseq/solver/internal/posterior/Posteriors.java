package org.subseq.solver.internal.posterior;

import java.util.Arrays;

/**
 * The probabilities of pairs of residues, as a sparse matrix with a row for each residue of the
 * first sequence. Its entries are numbered row by row, and by rising column within a row.
 */
public final class Posteriors {
  private final int[] starts;
  private final int[] columns;
  private final float[] probabilities;
  private final int width;

  private Posteriors(int[] starts, int[] columns, float[] probabilities, int width) {
    this.starts = starts;
    this.columns = columns;
    this.probabilities = probabilities;
    this.width = width;
  }

  /** Returns the length of the first sequence. */
  public int rows() {
    return starts.length - 1;
  }

  /** Returns the length of the second sequence. */
  public int width() {
    return width;
  }

  /** Returns a row's first entry; its last is the one before the next row's first. */
  public int start(int row) {
    return starts[row];
  }

  public int column(int entry) {
    return columns[entry];
  }

  public float probability(int entry) {
    return probabilities[entry];
  }

  /** Returns a pair's probability, or 0 if it has no entry. */
  public float probability(int row, int column) {
    int entry = Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
    return entry < 0 ? 0 : probabilities[entry];
  }

  /** Returns the same probabilities with a row for each residue of the second sequence. */
  public Posteriors transposed() {
    int[] next = new int[width + 1];
    for (int column : columns) {
      next[column + 1]++;
    }
    for (int column = 0; column < width; column++) {
      next[column + 1] += next[column];
    }
    Posteriors turned =
        new Posteriors(next.clone(), new int[columns.length], new float[columns.length], rows());
    for (int row = 0; row < rows(); row++) {
      for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
        int at = next[columns[entry]]++;
        turned.columns[at] = row;
        turned.probabilities[at] = probabilities[entry];
      }
    }
    return turned;
  }

  /**
   * Returns the alignment with the greatest sum of probabilities, as each row's column or −1. It
   * takes time e·log m for e entries, with a Fenwick tree of the best chain left of each column.
   */
  public int[] heaviestChain() {
    double[] weight = new double[columns.length + 1];
    int[] previous = new int[columns.length + 1];
    // A chain is named by its last entry plus 1, and the empty chain by 0.
    int[] tree = new int[width + 1];
    for (int row = 0; row < rows(); row++) {
      for (int entry = starts[row + 1] - 1; entry >= starts[row]; entry--) {
        int chain = entry + 1;
        previous[chain] = heaviestBefore(columns[entry], tree, weight);
        weight[chain] = weight[previous[chain]] + probabilities[entry];
        for (int node = columns[entry] + 1; node <= width; node += node & -node) {
          if (weight[chain] <= weight[tree[node]]) {
            break;
          }
          tree[node] = chain;
        }
      }
    }
    int[] partners = new int[rows()];
    Arrays.fill(partners, -1);
    int row = rows();
    for (int chain = heaviestBefore(width, tree, weight); chain > 0; chain = previous[chain]) {
      while (starts[row] >= chain) {
        row--;
      }
      partners[row] = columns[chain - 1];
    }
    return partners;
  }

  private static int heaviestBefore(int column, int[] tree, double[] weight) {
    int best = 0;
    for (int node = column; node > 0; node -= node & -node) {
      if (weight[tree[node]] > weight[best]) {
        best = tree[node];
      }
    }
    return best;
  }

  /** Takes the entries in their order. */
  public static final class Builder {
    private final int[] starts;
    private final int width;
    private int[] columns;
    private float[] probabilities;
    private int row;
    private int size;

    public Builder(int rows, int width) {
      this.width = width;
      starts = new int[rows + 1];
      columns = new int[4 * rows + 4];
      probabilities = new float[columns.length];
    }

    public void add(int column, float probability) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        probabilities = Arrays.copyOf(probabilities, 2 * size);
      }
      columns[size] = column;
      probabilities[size++] = probability;
    }

    public void endRow() {
      starts[++row] = size;
    }

    public Posteriors build() {
      return new Posteriors(
          starts, Arrays.copyOf(columns, size), Arrays.copyOf(probabilities, size), width);
    }
  }
}
