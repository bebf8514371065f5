package org.subseq.solver.motif.internal.search.chain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Subproblems;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.internal.MotifPair;

/** A partial solution of some length that ends, at a cell, with a superstring. */
record ChainLink(@Nullable ChainLink before, Superstring last, int row, int column, int length) {
  /** The empty solution. */
  static final ChainLink ROOT = new ChainLink(null, new Superstring(new int[0], 0), 0, 0, 0);

  /** Returns the positions of the chain's superstrings, with a plain LCS in each gap. */
  List<Positions> complete(MotifPair pair, Meter meter) {
    Deque<ChainLink> links = new ArrayDeque<>();
    for (ChainLink link = this; link.before != null; link = link.before) {
      links.push(link);
    }
    Positions.Builder inFirst = new Positions.Builder();
    Positions.Builder inSecond = new Positions.Builder();
    ChainLink done = ROOT;
    for (ChainLink link : links) {
      int[] rows = link.last.before(link.row, pair.first);
      int[] columns = link.last.before(link.column, pair.second);
      List<Positions> gap = done.gapUpTo(rows[0], columns[0], pair, meter);
      inFirst.add(gap.get(0), done.row).add(Positions.of(rows), 0);
      inSecond.add(gap.get(1), done.column).add(Positions.of(columns), 0);
      done = link;
    }
    List<Positions> rest = gapUpTo(pair.first.length, pair.second.length, pair, meter);
    return List.of(
        inFirst.add(rest.get(0), row).build(), inSecond.add(rest.get(1), column).build());
  }

  private List<Positions> gapUpTo(int endRow, int endColumn, MotifPair pair, Meter meter) {
    Solution gap =
        Lcs.solve(
            Arrays.copyOfRange(pair.first, row, endRow),
            Arrays.copyOfRange(pair.second, column, endColumn),
            Lcs.Method.AUTO,
            meter.budget());
    return Subproblems.requireOptimal(gap, meter).positions();
  }
}
