package org.subseq.solver.bounded.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.bounded.internal.AnytimeMethod;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.enumerate.OccurrenceEnumeration;
import org.subseq.solver.bounded.internal.search.PrimalDualSearch;
import org.subseq.solver.bounded.internal.table.OccurrenceTable;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Solves stretches that share no symbol with the rest apart, and in turns. If they lie in the same
 * order in both sequences, their solutions join. If they lie in opposite orders, a solution stays
 * within one of them (Blin, Bonizzoni, Dondi and Sikora, "On the parameterized complexity of the
 * repetition free longest common subsequence problem", Theorem 3).
 */
public final class DivideAndConquer implements AnytimeMethod {
  /** Each level costs a pass over the input, and parts can nest as deeply as it is long. */
  private static final int DEEPEST = 12;

  private record Component(BoundedInstance instance, Incumbent<int[]> best, AnytimeMethod solver) {}

  private final BoundedInstance whole;
  private final Incumbent<int[]> best;
  private final boolean crosswise;
  private final List<Component> parts = new ArrayList<>();

  private DivideAndConquer(BoundedInstance whole, Incumbent<int[]> best, boolean crosswise) {
    this.whole = whole;
    this.best = best;
    this.crosswise = crosswise;
  }

  /** Returns a solver for the instance's parts or, if it has none, its cheapest certain method. */
  public static AnytimeMethod solver(BoundedInstance instance, Incumbent<int[]> best, Meter meter) {
    return solver(instance, best, 0, meter);
  }

  private static AnytimeMethod solver(
      BoundedInstance instance, Incumbent<int[]> best, int depth, Meter meter) {
    AnytimeMethod search = new PrimalDualSearch(instance, best, meter);
    if (best.proved()) {
      return search;
    }
    for (boolean crosswise : new boolean[] {false, true}) {
      List<BoundedInstance> pieces = depth < DEEPEST ? cut(instance, crosswise) : List.of();
      if (!pieces.isEmpty()) {
        meter.reserve(
            BoundedInstance.BYTES_PER_SYMBOL
                * ((long) instance.first.length + instance.second.length));
        DivideAndConquer parts = new DivideAndConquer(instance, best, crosswise);
        for (BoundedInstance piece : pieces) {
          Incumbent<int[]> own = piece.newIncumbent();
          piece.offerPlainLcs(own, meter);
          parts.parts.add(new Component(piece, own, solver(piece, own, depth + 1, meter)));
        }
        return parts;
      }
    }
    return Stream.of(
            search,
            new OccurrenceTable(instance, best, meter),
            new OccurrenceEnumeration(instance, best, meter))
        .min(Comparator.comparingDouble(AnytimeMethod::estimatedSteps))
        .orElseThrow();
  }

  /** Returns the parts in the first sequence's order; none if the instance does not fall apart. */
  private static List<BoundedInstance> cut(BoundedInstance instance, boolean crosswise) {
    List<BoundedInstance> pieces = new ArrayList<>();
    int n = instance.first.length;
    int m = instance.second.length;
    int rowStart = 0;
    int columnStart = 0;
    int rowEnd = 0;
    int columnEnd = 0;
    int covered = 0;
    boolean constrained = false;
    // Symbols are numbered as they first appear. Those so far reach to rowEnd and columnEnd, and
    // fill `covered` columns. Crosswise, columns count from the end.
    for (int symbol = 0; symbol < instance.symbols; symbol++) {
      int count = instance.inSecond.count(symbol);
      int column = instance.inSecond.position(symbol, crosswise ? 0 : count - 1);
      rowEnd =
          Math.max(
              rowEnd, instance.inFirst.position(symbol, instance.inFirst.count(symbol) - 1) + 1);
      columnEnd = Math.max(columnEnd, crosswise ? m - column : column + 1);
      covered += count;
      constrained |= instance.constrained(symbol);
      boolean last = symbol + 1 == instance.symbols;
      boolean closed =
          covered == columnEnd && (last || instance.inFirst.position(symbol + 1, 0) == rowEnd);
      // Easy stretches stay with a neighbour, so that a genome does not fall into single genes.
      if (closed && (last ? rowStart > 0 : constrained)) {
        int from = crosswise ? m - columnEnd : columnStart;
        pieces.add(instance.part(rowStart, rowEnd, from, from + columnEnd - columnStart));
        rowStart = rowEnd;
        columnStart = columnEnd;
        constrained = false;
      }
    }
    return rowStart == n ? pieces : List.of();
  }

  @Override
  public Method method() {
    return parts.stream()
        .max(Comparator.comparingDouble(DivideAndConquer::steps))
        .orElseThrow()
        .solver
        .method();
  }

  @Override
  public double estimatedSteps() {
    return parts.stream().mapToDouble(DivideAndConquer::steps).sum();
  }

  private static double steps(Component part) {
    return part.solver.estimatedSteps();
  }

  @Override
  public void advance() {
    try {
      for (Component part : parts) {
        if (!part.best.proved() && (!crosswise || couldWin(part))) {
          part.solver.advance();
        }
      }
    } finally {
      if (crosswise) {
        takeLongest();
      } else {
        join();
      }
    }
  }

  private boolean couldWin(Component part) {
    return part.instance.requiredCount() == whole.requiredCount()
        && part.best.upperBound() >= best.target();
  }

  private void takeLongest() {
    int upperBound = -1;
    for (Component part : parts) {
      part.best.solution().ifPresent(word -> best.offer(part.instance.decode(word)));
      if (couldWin(part) && !part.best.infeasible()) {
        upperBound = Math.max(upperBound, part.best.upperBound());
      }
    }
    best.limitTo(upperBound);
  }

  private void join() {
    best.offer(
        parts.stream()
            .flatMap(part -> part.best.solution().map(part.instance::decode).stream())
            .flatMapToInt(Arrays::stream)
            .toArray());
    boolean infeasible = parts.stream().anyMatch(part -> part.best.infeasible());
    best.limitTo(infeasible ? -1 : parts.stream().mapToInt(part -> part.best.upperBound()).sum());
  }
}
