package org.subseq.solver.family.internal.beam;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;

/**
 * The partial solutions of one length, as {@linkplain MotifDemands rows}, without duplicates and
 * with few that an earlier one dominates.
 *
 * <p>Each block of 64 rows has, for each member and each of 64 bands of positions, the set of its
 * rows that lie in or before that band. Intersecting a new row's sets leaves the few rows that may
 * dominate it. The effort for a row is capped, which at worst keeps a dominated one.
 */
final class BeamLevel {
  private static final int BLOCK = Long.SIZE;
  private static final int BANDS = 64;
  private static final int MOST_BLOCKS = 256;
  private static final int MOST_COMPARISONS = 128;
  private static final int MOST_INDEXED_MEMBERS = 48;

  /** The rows, and after them room for one that is being tried. */
  final int[] rows;

  private final MotifDemands demands;
  private final Meter meter;
  private final int rowWidth;
  private final int indexed;

  /** Open addressing: row + 1 in each used slot. */
  private final int[] slots;

  /** At (member · BANDS + band) · blocks + block. */
  private final long[] upToBand;

  private final int blocks;
  private final int[] lowest;
  private final int[] bandShift;
  private final int[] sets;
  private int size;

  BeamLevel(int capacity, int members, MotifDemands demands, Meter meter) {
    this.demands = demands;
    this.meter = meter;
    rowWidth = demands.rowWidth();
    indexed = Math.min(members, MOST_INDEXED_MEMBERS);
    rows = meter.ints((capacity + 1L) * rowWidth);
    slots = meter.ints(4L * Integer.highestOneBit(capacity));
    blocks = Math.min(MOST_BLOCKS, capacity / BLOCK);
    upToBand = meter.longs((long) indexed * BANDS * blocks);
    lowest = new int[indexed];
    bandShift = new int[indexed];
    sets = new int[indexed];
  }

  int size() {
    return size;
  }

  /** Returns where the row that is being tried must be written. */
  int trial() {
    return size * rowWidth;
  }

  void clear() {
    // Undoing the insertions in reverse order leaves each probe sequence as it was.
    while (size > 0) {
      slots[slot(--size * rowWidth)] = 0;
    }
  }

  /** Returns whether the trial row may lead to something that the earlier rows do not. */
  boolean isTrialNew() {
    int trial = trial();
    int fullBlocks = Math.min(blocks, size / BLOCK);
    meter.spend(100 + 2L * rowWidth + 6L * fullBlocks);
    if (slots[slot(trial)] != 0) {
      return false;
    }
    for (int member = 0; member < indexed && fullBlocks > 0; member++) {
      sets[member] = set(member, rows[trial + member]);
    }
    int comparisons = 0;
    for (int block = 0; block < fullBlocks && comparisons < MOST_COMPARISONS; block++) {
      long rivals = -1;
      for (int member = 0; member < indexed && rivals != 0; member++) {
        rivals &= upToBand[sets[member] + block];
      }
      for (; rivals != 0; rivals &= rivals - 1, comparisons++) {
        int rival = block * BLOCK + Long.numberOfTrailingZeros(rivals);
        if (demands.dominates(rows, rival * rowWidth, trial)) {
          return false;
        }
      }
    }
    for (int rival = size - size % BLOCK; rival < size; rival++) {
      if (demands.dominates(rows, rival * rowWidth, trial)) {
        return false;
      }
    }
    return true;
  }

  void keepTrial() {
    slots[slot(trial())] = size + 1;
    size++;
    if (size == BLOCK) {
      chooseBands();
    }
    if (size % BLOCK == 0 && size / BLOCK <= blocks) {
      index(size / BLOCK - 1);
    }
  }

  /** Spreads the bands over twice the first block's range, since later rows lie further out. */
  private void chooseBands() {
    for (int member = 0; member < indexed; member++) {
      int low = Integer.MAX_VALUE;
      int high = 0;
      for (int row = 0; row < BLOCK; row++) {
        low = Math.min(low, rows[row * rowWidth + member]);
        high = Math.max(high, rows[row * rowWidth + member]);
      }
      bandShift[member] = Integer.SIZE - Integer.numberOfLeadingZeros((high - low) / (BANDS / 2));
      lowest[member] = low - ((BANDS / 8) << bandShift[member]);
    }
  }

  private void index(int block) {
    long[] inBand = new long[BANDS];
    for (int member = 0; member < indexed; member++) {
      for (int bit = 0; bit < BLOCK; bit++) {
        inBand[band(member, rows[(block * BLOCK + bit) * rowWidth + member])] |= 1L << bit;
      }
      long upTo = 0;
      for (int band = 0; band < BANDS; band++) {
        upTo |= inBand[band];
        inBand[band] = 0;
        upToBand[(member * BANDS + band) * blocks + block] = upTo;
      }
    }
  }

  private int set(int member, int position) {
    return (member * BANDS + band(member, position)) * blocks;
  }

  private int band(int member, int position) {
    return Math.max(0, Math.min(BANDS - 1, (position - lowest[member]) >> bandShift[member]));
  }

  private int slot(int at) {
    int hash = 0;
    for (int k = 0; k < rowWidth; k++) {
      hash = Integer.rotateLeft(hash, 7) + rows[at + k] * (0x9E3779B9 + 0x3C6EF372 * k);
    }
    int mask = slots.length - 1;
    int slot = (hash * 0x85EBCA6B) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0) {
      int other = (slots[slot] - 1) * rowWidth;
      if (Arrays.equals(rows, other, other + rowWidth, rows, at, at + rowWidth)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
