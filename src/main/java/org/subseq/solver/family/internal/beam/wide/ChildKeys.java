package org.subseq.solver.family.internal.beam.wide;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;

/**
 * Ranks the children of a level without building them. A child's key is a sum with one term for
 * each member: its surprise in the high bits, and a hash of its position in the low ones. So a
 * lower key is a better child, and equal keys are the same child. A chance collision loses a child,
 * which a search that proves nothing can afford.
 */
final class ChildKeys {
  /** The codes whose sums are formed together, in registers. */
  static final int LANES = 4;

  private static final int HASH_BITS = 22;

  /** A surprise of 1 in a key; the hash then changes a term by less than a thousandth of that. */
  private static final double UNIT = 0x1p32;

  private static final double MOST_SURPRISE = 750;

  /** The term of a member that lacks the code. A key is below it only if the child exists. */
  private static final long DEAD = 1L << 52;

  /**
   * With so many members, the other terms stay below {@link #DEAD} in sum, and no sum overflows.
   */
  static final int MOST_MEMBERS = 1 << 10;

  private static final int SAMPLES_PER_CODE = 128;
  private static final long SAMPLE_STRIDE = 1_000_000_007;

  private final Successors successors;
  private final SubsequenceProbabilities probabilities;
  private final int members;

  /** By group of codes, at (start + position) · LANES + lane: the term after that code. */
  private final long[][] terms;

  /** By code and parent. */
  private final long[][] keys;

  ChildKeys(
      Successors successors, SubsequenceProbabilities probabilities, int capacity, Meter meter) {
    this.successors = successors;
    this.probabilities = probabilities;
    members = successors.members.length;
    terms = new long[(successors.codes + LANES - 1) / LANES][];
    Arrays.setAll(terms, group -> meter.longs((long) LANES * successors.positions()));
    keys = new long[LANES * terms.length][];
    Arrays.setAll(keys, code -> meter.longs(capacity));
  }

  /** Sets a member's terms for parents within a range, whose children lack so many symbols. */
  void prepare(int member, int lowest, int highest, int lacking, Meter meter) {
    int start = successors.starts[member];
    for (int code = 0; code < successors.codes; code++) {
      char[] after = successors.after[code];
      long[] group = terms[code / LANES];
      int next = Successors.NONE;
      long term = DEAD;
      for (int position = lowest; position <= highest; position++) {
        if (after[start + position] != next) {
          next = after[start + position];
          term = next == Successors.NONE ? DEAD : term(member, next, lacking);
        }
        group[(start + position) * LANES + code % LANES] = term;
      }
    }
    meter.spend((highest - lowest + 1L) * (successors.codes + 20));
  }

  private long term(int member, int position, int lacking) {
    double surprise = probabilities.surprise(member, position, lacking);
    long hash = (successors.starts[member] + position) * 0x9E3779B97F4A7C15L;
    hash = (hash ^ hash >>> Integer.SIZE) * 0xBF58476D1CE4E5B9L;
    return (long) (UNIT * Math.max(0, Math.min(MOST_SURPRISE, surprise)))
        + (hash >>> (Long.SIZE - HASH_BITS));
  }

  /** Computes the keys of the children of a range of rows. */
  void score(char[] rows, int from, int to, Meter meter) {
    for (int row = from; row < to; row++) {
      for (int group = 0; group < terms.length; group++) {
        score(rows, row, group);
      }
    }
    meter.spend((long) (to - from) * terms.length * (2 * members + 8));
  }

  private void score(char[] rows, int row, int group) {
    long[] table = terms[group];
    int[] starts = successors.starts;
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    for (int member = 0, at = row * members; member < members; member++) {
      int term = (starts[member] + rows[at + member]) * LANES;
      first += table[term];
      second += table[term + 1];
      third += table[term + 2];
      fourth += table[term + 3];
    }
    keys[group * LANES][row] = first;
    keys[group * LANES + 1][row] = second;
    keys[group * LANES + 2][row] = third;
    keys[group * LANES + 3][row] = fourth;
  }

  /** Returns a key that about so many children do not exceed, judged by a sample. */
  long threshold(int parents, int wanted, Meter meter) {
    long children = (long) parents * successors.codes;
    if (children <= wanted) {
      return DEAD - 1;
    }
    long[] sample = new long[(int) Math.min(children, (long) SAMPLES_PER_CODE * successors.codes)];
    for (int k = 0; k < sample.length; k++) {
      long child = k * SAMPLE_STRIDE % children;
      sample[k] = keys[(int) (child / parents)][(int) (child % parents)];
    }
    Arrays.sort(sample);
    meter.spend(60L * sample.length);
    return Math.min(DEAD - 1, sample[(int) ((wanted - 1L) * sample.length / children)]);
  }

  /** Returns the {@linkplain Trail#step steps} to a code's distinct children within a threshold. */
  int[] select(int code, int parents, long threshold, Meter meter) {
    long[] own = keys[code];
    int count = 0;
    for (int parent = 0; parent < parents; parent++) {
      count += (int) ((own[parent] - threshold - 1) >>> (Long.SIZE - 1));
    }
    long[] seen = new long[2 * Integer.highestOneBit(count + count / 2 + 1)];
    int[] steps = new int[count];
    int size = 0;
    for (int parent = 0; parent < parents; parent++) {
      if (own[parent] <= threshold && addTo(seen, own[parent] + 1)) {
        steps[size++] = Trail.step(parent, code);
      }
    }
    meter.spend(2L * parents + 20L * count);
    return Arrays.copyOf(steps, size);
  }

  private static boolean addTo(long[] set, long key) {
    int mask = set.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
    while (set[slot] != 0 && set[slot] != key) {
      slot = (slot + 1) & mask;
    }
    boolean isNew = set[slot] == 0;
    set[slot] = key;
    return isNew;
  }
}
