package org.subseq.solver.repeats.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;

/**
 * The best known decomposition of every prefix of a text: the paper's table L, with the last square
 * or cube of each. Blocks can be offered in any order, and the table holds a solution at all times.
 */
public final class DecompositionTable {
  private static final int BYTES_PER_SYMBOL = 24;

  public final ReducedText text;

  /** The length of each prefix's decomposition; it rises with the prefix once settled. */
  public final int[] scores;

  /** The start and number of symbols of the best block that ends at each position. */
  private final int[] starts;

  private final int[] gains;

  /** A square is known by the start of its second copy, and spelled only if it is used. */
  private final int[] cuts;

  private final int[] @Nullable [] units;
  private final Meter meter;

  /** Starts with the best blocks of single symbols, which takes linear time. */
  public DecompositionTable(ReducedText text, Meter meter) {
    this.text = text;
    this.meter = meter;
    meter.reserve(BYTES_PER_SYMBOL * (text.length + 1L));
    scores = new int[text.length + 1];
    starts = new int[text.length + 1];
    gains = new int[text.length + 1];
    cuts = new int[text.length + 1];
    units = new int[text.length + 1][];
    int[] seen = new int[text.alphabet.size()];
    int[][] letters = new int[seen.length][];
    Arrays.setAll(letters, code -> new int[] {code});
    for (int end = 1; end <= text.length; end++) {
      int code = text.codes[end - 1];
      int count = ++seen[code];
      scores[end] = scores[end - 1];
      for (int copies = 2; copies <= Math.min(3, count); copies++) {
        offer(text.occurrences.position(code, count - copies), end, letters[code], copies);
      }
    }
  }

  public int total() {
    return scores[text.length];
  }

  int start(int end) {
    return starts[end];
  }

  /** Returns the number of symbols in the best block that ends here, or 0. */
  int gain(int end) {
    return gains[end];
  }

  /** Returns whether a block would be kept: it is better, or as good and starts later. */
  public boolean accepts(int start, int end, int gain) {
    int score = scores[start] + gain;
    if (gain == 0 || score < scores[end]) {
      return false;
    }
    int present = scores[starts[end]] + gains[end];
    return score > present || (score == present && (start > starts[end] || gains[end] == 0));
  }

  public void offer(int start, int end, int[] unit, int copies) {
    if (keep(start, end, unit.length * copies)) {
      units[end] = unit;
    }
  }

  /** Offers the longest square with a copy on each side of a cut, which has so many symbols. */
  public void offerSquare(int start, int cut, int end, int gain) {
    if (keep(start, end, gain)) {
      cuts[end] = cut;
      units[end] = null;
    }
  }

  /**
   * Offers the blocks of another decomposition table, whose text was made from this one's after an
   * offset.
   */
  public void offerAll(DecompositionTable part, int offset) {
    int[] places = part.text.places;
    int settled = offset;
    for (int partEnd = 1; partEnd <= part.text.length; partEnd++) {
      if (part.gains[partEnd] == 0) {
        continue;
      }
      int start = offset + places[part.starts[partEnd]];
      int end = offset + places[partEnd - 1] + 1;
      settle(settled, end);
      settled = end;
      int[] unit = part.units[partEnd];
      if (unit == null) {
        offerSquare(start, offset + places[part.cuts[partEnd]], end, part.gains[partEnd]);
      } else {
        int[] codes = Arrays.stream(unit).map(part.text.alphabet::symbol).toArray();
        offer(start, end, codes, part.gains[partEnd] / unit.length);
      }
    }
  }

  private boolean keep(int start, int end, int gain) {
    if (!accepts(start, end, gain)) {
      return false;
    }
    starts[end] = start;
    gains[end] = gain;
    scores[end] = scores[start] + gain;
    return true;
  }

  /** Passes improved scores on to the prefixes longer than {@code from}, up to {@code to}. */
  public void settle(int from, int to) {
    for (int end = from + 1; end <= to; end++) {
      scores[end] = Math.max(scores[end - 1], scores[starts[end]] + gains[end]);
    }
  }

  /** Returns the length of one copy of the best block that ends here. */
  int unitLength(int end) {
    int[] unit = units[end];
    return unit == null ? gains[end] / 2 : unit.length;
  }

  /** Returns one copy of the best block that ends here. */
  int[] unit(int end) {
    int[] unit = units[end];
    return unit != null
        ? unit
        : CommonUnit.ofTwo(text.slice(starts[end], cuts[end]), text.slice(cuts[end], end), meter);
  }
}
