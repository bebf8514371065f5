package org.subseq.solver.repeats.internal;

import java.util.Arrays;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;

/**
 * A three-way LCS that walks along the middle copy, and keeps only the undominated points that a
 * guide finds promising. A point is a value and the next free positions, i in the first copy and k
 * in the last. A step is linear in the number of points: a narrow band when the copies are alike.
 */
public final class DominantPoints {
  /** Knows what is worth finding. */
  public interface Pruning {
    /** Returns whether a point that continues at j in the middle copy can still be of use. */
    boolean promising(int value, int i, int j, int k);

    /** Learns of a common subsequence that ends before k; {@link #unit} spells its trail. */
    void reached(int value, int k, int trail);
  }

  static final int NO_TRAIL = -1;

  private static final int BITS = 21;
  private static final int MASK = (1 << BITS) - 1;
  private static final int STEPS_PER_POINT = 12;

  private final ReducedText text;
  private final int valuePerSymbol;
  private final Meter meter;
  private final int[] nextInFirst;
  private final int[] nextInLast;

  /** Packed so that they sort by falling value, then rising i, then rising k. */
  private long[] points = new long[0];

  private int[] trails = new int[0];
  private long[] merged = new long[0];
  private int[] mergedTrails = new int[0];
  private int size;

  /** Each trail is its last code and, in the upper half, the trail before. */
  private long[] links = new long[0];

  private int linkCount;
  private int firstEnd;
  private int lastEnd;

  public DominantPoints(ReducedText text, int valuePerSymbol, Meter meter) {
    if (text.length >= MASK) {
      throw new LimitReached(LimitReached.Limit.MEMORY, "The sequence is too long for a proof");
    }
    this.text = text;
    this.valuePerSymbol = valuePerSymbol;
    this.meter = meter;
    nextInFirst = meter.ints(text.length + 1L);
    nextInLast = meter.ints(text.length + 1L);
  }

  /** Begins a search whose first and last copies end before the given positions. */
  public void clear(int firstEnd, int lastEnd) {
    this.firstEnd = firstEnd;
    this.lastEnd = lastEnd;
    size = 0;
    linkCount = 0;
  }

  /** Adds a starting point. They must come by falling value. */
  public void addStart(int value, int i, int k) {
    if (size > 0 && value(points[size - 1]) == value) {
      size--;
    }
    makeRoom(size + 1);
    points[size] = pack(value, i, k);
    trails[size++] = NO_TRAIL;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Extends every point by the middle copy's symbol at j; if it may be skipped, keeps them too. */
  public void step(int j, boolean maySkip, Pruning guide) {
    int code = text.codes[j];
    makeRoom(2 * size);
    findNext(code);
    int count = 0;
    int kept = maySkip ? 0 : size;
    int grown = 0;
    // Extending keeps the points' order, so two sorted lists are merged. Within one value, i rises
    // and k falls along the result, which is what makes each point undominated.
    while (kept < size || grown < size) {
      long extended = Long.MAX_VALUE;
      if (grown < size) {
        int i = nextInFirst[first(points[grown])];
        int k = nextInLast[last(points[grown])];
        if (i >= firstEnd || k >= lastEnd) {
          grown++;
          continue;
        }
        extended = pack(value(points[grown]) + valuePerSymbol, i + 1, k + 1);
      }
      boolean isNew = kept == size || extended < points[kept];
      long point = isNew ? extended : points[kept];
      int trail = isNew ? trails[grown++] : trails[kept++];
      boolean sameValue = count > 0 && value(merged[count - 1]) == value(point);
      if ((sameValue && last(merged[count - 1]) <= last(point))
          || !guide.promising(value(point), first(point), j + 1, last(point))) {
        continue;
      }
      if (sameValue && first(merged[count - 1]) == first(point)) {
        count--;
      }
      if (isNew) {
        links[linkCount] = (long) trail << Integer.SIZE | code;
        trail = linkCount++;
        guide.reached(value(point), last(point), trail);
      }
      merged[count] = point;
      mergedTrails[count++] = trail;
    }
    meter.spend((long) STEPS_PER_POINT * size);
    swap(count);
  }

  public int[] unit(int trail) {
    int length = 0;
    for (int link = trail; link != NO_TRAIL; link = (int) (links[link] >> Integer.SIZE)) {
      length++;
    }
    int[] unit = new int[length];
    for (int link = trail; link != NO_TRAIL; link = (int) (links[link] >> Integer.SIZE)) {
      unit[--length] = (int) links[link];
    }
    return unit;
  }

  private void findNext(int code) {
    int lowI = text.length;
    int highI = 0;
    int lowK = text.length;
    int highK = 0;
    for (int p = 0; p < size; p++) {
      lowI = Math.min(lowI, first(points[p]));
      highI = Math.max(highI, first(points[p]));
      lowK = Math.min(lowK, last(points[p]));
      highK = Math.max(highK, last(points[p]));
    }
    findNext(code, lowI, highI, nextInFirst);
    findNext(code, lowK, highK, nextInLast);
  }

  private void findNext(int code, int low, int high, int[] next) {
    int found = text.next(code, high);
    next[high] = found;
    for (int at = high - 1; at >= low; at--) {
      found = text.codes[at] == code ? at : found;
      next[at] = found;
    }
    meter.spend(Math.max(0, high - low));
  }

  private void swap(int count) {
    long[] oldPoints = points;
    int[] oldTrails = trails;
    points = merged;
    trails = mergedTrails;
    merged = oldPoints;
    mergedTrails = oldTrails;
    size = count;
  }

  private void makeRoom(int count) {
    if (count > points.length) {
      int capacity = grow(points.length, count, 2 * (Long.BYTES + Integer.BYTES));
      points = Arrays.copyOf(points, capacity);
      trails = Arrays.copyOf(trails, capacity);
      merged = new long[capacity];
      mergedTrails = new int[capacity];
    }
    if ((long) linkCount + count > links.length) {
      links = Arrays.copyOf(links, grow(links.length, (long) linkCount + count, Long.BYTES));
    }
  }

  private int grow(int capacity, long needed, int elementBytes) {
    int grown = meter.reserveArray(needed + needed / 2 + 16, elementBytes);
    meter.release((long) capacity * elementBytes);
    return grown;
  }

  private static long pack(int value, int i, int k) {
    return (long) (MASK - value) << (2 * BITS) | (long) i << BITS | k;
  }

  private static int value(long point) {
    return MASK - (int) (point >> (2 * BITS));
  }

  private static int first(long point) {
    return (int) (point >> BITS) & MASK;
  }

  private static int last(long point) {
    return (int) point & MASK;
  }
}
