package org.subseq.operation.parts;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.Solved;
import org.subseq.operation.Summary;
import org.subseq.operation.run.Unreached;

/** What some parts have to report besides their rows. Accounts add up in any order. */
public final class Account implements Serializable {
  private final String unit;
  private final Summary summary;
  private final Map<String, List<Column>> lastColumns = new HashMap<>();
  private long tasks;
  private long omitted;

  /** Starts the account of tasks that are each called a {@code unit}. */
  public Account(String unit) {
    this.unit = unit;
    summary = new Summary(unit);
  }

  /** Adds a message about the run as a whole. */
  public void warn(String message) {
    summary.warn(message);
  }

  /** Takes over another account, which must not be used again. */
  public void add(Account other) {
    summary.add(other.summary);
    lastColumns.putAll(other.lastColumns);
    tasks += other.tasks;
    omitted += other.omitted;
  }

  /** Returns an output with the columns that only the results knew. */
  public Output closed(Output planned) {
    return planned.closedWith(lastColumns.getOrDefault(planned.name(), List.of()));
  }

  /** Returns the warnings, the weightiest first. */
  public List<String> messages() {
    Summary all = new Summary(unit);
    all.add(summary);
    if (omitted > 0) {
      all.warn(Unreached.leftOut(tasks - omitted, OptionalLong.of(tasks), unit));
    }
    return all.messages();
  }

  void count(Solved<?> solved) {
    tasks++;
    summary.add(solved);
  }

  void countOmitted(long more) {
    omitted += more;
  }

  void close(String output, List<Column> last) {
    lastColumns.put(output, List.copyOf(last));
  }
}
