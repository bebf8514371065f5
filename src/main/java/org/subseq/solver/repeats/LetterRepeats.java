package org.subseq.solver.repeats;

import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.LetterRuns;
import org.subseq.solver.repeats.internal.PlacedBlocks;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.TieRule;

/**
 * Finds a longest letter-duplicated subsequence, in which every symbol stands next to an equal one
 * (LLDS, as defined in Lafond et al.). Time and memory are linear.
 *
 * <pre>{@code
 * int[] sequence = "ACTACTTAGTACGT".codePoints().toArray();
 * LetterRepeats.solve(sequence, Budget.unlimited()).solution().length(); // 6
 * }</pre>
 */
public final class LetterRepeats {
  private static final String METHOD = "linear";

  /** Breaking ties exactly as {@link Repeats} does takes about 100 bytes a symbol. */
  private static final int LONGEST_FOR_TIE_RULE = 100_000;

  private LetterRepeats() {}

  /** Returns a longest subsequence made of runs of at least two equal symbols. */
  public static Decomposition solve(int[] sequence, Budget budget) {
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      if (sequence.length > LONGEST_FOR_TIE_RULE) {
        return new Decomposition(new LetterRuns(sequence, true, meter).blocks(METHOD));
      }
      DecompositionTable optima = new DecompositionTable(ReducedText.read(sequence, meter), meter);
      return new Decomposition(
          TieRule.choose(optima, true, meter).place(optima.total(), METHOD, "", meter));
    } catch (LimitReached limit) {
      return new Decomposition(PlacedBlocks.empty(sequence.length, METHOD, limit.getMessage()));
    }
  }

  /** Returns only the length, in memory that does not grow with the sequence. */
  public static Solution length(int[] sequence, Budget budget) {
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      int length = new LetterRuns(sequence, false, meter).length();
      return Solution.foundLength(length, length, METHOD, "");
    } catch (LimitReached limit) {
      return Solution.foundLength(0, sequence.length, METHOD, limit.getMessage());
    }
  }
}
