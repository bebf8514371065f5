package org.subseq.solver.bounded.internal.search.relaxation;

import java.util.Arrays;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Meter;

/**
 * Builds the first {@link DecisionDiagram}: a node for each match that the prices do not rule out,
 * and an arc to each later match with no other in between.
 *
 * <p>A solution that passes over a match loses nothing by taking it, since what exceeds a bound is
 * dropped from a path. So these few arcs suffice.
 */
public final class MatchGraph implements HeaviestCommonSubsequence.Visitor {
  private static final int BYTES_PER_MATCH = 2 * Integer.BYTES + 2 * Double.BYTES;

  private final BoundedInstance instance;
  private final double[] weights;
  private final double needed;
  private final Meter meter;

  /** The heaviest chain in the finished rows and the columns before each index. */
  private final double[] earlier;

  /** The kept matches in the order of the visit, after node 0, which lies before all. */
  private int[] rows = {-1};

  private int[] columns = {-1};
  private double[] upTo = {0};
  private double[] fromHere = {0};
  private int size = 1;
  private int finished = 1;

  private MatchGraph(BoundedInstance instance, double[] weights, double needed, Meter meter) {
    this.instance = instance;
    this.weights = weights;
    this.needed = needed;
    this.meter = meter;
    earlier = new double[instance.second.length + 1];
  }

  /** Returns a graph with a path for every solution of at least the target length. */
  public static DecisionDiagram build(
      BoundedInstance instance, LagrangianBound prices, int target, Meter meter) {
    MatchGraph matches = new MatchGraph(instance, prices.weights, target - prices.refund(), meter);
    try (Meter.Scope scope = meter.scope()) {
      new HeaviestCommonSubsequence(instance, prices.weights, meter).visit(matches);
    }
    long bytes = (long) matches.rows.length * BYTES_PER_MATCH;
    meter.reserve(bytes);
    DecisionDiagram graph = matches.connect();
    meter.release(bytes);
    return graph;
  }

  @Override
  public void match(int row, int column, double heaviestFromHere) {
    if (finished < size && rows[finished] < row) {
      finishRow();
    }
    if (earlier[column] + heaviestFromHere < needed) {
      return;
    }
    if (size == rows.length) {
      int capacity = meter.reserveArray(2L * size, BYTES_PER_MATCH);
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      upTo = Arrays.copyOf(upTo, capacity);
      fromHere = Arrays.copyOf(fromHere, capacity);
    }
    rows[size] = row;
    columns[size] = column;
    upTo[size] = earlier[column] + weights[instance.first[row]];
    fromHere[size++] = heaviestFromHere;
  }

  private void finishRow() {
    long steps = 0;
    for (int match = size - 1; match >= finished; match--) {
      double weight = upTo[match];
      for (int j = columns[match] + 1; j < earlier.length && earlier[j] < weight; j++, steps++) {
        earlier[j] = weight;
      }
    }
    finished = size;
    meter.spend(steps);
  }

  private DecisionDiagram connect() {
    int rowCount = instance.first.length;
    int[] rowStarts = new int[rowCount + 1];
    double[] fromRow = new double[rowCount + 1];
    for (int row = rowCount, match = size; row >= 0; row--) {
      fromRow[row] = row == rowCount ? 0 : fromRow[row + 1];
      while (rows[match - 1] >= row) {
        fromRow[row] = Math.max(fromRow[row], fromHere[--match]);
      }
      rowStarts[row] = match;
    }
    DecisionDiagram graph = new DecisionDiagram(instance.symbols, 3L * size, meter);
    graph.nodes = size + 1;
    boolean[] reached = new boolean[size];
    reached[0] = true;
    for (int node = 0; node < size; node++) {
      if (reached[node]) {
        addArcs(graph, node, rowStarts, fromRow, reached);
      }
    }
    return graph;
  }

  private void addArcs(
      DecisionDiagram graph, int node, int[] rowStarts, double[] fromRow, boolean[] reached) {
    double missing = needed - upTo[node];
    int firstColumn = columns[node] + 1;
    int nearest = Integer.MAX_VALUE;
    int row = rows[node] + 1;
    // `nearest` is the least column of a successor so far; a match at or past it lies behind that.
    for (; row < instance.first.length && nearest > firstColumn && fromRow[row] >= missing; row++) {
      int found = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], firstColumn);
      int next = found >= 0 ? found : -found - 1;
      if (next < rowStarts[row + 1] && columns[next] < nearest) {
        nearest = columns[next];
        if (fromHere[next] >= missing) {
          graph.add(node, next, instance.first[row]);
          reached[next] = true;
        }
      }
    }
    if (nearest == Integer.MAX_VALUE && missing <= 0) {
      graph.add(node, size, graph.skip);
    }
    meter.spend(8L * (row - rows[node]));
  }
}
