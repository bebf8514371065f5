package org.subseq.solver.internal.constraints;

import java.util.Arrays;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/**
 * The deterministic automaton of a {@link MotifMatcher}, built as far as it is walked. States are
 * numbered from {@link #START} in the order in which they are reached, and a step that was taken
 * before is one array access.
 *
 * <p>States are never dropped. Each takes 4 · (width + columns + 4) bytes, reserved on the meter,
 * so any step may throw {@link org.subseq.solver.LimitReached}.
 */
public final class MotifAutomaton {
  /** The state of the empty solution. */
  public static final int START = 0;

  /** What a step gives that completes an excluded motif. It is not a state. */
  public static final int DEAD = -1;

  private static final int UNKNOWN = -2;
  private static final int FIRST_CAPACITY = 32;

  private final MotifMatcher matcher;
  private final Meter meter;
  private final int width;
  private final int columns;
  private final int[] scratch;

  private int[] keys = new int[0];
  private int[] steps = new int[0];
  private int[] owed = new int[0];
  private int[] interrupted = new int[0];

  /** Open addressing: state + 1 in each used slot. */
  private int[] slots = new int[0];

  private int size;

  /** Starts with one state. */
  public MotifAutomaton(MotifMatcher matcher, Meter meter) {
    this.matcher = matcher;
    this.meter = meter;
    width = matcher.width();
    columns = matcher.columns();
    scratch = new int[width];
    grow(FIRST_CAPACITY);
    internScratch();
  }

  /** Returns the matcher, which knows the symbols' columns and the required motifs. */
  public MotifMatcher matcher() {
    return matcher;
  }

  /** Returns the number of states reached so far. */
  public int size() {
    return size;
  }

  /** Returns the reserved memory, for the owner to release when it drops the automaton. */
  public long bytes() {
    return (long) Integer.BYTES * owed.length * (width + columns + 4);
  }

  /** Returns the state after a symbol of a {@linkplain MotifMatcher#column column}, or DEAD. */
  public int step(int state, int column) {
    int next = steps[state * columns + column];
    return next == UNKNOWN ? firstStep(state, column) : next;
  }

  /** Returns the state without its partial matches of included substrings. */
  public int interrupt(int state) {
    if (interrupted[state] == UNKNOWN) {
      System.arraycopy(keys, state * width, scratch, 0, width);
      matcher.interrupt(scratch, 0);
      int next = internScratch();
      interrupted[state] = next;
    }
    return interrupted[state];
  }

  /** Returns whether a solution may end in a state. */
  public boolean accepts(int state) {
    return owed[state] == 0;
  }

  /** Returns the sum of the required motifs' unmatched places. */
  public int owed(int state) {
    return owed[state];
  }

  /** Returns how many places of a {@linkplain MotifMatcher#required required} motif are matched. */
  int progress(int state, int motif) {
    return matcher.progress(keys, state * width, motif);
  }

  private int firstStep(int state, int column) {
    meter.spend(50 + 4L * width + 8L * matcher.required().size());
    int next = matcher.step(keys, state * width, column, scratch, 0) ? internScratch() : DEAD;
    steps[state * columns + column] = next;
    return next;
  }

  private int internScratch() {
    if (size == owed.length) {
      grow(2L * size);
    }
    int slot = slot(scratch, 0);
    if (slots[slot] == 0) {
      System.arraycopy(scratch, 0, keys, size * width, width);
      owed[size] = matcher.owed(scratch, 0);
      slots[slot] = ++size;
    }
    return slots[slot] - 1;
  }

  private int slot(int[] key, int at) {
    int hash = 0;
    for (int k = 0; k < width; k++) {
      hash = (Integer.rotateLeft(hash, 13) + key[at + k]) * 0x9E3779B9;
    }
    int mask = slots.length - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0
        && !Arrays.equals(
            keys, (slots[slot] - 1) * width, slots[slot] * width, key, at, at + width)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow(long capacity) {
    keys = IntArrays.resize(keys, capacity * width, 0, meter);
    steps = IntArrays.resize(steps, capacity * columns, UNKNOWN, meter);
    interrupted = IntArrays.resize(interrupted, capacity, UNKNOWN, meter);
    slots = IntArrays.resize(slots, 2 * capacity, 0, meter);
    Arrays.fill(slots, 0);
    for (int state = 0; state < size; state++) {
      slots[slot(keys, state * width)] = state + 1;
    }
    owed = IntArrays.resize(owed, capacity, 0, meter);
  }
}
