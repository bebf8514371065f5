package org.subseq.solver.repeats;

import java.util.Arrays;
import java.util.Objects;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.table.PowerTable;

/**
 * The longest square or cube subsequence of every substring of a sequence. Squares take O(n⁴) time
 * and cubes O(n⁶), so the limits are about 1,000 and 200 symbols.
 *
 * <pre>{@code
 * int[] sequence = "ACGAGCGCAGCGA".codePoints().toArray();
 * SubstringPowers cubes = SubstringPowers.of(sequence, 3, Budget.unlimited());
 * cubes.length(0, 13); // 9
 * cubes.length(1, 8);  // 3
 * }</pre>
 */
public final class SubstringPowers {
  private final ReducedText text;
  private final int sequenceLength;

  private final PowerTable table;

  private SubstringPowers(int[] sequence, int copies, Meter meter) {

    sequenceLength = sequence.length;
    text = new ReducedText(sequence, meter);
    PowerTable.requireTime(text, copies, text.length, meter);
    table = new PowerTable(text, copies, text.length, meter);
  }

  /**
   * Fills the table for 2 or 3 copies.
   *
   * @throws LimitReached if the budget is too small
   */
  public static SubstringPowers of(int[] sequence, int copies, Budget budget) {
    Meter meter = Meter.of(budget);
    Powers.requireSquareOrCube(copies);
    try (Meter.Scope scope = meter.scope()) {
      return new SubstringPowers(sequence, copies, meter);
    }
  }

  /** Returns the length of the longest power from one position up to, but without, another. */
  public long length(int from, int to) {
    Objects.checkFromToIndex(from, to, sequenceLength);
    return table.length(inText(from), inText(to));
  }

  /**
   * Returns one copy of the longest power from one position up to, but without, another.
   *
   * @throws LimitReached if the budget is too small
   */
  public int[] unit(int from, int to, Budget budget) {
    Meter meter = Meter.of(budget);
    Objects.checkFromToIndex(from, to, sequenceLength);
    int[] codes = table.unit(inText(from), inText(to), meter);
    return Arrays.stream(codes).map(text.alphabet::symbol).toArray();
  }

  private int inText(int position) {
    return IntArrays.countBelow(text.places, position);
  }
}
