package org.subseq.io;

import java.io.Serializable;
import java.util.List;

/** A row of an input table. It stays valid after the next is read, and on any thread. */
public interface Row extends Serializable {
  /** Stands for a row that is not there, such as a partner that was not found. */
  enum Absent implements Row {
    ROW;

    @Override
    public String key() {
      return "";
    }

    @Override
    public Cell cell(int column) {
      return Cell.MISSING;
    }
  }

  /** Returns the RowID, or the row's number from 1. */
  String key();

  Cell cell(int column);

  /** Returns a row of the given cells. */
  static Row of(String key, List<Cell> cells) {
    record Cells(String key, List<Cell> cells) implements Row {
      @Override
      public Cell cell(int column) {
        return cells.get(column);
      }
    }
    return new Cells(key, List.copyOf(cells));
  }
}
