package org.subseq.solver.msa.internal.progressive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.IntStream;
import org.subseq.solver.msa.internal.ColumnJoin;
import org.subseq.solver.msa.internal.ColumnLayout;

/** How a profile came about. The members' rows are written once, at the end, not at each join. */
public sealed interface JoinHistory {
  /** Columns without members. */
  record Nobody() implements JoinHistory {}

  /** One member. */
  record Single(int member) implements JoinHistory {}

  /** Two profiles that became one. */
  record Joined(JoinHistory first, JoinHistory second, ColumnJoin join) implements JoinHistory {}

  /** Returns the alignment of a profile that has all members. */
  default ColumnLayout layout(int members, int width) {
    int[][] columns = new int[members][];
    Deque<Map.Entry<JoinHistory, int[]>> pending = new ArrayDeque<>();
    pending.push(Map.entry(this, IntStream.range(0, width).toArray()));
    while (!pending.isEmpty()) {
      int[] own = pending.element().getValue();
      JoinHistory part = pending.pop().getKey();
      if (part instanceof Single single) {
        columns[single.member] = own;
      } else if (part instanceof Joined both) {
        pending.push(Map.entry(both.first, ColumnJoin.follow(both.join.firstColumns(), own)));
        pending.push(Map.entry(both.second, ColumnJoin.follow(both.join.secondColumns(), own)));
      }
    }
    return new ColumnLayout(columns, width);
  }
}
