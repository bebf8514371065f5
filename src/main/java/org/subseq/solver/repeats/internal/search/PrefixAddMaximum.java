package org.subseq.solver.repeats.internal.search;

/**
 * The maximum of numbers to whose prefixes amounts are added, in near-constant amortised time.
 *
 * <p>A number that is less than an earlier one stays so for good. The others form a rising list,
 * which is kept as differences; a union-find structure skips those that have dropped out.
 */
public final class PrefixAddMaximum {
  /** Stands for an absent number. */
  public static final int ABSENT = Integer.MIN_VALUE / 2;

  private final int[] differences;

  /** Leads from a slot to the first one at or after it that is still in the list. */
  private final int[] next;

  private int size;
  private int first;
  private int last;
  private int maximum;

  PrefixAddMaximum(int capacity) {
    differences = new int[capacity + 1];
    next = new int[capacity + 1];
  }

  /** Begins with slots whose numbers are all absent. */
  void clear(int slots) {
    size = slots;
    first = slots;
    last = -1;
    maximum = ABSENT;
  }

  /** Sets a number. Slots must come in rising order, and {@link #seal} after the last. */
  void set(int slot, int number) {
    if (number >= maximum && number > ABSENT) {
      for (int skipped = last + 1; skipped <= slot; skipped++) {
        next[skipped] = slot;
      }
      differences[slot] = number - maximum;
      first = Math.min(first, slot);
      last = slot;
      maximum = number;
    }
  }

  /** Returns whether there is any number. */
  boolean seal() {
    for (int skipped = last + 1; skipped <= size; skipped++) {
      next[skipped] = size;
    }
    return last >= 0;
  }

  /** Adds to the numbers up to and including a slot; a negative slot means none. */
  void add(int slot, int amount) {
    if (slot < first) {
      return;
    }
    int rest = amount;
    // The numbers after the slot lose so much of their lead, the nearest first.
    for (int later = slot + 1; later <= last; ) {
      while (next[later] != later) {
        later = next[later] = next[next[later]];
      }
      if (differences[later] >= rest) {
        differences[later] -= rest;
        return;
      }
      rest -= differences[later];
      next[later] = later + 1;
      while (next[last] != last) {
        last--;
      }
    }
    maximum += rest;
  }

  int maximum() {
    return maximum;
  }

  /** Returns the last slot that holds the maximum. */
  int slotOfMaximum() {
    return last;
  }
}
