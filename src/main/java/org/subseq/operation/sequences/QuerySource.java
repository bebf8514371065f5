package org.subseq.operation.sequences;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.Inputs;
import org.subseq.operation.TaskSource;
import org.subseq.operation.hints.TableCheck;

/**
 * Pairs of rows as a task for each row, for a problem that has an index. It serves one run, since
 * the rows that are searched are read once, for the solver and for the tasks. Against a second
 * table, and in one direction, the main table streams.
 */
public final class QuerySource implements TaskSource<Query> {
  private final Pairs pairs;
  private final TableCheck check;
  private final CheckedSource checked;
  private @Nullable SearchedRows searched;

  private QuerySource(CheckedSource checked, Pairs pairs, Inputs<Header> headers) {
    this.checked = checked;
    this.pairs = pairs;
    check = new TableCheck(checked.use(), headers);
  }

  /** Returns the queries of a source, if that pairs rows. */
  public static Optional<QuerySource> of(SequenceSource source, Inputs<Header> headers) {
    return source instanceof CheckedSource checked && checked.source() instanceof Pairs pairs
        ? Optional.of(new QuerySource(checked, pairs, headers))
        : Optional.empty();
  }

  /** Returns the rows that are searched, and reads them if it has not yet. */
  public SearchedRows searched(Context context) {
    if (searched == null) {
      Inputs<Table> tables = checked.watched(context.tables(), check);
      boolean alone = pairs.otherColumns() == null;
      searched =
          new SearchedRows(
              alone ? pairs.mainRows(tables, Integer.MAX_VALUE) : pairs.secondRows(tables, context),
              !alone && pairs.bothOrders() ? pairs.mainRows(tables, Integer.MAX_VALUE) : List.of());
    }
    return searched;
  }

  /** Returns whether each row's partners are the other rows of its own table. */
  public boolean isWithinOneTable() {
    return pairs.otherColumns() == null;
  }

  @Override
  public String unit() {
    return "row";
  }

  @Override
  public List<String> warnings() {
    return pairs.warnings();
  }

  @Override
  public void feed(Context context, Feed<Query> feed) {
    try {
      SearchedRows rows = searched(context);
      if (isWithinOneTable() || pairs.bothOrders()) {
        feed.expect(OptionalLong.of((long) rows.forSecond().size() + rows.forMain().size()));
        Stream.concat(rows.forSecond().stream(), rows.forMain().stream())
            .map(Query::new)
            .forEach(feed::submit);
        return;
      }
      Table main = checked.watched(context.tables(), check).main();
      long number = 0;
      for (Row row : main.rows()) {
        feed.expect(main.size());
        feed.submit(new Query(pairs.read(number++, row, pairs.columns())));
      }
    } finally {
      check.warnings().forEach(context::warn);
    }
  }
}
