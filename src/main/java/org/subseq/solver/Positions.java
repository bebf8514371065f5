package org.subseq.solver;

import java.util.Arrays;

/**
 * Where a solution lies in one sequence: rising positions, counted from 0 and kept as ranges, so
 * that a run of a billion symbols costs no more than one symbol.
 *
 * <pre>{@code
 * Positions.of(0, 1, 2, 3, 5).toString(); // 1..4,6: the text counts from 1
 * }</pre>
 */
public final class Positions {
  /** Start and exclusive end of each range in turn; no two ranges touch. */
  private final long[] edges;

  private final long count;

  private Positions(long[] edges, long count) {
    this.edges = edges;
    this.count = count;
  }

  /** Returns the given positions, which must rise. */
  public static Positions of(int... positions) {
    int size = 0;
    long end = -1;
    for (int position : positions) {
      if (position < Math.max(0, end)) {
        throw notRising(position);
      }
      size += 2 * Long.signum(position - end);
      end = position + 1L;
    }
    // Whether a position opens a range is a toss-up, so it is not left to a branch.
    long[] edges = new long[size];
    for (int k = positions.length - 1; k >= 0; k--) {
      edges[size - 2] = positions[k];
      edges[size - 1] = Math.max(edges[size - 1], positions[k] + 1L);
      size -= k == 0 ? 0 : 2 * Integer.signum(positions[k] - positions[k - 1] - 1);
    }
    return new Positions(edges, positions.length);
  }

  private static IllegalArgumentException notRising(long position) {
    return new IllegalArgumentException("Positions must rise, but " + position + " does not");
  }

  /** Returns the number of positions. */
  public long count() {
    return count;
  }

  /** Returns the number of ranges of consecutive positions. */
  public int ranges() {
    return edges.length / 2;
  }

  /** Returns the first position of a range. */
  public long start(int range) {
    return edges[2 * range];
  }

  /** Returns the position after the last of a range. */
  public long end(int range) {
    return edges[2 * range + 1];
  }

  /**
   * Returns every position.
   *
   * @throws ArithmeticException if they are too large for an array
   */
  public int[] toArray() {
    int[] positions = new int[Math.toIntExact(count)];
    int next = 0;
    for (int range = 0; range < ranges(); range++) {
      for (long position = start(range); position < end(range); position++) {
        positions[next++] = Math.toIntExact(position);
      }
    }
    return positions;
  }

  /** Returns the symbols at these positions of a sequence. */
  public int[] select(int[] sequence) {
    int[] selected = toArray();
    for (int k = 0; k < selected.length; k++) {
      selected[k] = sequence[selected[k]];
    }
    return selected;
  }

  /** Returns the same places, counted from the other end of a sequence of the given length. */
  public Positions mirrored(long sequenceLength) {
    long[] mirrored = new long[edges.length];
    Arrays.setAll(mirrored, edge -> sequenceLength - edges[edges.length - 1 - edge]);
    return new Positions(mirrored, count);
  }

  /** Returns the ranges as users read them: from 1, inclusive, as in {@code 1..4,6,9..12}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int range = 0; range < ranges(); range++) {
      if (range > 0) {
        text.append(',');
      }
      text.append(start(range) + 1);
      if (end(range) - start(range) > 1) {
        text.append("..").append(end(range));
      }
    }
    return text.toString();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Positions positions && Arrays.equals(edges, positions.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  /** Collects positions from left to right. */
  public static final class Builder {
    private long[] edges = new long[16];
    private int size;
    private long count;

    /** Starts with no positions. */
    public Builder() {}

    /** Adds {@code length} consecutive positions, which must lie after all earlier ones. */
    public Builder add(long start, long length) {
      if (length == 0) {
        return this;
      }
      long lastEnd = size == 0 ? 0 : edges[size - 1];
      if (length < 0 || start < lastEnd) {
        throw notRising(start);
      }
      if (size == 0 || start > lastEnd) {
        if (size == edges.length) {
          edges = Arrays.copyOf(edges, 2 * size);
        }
        edges[size] = start;
        size += 2;
      }
      edges[size - 1] = start + length;
      count += length;
      return this;
    }

    /** Adds other positions, each moved right by an offset. */
    public Builder add(Positions positions, long offset) {
      for (int range = 0; range < positions.ranges(); range++) {
        add(positions.start(range) + offset, positions.end(range) - positions.start(range));
      }
      return this;
    }

    /** Returns the positions added so far. */
    public Positions build() {
      return new Positions(Arrays.copyOf(edges, size), count);
    }
  }
}
