package org.subseq.picture.tree;

import java.io.IOException;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneOutput;
import org.subseq.solver.tree.Trees;

/**
 * The values of all pairs, with rows and columns in the tree's order. Beyond a certain size,
 * neighbouring leaves share a row, and a cell is the mean of their pairs.
 */
public final class HeatGrid {
  /** Trades the size of a saved workflow, here 0.6 MB at most, against the detail of a view. */
  public static final int MOST_ROWS = 500;

  private final String measure;
  private final boolean similarity;

  /** The lower triangle, with the diagonal. */
  private final float[][] cells;

  private HeatGrid(String measure, boolean similarity, float[][] cells) {
    this.measure = measure;
    this.similarity = similarity;
    this.cells = cells;
  }

  /**
   * Returns the grid of so many leaves.
   *
   * @param values by places in the tree's order; it is asked for the diagonal too
   */
  public static HeatGrid of(
      String measure, boolean similarity, int leaves, Trees.Distances values) {
    return new HeatGrid(measure, similarity, means(leaves, Math.min(leaves, MOST_ROWS), values));
  }

  /** Returns what the values are called. */
  public String measure() {
    return measure;
  }

  /** Returns whether higher values mean closer pairs. */
  public boolean isSimilarity() {
    return similarity;
  }

  /** Returns the number of rows. The leaf at place p of n lies in row p × rows / n. */
  public int rows() {
    return cells.length;
  }

  public double value(int row, int column) {
    return cells[Math.max(row, column)][Math.min(row, column)];
  }

  /** Returns a grid of at most so many rows. */
  HeatGrid coarsened(int most) {
    return new HeatGrid(measure, similarity, means(rows(), Math.min(rows(), most), this::value));
  }

  SceneData data() {
    return new SceneData()
        .with("measure", measure)
        .with("similarity", similarity)
        .with("cells", cells);
  }

  void write(SceneOutput output) throws IOException {
    output.text(measure);
    output.flag(similarity);
    output.number(rows());
    for (float[] row : cells) {
      for (float value : row) {
        output.number(Integer.toUnsignedLong(Float.floatToIntBits(value)));
      }
    }
  }

  static HeatGrid read(SceneInput input) throws IOException {
    String measure = input.text();
    boolean similarity = input.flag();
    float[][] cells = new float[Math.toIntExact(input.number())][];
    for (int row = 0; row < cells.length; row++) {
      cells[row] = new float[row + 1];
      for (int column = 0; column <= row; column++) {
        cells[row][column] = Float.intBitsToFloat((int) input.number());
      }
    }
    return new HeatGrid(measure, similarity, cells);
  }

  private static float[][] means(int size, int rows, Trees.Distances values) {
    float[][] cells = new float[rows][];
    for (int row = 0; row < rows; row++) {
      cells[row] = new float[row + 1];
      for (int column = 0; column <= row; column++) {
        double sum = 0;
        int count = 0;
        for (int one = first(row, size, rows); one < first(row + 1, size, rows); one++) {
          int end = Math.min(one + 1, first(column + 1, size, rows));
          for (int other = first(column, size, rows); other < end; other++, count++) {
            sum += values.between(one, other);
          }
        }
        cells[row][column] = (float) (sum / count);
      }
    }
    return cells;
  }

  private static int first(int row, int size, int rows) {
    return (int) (((long) row * size + rows - 1) / rows);
  }
}
