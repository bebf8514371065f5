package org.subseq.operation.sequences;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Row;
import org.subseq.operation.Origin;
import org.subseq.operation.Task;
import org.subseq.operation.Values;

/** A row whose partners are looked up among the {@link SearchedRows}, rather than tried in turn. */
public record Query(PairedRow row) implements Task {
  @Override
  public String place() {
    String id = row.entry().id();
    return "row "
        + row.row().key()
        + (row.number() < 0 ? " of the second table" : "")
        + (id.equals(row.row().key()) ? "" : " (" + id + ")");
  }

  @Override
  public long weight() {
    return row.entry().weight();
  }

  @Override
  public List<Row> rows() {
    return sources(row, null);
  }

  @Override
  public List<Origin> origins() {
    return List.of(row.origin());
  }

  @Override
  public Values labels() {
    return PairColumns.labels(row, 0);
  }

  /** Starts the result row of this query with a partner. */
  public Values with(PairedRow partner) {
    return PairColumns.labels(partner, 1)
        .from(sources(row, partner), List.of(row.origin(), partner.origin()));
  }

  /** Of two tables' rows, the main table's comes first in either direction. */
  private static List<Row> sources(PairedRow own, @Nullable PairedRow partner) {
    Row other = partner == null ? Row.Absent.ROW : partner.row();
    return own.number() < 0 ? List.of(other, own.row()) : List.of(own.row(), other);
  }
}
