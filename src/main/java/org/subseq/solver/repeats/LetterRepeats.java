package org.subseq.solver.repeats;

import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.DecompositionTable;
import org.subseq.solver.repeats.internal.PlacedBlocks;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.TieRule;

/**
 * Finds a longest letter-duplicated subsequence, in which every symbol stands next to an equal one
 * (LLDS, as defined in Lafond et al.). Time and memory are linear: a run of any length splits into
 * pairs and triples of neighbouring occurrences.
 *
 * <pre>{@code
 * int[] sequence = "ACTACTTAGTACGT".codePoints().toArray();
 * LetterRepeats.solve(sequence, Budget.unlimited()).solution().length(); // 6
 * }</pre>
 */
public final class LetterRepeats {
  private static final String METHOD = "linear";

  private LetterRepeats() {}

  /** Returns a longest subsequence made of runs of at least two equal symbols. */
  public static Decomposition solve(int[] sequence, Budget budget) {
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      DecompositionTable optima = new DecompositionTable(ReducedText.read(sequence, meter), meter);
      return new Decomposition(
          TieRule.choose(optima, true, meter).place(optima.total(), METHOD, "", meter));
    } catch (LimitReached limit) {
      return new Decomposition(PlacedBlocks.empty(sequence.length, METHOD, limit.getMessage()));
    }
  }
}
