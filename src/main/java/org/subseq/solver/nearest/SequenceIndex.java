package org.subseq.solver.nearest;

import java.io.Serializable;
import java.util.List;
import org.subseq.solver.Budget;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.nearest.internal.MyersFit;
import org.subseq.solver.nearest.internal.SymbolCodes;
import org.subseq.solver.nearest.internal.search.Leaders;
import org.subseq.solver.nearest.internal.search.NeighbourSearch;
import org.subseq.solver.nearest.internal.words.QueryStrand;
import org.subseq.solver.nearest.internal.words.WordPresence;
import org.subseq.solver.nearest.internal.words.WordShape;

/**
 * References, ready for exact searches. It never changes, and takes about 7 bytes for each symbol.
 * An empty sequence is near nothing.
 */
public final class SequenceIndex implements Serializable {
  /** The most different symbols that the references may have. */
  public static final int MOST_SYMBOLS = Character.MAX_VALUE;

  private static final int NONE = -1;

  private final SymbolCodes codes;
  private final char[][] references;
  private final WordPresence presence;

  private SequenceIndex(SymbolCodes codes, char[][] references, WordPresence presence) {
    this.codes = codes;
    this.references = references;
    this.presence = presence;
  }

  /**
   * Indexes references. Each is asked for once, so the list may make them on demand.
   *
   * @throws LimitReached if the budget is used up, or there are more than {@link #MOST_SYMBOLS}
   */
  public static SequenceIndex of(List<int[]> references, Budget budget) {
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      SymbolCodes codes = new SymbolCodes();
      char[][] coded = new char[references.size()][];
      int count = 0;
      for (int[] reference : references) {
        meter.reserveArray(reference.length, Character.BYTES);
        meter.spend(reference.length);
        coded[count++] = codes.learn(reference);
      }
      return new SequenceIndex(
          codes, coded, new WordPresence(coded, WordShape.of(coded, codes.size()), meter));
    }
  }

  /**
   * Returns the most similar references, the best first, and equals in their order.
   *
   * @param strands the forms of the query, such as a read and its reverse complement; equally long
   * @param best how many are wanted, or 0 for all; any that tie with the last come too
   * @param leastSimilarity from 0 to 1
   * @throws LimitReached if the budget is used up
   */
  public List<Neighbour> nearest(
      List<int[]> strands, int best, double leastSimilarity, Budget budget) {
    return nearestBut(NONE, strands, best, leastSimilarity, budget);
  }

  /** Returns the same as {@link #nearest} without one reference, such as the query itself. */
  public List<Neighbour> nearestBut(
      int excluded, List<int[]> strands, int best, double leastSimilarity, Budget budget) {
    if (best < 0 || !(leastSimilarity >= 0 && leastSimilarity <= 1)) {
      throw new IllegalArgumentException(
          "Cannot keep the best " + best + " from a similarity of " + leastSimilarity);
    }
    if (strands.isEmpty()
        || strands.stream().anyMatch(strand -> strand.length != strands.get(0).length)) {
      throw new IllegalArgumentException("A query needs strands of one length");
    }
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      List<QueryStrand> query =
          strands.stream()
              .map(strand -> new QueryStrand(codes.encode(strand), presence, meter))
              .toList();
      Leaders leaders = new Leaders(best, leastSimilarity);
      return new NeighbourSearch(references, query, new MyersFit(codes.size(), meter), leaders)
          .run(excluded);
    }
  }
}
