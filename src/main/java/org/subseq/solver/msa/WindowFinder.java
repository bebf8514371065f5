package org.subseq.solver.msa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.subseq.solver.Budget;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.msa.internal.ColumnSets;

/**
 * Finds the conserved windows of an alignment, as sites for primers and probes.
 *
 * <pre>{@code
 * List<int[]> members = new ArrayList<>();
 * members.add("GATTACAGGC".codePoints().toArray());
 * members.add("GATTGCAGGC".codePoints().toArray());
 * FamilyAlignment alignment = FamilyAligner.NUCLEOTIDES.align(members, Budget.unlimited());
 * WindowFinder finder = WindowFinder.of(1.0, 8, 2);
 * finder.find(members, alignment, Budget.unlimited()).get(0).places().get(4); // [AG]
 * }</pre>
 */
public final class WindowFinder {
  /** A longer conserved stretch is given as windows of this length that overlap by half. */
  private static final int LONGEST = 60;

  private final double share;
  private final int shortest;
  private final int degeneracy;

  private WindowFinder(double share, int shortest, int degeneracy) {
    this.share = share;
    this.shortest = shortest;
    this.degeneracy = degeneracy;
  }

  /**
   * Returns a finder.
   *
   * @param share of the members that must spell a window's consensus, above 0 and at most 1
   * @param shortest the fewest places of a window
   * @param degeneracy the most words for which a consensus may stand
   */
  public static WindowFinder of(double share, int shortest, int degeneracy) {
    if (!(share > 0 && share <= 1) || shortest < 1 || degeneracy < 1) {
      throw new IllegalArgumentException("A window needs a share of at most 1, and all above 0");
    }
    return new WindowFinder(share, shortest, degeneracy);
  }

  /**
   * Returns from left to right the windows that lie within no other; they may overlap. The least
   * degenerate consensus is NP-hard to find, so the rarest symbols are left out greedily. No time
   * limit stops it.
   *
   * @param members those that were aligned; a negative symbol breaks a window
   */
  public List<ConservedWindow> find(List<int[]> members, FamilyAlignment alignment, Budget budget) {
    Meter meter = Meter.of(budget);
    List<ConservedWindow> windows = new ArrayList<>();
    try (Meter.Scope scope = meter.scope();
        Meter.Scope overtime = meter.overtime()) {
      int needed = Math.max(1, (int) Math.ceil(share * members.size() - 1e-9));
      ColumnSets sets = new ColumnSets(members, alignment, needed, meter);
      long longest = Math.max(LONGEST, 2L * shortest);
      for (int from = 0, reached = 0; from < sets.places(); ) {
        int last = (int) Math.min(sets.places(), from + longest);
        Optional<ConservedWindow> best = Optional.empty();
        // The shortest window that would be new comes first, since it fails at most places.
        long low = Math.max((long) from + shortest, reached + 1L);
        for (long to = low, high = last; low <= high; to = (low + high + 1) / 2) {
          Optional<ConservedWindow> window = sets.window(from, (int) to, degeneracy);
          if (window.isPresent()) {
            best = window;
            reached = (int) to;
            low = to + 1;
          } else {
            high = to - 1;
          }
        }
        best.ifPresent(windows::add);
        from += reached - from == longest ? (int) (longest / 2) : 1;
      }
    }
    return windows;
  }
}
