package org.subseq.solver.bounded.internal.search.relaxation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * A relaxed decision diagram: an acyclic graph whose paths from the first node to the last spell
 * common subsequences.
 *
 * <p>A path may exceed the bounds: its value is what {@link Incumbent#offer} keeps of it. Arcs lead
 * to higher nodes and are sorted by the node they leave, so one sweep over them finds heaviest
 * paths.
 */
public final class DecisionDiagram {
  private static final int BYTES_PER_ARC = 3 * Integer.BYTES;

  /** The label of an arc that spells nothing. */
  public final int skip;

  public int nodes;
  public int arcs;
  public int[] from;
  public int[] to;
  public int[] label;

  private final Meter meter;

  /** Starts a graph without arcs, which reserves its memory until it is {@link #discard}ed. */
  public DecisionDiagram(int symbols, long expectedArcs, Meter meter) {
    this.skip = symbols;
    this.meter = meter;
    int capacity = meter.reserveArray(expectedArcs + 2, BYTES_PER_ARC);
    from = new int[capacity];
    to = new int[capacity];
    label = new int[capacity];
  }

  public void add(int tail, int head, int symbol) {
    if (arcs == from.length) {
      int capacity = meter.reserveArray(arcs * 3L / 2, BYTES_PER_ARC);
      from = Arrays.copyOf(from, capacity);
      to = Arrays.copyOf(to, capacity);
      label = Arrays.copyOf(label, capacity);
      meter.release((long) arcs * BYTES_PER_ARC);
    }
    from[arcs] = tail;
    to[arcs] = head;
    label[arcs++] = symbol;
  }

  public void discard() {
    meter.release((long) from.length * BYTES_PER_ARC);
  }

  /** Returns the same arcs for another meter, which reserves them; this graph is of no more use. */
  public DecisionDiagram movedTo(Meter other) {
    DecisionDiagram moved = new DecisionDiagram(skip, 0, other);
    other.reserve((long) (from.length - moved.from.length) * BYTES_PER_ARC);
    moved.nodes = nodes;
    moved.arcs = arcs;
    moved.from = from;
    moved.to = to;
    moved.label = label;
    return moved;
  }

  /** Returns a copy that reserves its memory, and spends its work, on a meter. */
  public DecisionDiagram copy(Meter other) {
    DecisionDiagram copy = new DecisionDiagram(skip, arcs, other);
    copy.nodes = nodes;
    copy.arcs = arcs;
    System.arraycopy(from, 0, copy.from, 0, arcs);
    System.arraycopy(to, 0, copy.to, 0, arcs);
    System.arraycopy(label, 0, copy.label, 0, arcs);
    return copy;
  }

  /** Drops the arcs whose numbers pass a test; {@link #prune} must follow. */
  public void removeArcs(IntPredicate unwanted) {
    int kept = 0;
    for (int arc = 0; arc < arcs; arc++) {
      if (!unwanted.test(arc)) {
        from[kept] = from[arc];
        to[kept] = to[arc];
        label[kept++] = label[arc];
      }
    }
    arcs = kept;
  }

  /** Returns each node's first arc and, last, the number of arcs. */
  int[] firstArcs() {
    int[] first = meter.ints(nodes + 1L);
    for (int arc = 0; arc < arcs; arc++) {
      first[from[arc] + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      first[node + 1] += first[node];
    }
    return first;
  }

  /** Returns a value for each node, which is minus infinity but for one. */
  public double[] unreachedBut(int node) {
    double[] values = new double[meter.reserveArray(nodes, Double.BYTES)];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    values[node] = 0;
    return values;
  }

  /** Returns the weight of the heaviest path from each node to the last. */
  public double[] heaviestToEnd(double[] weights) {
    double[] rest = unreachedBut(nodes - 1);
    for (int arc = arcs - 1; arc >= 0; arc--) {
      rest[from[arc]] = Math.max(rest[from[arc]], weights[label[arc]] + rest[to[arc]]);
    }
    meter.spend(2L * arcs);
    return rest;
  }

  /**
   * Drops the arcs that lie on no path of at least the needed weight, and offers the heaviest path.
   *
   * @return the weight of the heaviest path
   */
  public double prune(double[] weights, double needed, Incumbent<int[]> best) {
    try (Meter.Scope scope = meter.scope()) {
      double[] rest = heaviestToEnd(weights);
      double[] before = unreachedBut(0);
      int kept = 0;
      for (int arc = 0; arc < arcs; arc++) {
        int tail = from[arc];
        int head = to[arc];
        double weight = before[tail] + weights[label[arc]];
        before[head] = Math.max(before[head], weight);
        from[kept] = tail;
        to[kept] = head;
        label[kept] = label[arc];
        kept += weight + rest[head] >= needed ? 1 : 0;
      }
      int examined = arcs;
      arcs = kept;
      best.offer(heaviestWord(weights, rest));
      meter.spend(4L * examined);
      return rest[0];
    }
  }

  private int[] heaviestWord(double[] weights, double[] rest) {
    IntStream.Builder word = IntStream.builder();
    for (int arc = 0, node = 0; arc < arcs; arc++) {
      if (from[arc] == node && rest[node] == weights[label[arc]] + rest[to[arc]]) {
        word.add(label[arc]);
        node = to[arc];
      }
    }
    return word.build().toArray();
  }

  /**
   * Merges nodes that have the same arcs, and renumbers the nodes without gaps. Every arc must lie
   * on a path from the first node to the last, as after {@link #prune}.
   */
  public void mergeEqualNodes() {
    try (Meter.Scope scope = meter.scope()) {
      // Nodes are numbered from the end at first; those with the numbers below `count` are final,
      // and the arcs of number k lie from start[k] to start[k - 1].
      int[] number = meter.ints(nodes);
      int[] start = meter.ints(nodes);
      // Equal nodes lie close together, so a small table that forgets finds nearly all.
      int[] recent = new int[Math.min(1 << 17, Integer.highestOneBit(nodes) * 4)];
      int shift = Integer.numberOfLeadingZeros(recent.length - 1);
      int count = 1;
      int write = arcs;
      start[0] = arcs;
      for (int arc = arcs - 1; arc >= 0; ) {
        int node = from[arc];
        int end = write;
        int hash = 0;
        for (; arc >= 0 && from[arc] == node; arc--) {
          write--;
          from[write] = count;
          to[write] = number[to[arc]];
          label[write] = label[arc];
          hash = ((hash + to[write]) * 0x2C1B3C6D + label[write]) * 0x9E3779B9;
        }
        int twin = recent[hash >>> shift];
        if (twin > 0 && sameArcs(write, end, start[twin], start[twin - 1])) {
          number[node] = twin;
          write = end;
        } else {
          recent[hash >>> shift] = count;
          start[count] = write;
          number[node] = count++;
        }
      }
      int examined = arcs;
      arcs -= write;
      nodes = count;
      for (int arc = 0; arc < arcs; arc++) {
        from[arc] = count - 1 - from[write + arc];
        to[arc] = count - 1 - to[write + arc];
        label[arc] = label[write + arc];
      }
      meter.spend(8L * examined);
    }
  }

  private boolean sameArcs(int start, int end, int otherStart, int otherEnd) {
    boolean same = end - start == otherEnd - otherStart;
    for (int k = 0; same && k < end - start; k++) {
      same = to[start + k] == to[otherStart + k] && label[start + k] == label[otherStart + k];
    }
    return same;
  }
}
