package org.subseq.solver.msa.internal;

import java.util.Arrays;

/**
 * What the anchors allow when two rows of columns become one. An anchor that both have must face
 * itself. One that only either has must still keep its rank among all, or a later join would fail.
 */
public final class AnchorOrder {
  /** The anchors of one side. */
  private static final class Side {
    /** For each place between columns, the last anchor before it and the first one after it. */
    private final int[] before;

    private final int[] after;

    Side(int[] anchors, int length) {
      before = new int[length + 1];
      after = new int[length + 1];
      Arrays.fill(before, -1);
      Arrays.fill(after, anchors.length);
      for (int anchor = 0; anchor < anchors.length; anchor++) {
        if (anchors[anchor] >= 0) {
          before[anchors[anchor] + 1] = anchor;
          after[anchors[anchor]] = anchor;
        }
      }
      for (int place = 1; place <= length; place++) {
        before[place] = Math.max(before[place], before[place - 1]);
        after[length - place] = Math.min(after[length - place], after[length - place + 1]);
      }
    }

    boolean isAnchor(int column) {
      return before[column + 1] != before[column];
    }
  }

  private final int[] firstAnchors;
  private final int[] secondAnchors;
  private final Side first;
  private final Side second;

  /** Takes each side's column of each anchor or −1, and its number of columns. */
  public AnchorOrder(int[] firstAnchors, int firstLength, int[] secondAnchors, int secondLength) {
    this.firstAnchors = firstAnchors;
    this.secondAnchors = secondAnchors;
    first = new Side(firstAnchors, firstLength);
    second = new Side(secondAnchors, secondLength);
  }

  /** Returns whether two columns may become one. */
  public boolean admits(int i, int j) {
    return passes(i, j)
        && passes(i + 1, j + 1)
        && !(first.isAnchor(i) && second.isAnchor(j) && first.after[i] != second.after[j]);
  }

  private boolean passes(int i, int j) {
    return first.before[i] < second.after[j] && second.before[j] < first.after[i];
  }

  /**
   * Returns the join that has the shared anchors, and those of some pairs that are admitted.
   *
   * @param partners for each column of the first side one of the second or −1, rising
   */
  public ColumnJoin join(int[] partners) {
    int[] kept = new int[partners.length];
    Arrays.setAll(kept, i -> partners[i] >= 0 && admits(i, partners[i]) ? partners[i] : -1);
    for (int anchor = 0; anchor < firstAnchors.length; anchor++) {
      if (firstAnchors[anchor] >= 0 && secondAnchors[anchor] >= 0) {
        kept[firstAnchors[anchor]] = secondAnchors[anchor];
      }
    }
    int secondLength = second.before.length - 1;
    byte[] moves = new byte[kept.length + secondLength];
    int width = 0;
    for (int i = 0, j = 0, row = 0; row <= kept.length; row++) {
      int column = row < kept.length ? kept[row] : secondLength;
      if (column < 0) {
        continue;
      }
      while (i < row || j < column) {
        boolean takesFirst = i < row && passes(i + 1, j);
        moves[width++] = takesFirst ? ColumnJoin.FIRST : ColumnJoin.SECOND;
        i += takesFirst ? 1 : 0;
        j += takesFirst ? 0 : 1;
      }
      if (row < kept.length) {
        moves[width++] = ColumnJoin.BOTH;
        i++;
        j++;
      }
    }
    return new ColumnJoin(Arrays.copyOf(moves, width));
  }
}
