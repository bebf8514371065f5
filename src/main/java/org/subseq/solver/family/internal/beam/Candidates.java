package org.subseq.solver.family.internal.beam;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;

/**
 * The ways to extend a level by one symbol, in the order in which the beam should take them.
 *
 * <p>A candidate that still owes places of required motifs looks cheaper than it is. So each is
 * ranked by how many others are cheaper and owe no more. The beam then holds the cheapest for every
 * debt, and needs no rate of exchange between the two.
 */
final class Candidates {
  private static final int BYTES_EACH = 3 * Integer.BYTES + Long.BYTES;
  private static final int STEPS_TO_SORT = 80;

  /** Sorting this many takes well under the second in which a cancel must be noticed. */
  private static final int INDEX_BITS = 22;

  private static final int MOST = 1 << INDEX_BITS;
  private static final int MOST_OWED = (1 << 16) - 1;

  private final Meter meter;
  private int[] parents = new int[0];
  private int[] codes = new int[0];
  private int[] debts = new int[0];

  /** A sort key above the candidate's index. */
  private long[] order = new long[0];

  private int size;
  private int leastOwed;
  private int mostOwed;

  Candidates(Meter meter) {
    this.meter = meter;
  }

  void clear() {
    size = 0;
    leastOwed = MOST_OWED;
    mostOwed = 0;
  }

  /** Adds a candidate, or returns false if there is no room for more. */
  boolean add(int parent, int code, float cost, int owed) {
    if (size == MOST) {
      return false;
    }
    if (size == order.length) {
      int capacity = Math.max(64, 2 * size);
      meter.reserve((long) BYTES_EACH * (capacity - size));
      parents = Arrays.copyOf(parents, capacity);
      codes = Arrays.copyOf(codes, capacity);
      debts = Arrays.copyOf(debts, capacity);
      order = Arrays.copyOf(order, capacity);
    }
    parents[size] = parent;
    codes[size] = code;
    debts[size] = Math.min(owed, MOST_OWED);
    leastOwed = Math.min(leastOwed, debts[size]);
    mostOwed = Math.max(mostOwed, debts[size]);
    // Flipping a negative float's other bits makes the bits rise with the value.
    int bits = Float.floatToIntBits(cost);
    order[size] = (long) (bits ^ (bits >> 31 >>> 1)) << INDEX_BITS | size;
    size++;
    return true;
  }

  void sort() {
    sortByKey();
    if (leastOwed >= mostOwed) {
      return;
    }
    // A Fenwick tree that counts the cheaper candidates by debt.
    int[] cheaper = new int[mostOwed - leastOwed + 2];
    for (int rank = 0; rank < size; rank++) {
      int index = index(rank);
      int node = debts[index] - leastOwed + 1;
      long rivals = 0;
      for (int k = node; k > 0; k &= k - 1) {
        rivals += cheaper[k];
      }
      for (int k = node; k < cheaper.length; k += k & -k) {
        cheaper[k]++;
      }
      order[rank] = (rivals * (MOST_OWED + 1) + debts[index]) << INDEX_BITS | index;
    }
    sortByKey();
  }

  private void sortByKey() {
    meter.spend((long) STEPS_TO_SORT * size);
    Arrays.sort(order, 0, size);
  }

  int size() {
    return size;
  }

  int parent(int rank) {
    return parents[index(rank)];
  }

  int code(int rank) {
    return codes[index(rank)];
  }

  boolean isSolution(int rank) {
    return debts[index(rank)] == 0;
  }

  private int index(int rank) {
    return (int) (order[rank] & (MOST - 1));
  }
}
