package org.subseq.solver.runlength.internal;

import java.util.List;
import java.util.Optional;
import org.subseq.solver.Positions;

/** Two indexed sequences, and the motif that a solution must contain, which may be empty. */
public record RunLengthInstance(RunIndex first, RunIndex second, RunLengthString motif) {
  public Region whole() {
    return new Region(0, first.runs().length(), 0, second.runs().length());
  }

  /** Returns a limit on the optimum that ignores the symbols' order. */
  public long upperBound() {
    return first.sharedSymbols(second);
  }

  /** Returns why there is no solution, if there is none. */
  public Optional<String> obstacle() {
    boolean inFirst = MinimalIntervals.earliestEnd(first, motif, 0).isPresent();
    boolean inSecond = MinimalIntervals.earliestEnd(second, motif, 0).isPresent();
    if (inFirst && inSecond) {
      return Optional.empty();
    }
    String where = inFirst ? "the second" : inSecond ? "the first" : "either";
    return Optional.of("The motif is not a subsequence of " + where + " sequence");
  }

  /** Returns an empty solution, to be built from left to right. */
  public MatchBuilder newAlignment() {
    return new MatchBuilder();
  }

  /** The positions of a solution in both sequences, collected from left to right. */
  public final class MatchBuilder {
    private final Positions.Builder inFirst = new Positions.Builder();
    private final Positions.Builder inSecond = new Positions.Builder();

    /** Pairs consecutive symbols from a point on. */
    public void addDiagonal(long row, long column, long length) {
      inFirst.add(row, length);
      inSecond.add(column, length);
    }

    /** Pairs the first copies of a symbol from a point on. */
    void addCopies(int symbol, long copies, long row, long column) {
      first.take(symbol, copies, row, inFirst);
      second.take(symbol, copies, column, inSecond);
    }

    /** Adds a solution of a region, whose positions count from the region's corner. */
    public void add(List<Positions> part, Region region) {
      inFirst.add(part.get(0), region.top());
      inSecond.add(part.get(1), region.left());
    }

    /** Places the motif as early as possible after a region. */
    public void addMotifAfter(Region region) {
      long row = region.bottom();
      long column = region.right();
      for (int run = 0; run < motif.runs(); run++) {
        row = first.take(motif.symbol(run), motif.count(run), row, inFirst);
        column = second.take(motif.symbol(run), motif.count(run), column, inSecond);
      }
    }

    public List<Positions> positions() {
      return List.of(inFirst.build(), inSecond.build());
    }
  }
}
