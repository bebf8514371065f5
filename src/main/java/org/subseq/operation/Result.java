package org.subseq.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What a task gave: any number of rows for each output, and remarks. */
public final class Result {
  /**
   * Rows for one output.
   *
   * @param columns those that an {@linkplain Output#open open} output was still missing
   */
  public record Rows(String output, List<Column> columns, Iterable<Values> values) {}

  private final List<Rows> rows = new ArrayList<>(2);
  private final List<Remark> remarks = new ArrayList<>(0);
  private OptionalDouble score = OptionalDouble.empty();

  /** Adds a row to the output of that name. */
  public Result add(String output, Values row) {
    return addAll(output, List.of(row));
  }

  /** Adds rows. They are visited only as they are written, so millions can be made on demand. */
  public Result addAll(String output, Iterable<Values> values) {
    return addAll(output, List.of(), values);
  }

  /** Adds rows to an open output. Every result of a run must name the same columns for it. */
  public Result addAll(String output, List<Column> columns, Iterable<Values> values) {
    rows.add(new Rows(output, columns, values));
    return this;
  }

  public Result remark(Remark remark) {
    remarks.add(remark);
    return this;
  }

  /** Sets how good the result is, for a {@link Merge} to choose by; more is better. */
  public Result score(double value) {
    score = OptionalDouble.of(value);
    return this;
  }

  public OptionalDouble score() {
    return score;
  }

  public List<Rows> rows() {
    return rows;
  }

  public List<Remark> remarks() {
    return remarks;
  }
}
