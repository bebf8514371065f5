package org.subseq.solver.align.internal;

import java.util.List;
import java.util.function.BiConsumer;

/**
 * A part of a path between two points that it must pass.
 *
 * @param before the column with which the path is to arrive at the leg
 * @param motif the index of the motif that the leg belongs to, or {@link #BETWEEN}
 * @param facing whether the leg consists of pairs only; else it is aligned freely
 */
public record Leg(TablePoint from, TablePoint to, Move before, int motif, boolean facing) {
  public static final int BETWEEN = -1;

  /** Returns a free leg that belongs to no motif. */
  public static Leg between(TablePoint from, TablePoint to) {
    return new Leg(from, to, Move.PAIR, BETWEEN, false);
  }

  /** Returns the path along adjoining legs, given a way to put a box's path before a path. */
  public static AlignmentPath join(
      List<Leg> legs, Subtable whole, BiConsumer<Subtable, AlignmentPath.Builder> prepend) {
    AlignmentPath.Builder path = new AlignmentPath.Builder();
    for (int k = legs.size() - 1; k >= 0; k--) {
      Leg leg = legs.get(k);
      if (leg.facing) {
        path.prepend(Move.PAIR, leg.rows());
      } else {
        Subtable box = whole.part(leg.from.row(), leg.from.column(), leg.to.row(), leg.to.column());
        prepend.accept(box.between(leg.before, path.front()), path);
      }
    }
    return path.startAt(legs.get(0).from.row(), legs.get(0).from.column());
  }

  public int rows() {
    return to.row() - from.row();
  }

  public long cells() {
    return (long) rows() * (to.column() - from.column());
  }

  /** Returns a leg of this kind between other points. */
  public Leg moved(TablePoint newFrom, TablePoint newTo) {
    return new Leg(newFrom, newTo, before, motif, facing);
  }
}
