package org.subseq.operation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.subseq.io.Row;

/**
 * Which of a run's tasks a source is asked for. Only the source of pairs of rows heeds it, since it
 * has far more tasks than rows; any other gives all its tasks.
 */
public sealed interface Portion {
  Portion WHOLE = new Whole();

  /** All tasks. */
  record Whole() implements Portion {}

  /**
   * The tables are read to their end, but only the first pairs are wanted.
   *
   * @param tiled is told, before the first task, that the run can be asked for in tiles, and which
   *     table gives their second rows
   */
  record Opening(Consumer<Input> tiled) implements Portion {}

  /**
   * The pairs between two blocks, in place of those of the tables.
   *
   * @param opening the whole run's first task. A source that decides something by the first pairs
   *     takes the decision from it, so that all tiles agree.
   */
  record Tile(Block firsts, Block seconds, Task opening) implements Portion {}

  /**
   * Every {@code stride}-th row of a table. Dealt out so, the blocks are alike even if the table is
   * sorted by length, and each tile has as many pairs as any other.
   *
   * @param start the number of the first of them, from 0
   */
  record Block(List<Row> rows, int start, int stride) implements Serializable {
    /** Returns the number that one of the rows has in its table. */
    public long number(int index) {
      return start + (long) index * stride;
    }

    /** Returns its rows in pieces of at most so many. */
    public List<Block> slices(int most) {
      List<Block> slices = new ArrayList<>();
      for (int from = 0; from < rows.size(); from += most) {
        List<Row> some = List.copyOf(rows.subList(from, Math.min(rows.size(), from + most)));
        slices.add(new Block(some, Math.toIntExact(number(from)), stride));
      }
      return slices;
    }
  }
}
