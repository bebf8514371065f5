package org.subseq.solver.repeats;

import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;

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
      Chain chain = new Chain(Repeats.read(sequence, meter), meter);
      return TieRule.choose(chain, true, meter).decomposition(chain.total(), METHOD, "", meter);
    } catch (LimitReached limit) {
      return Decomposition.empty(sequence.length, METHOD, limit.getMessage());
    }
  }
}
