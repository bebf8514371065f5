package org.subseq.operation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A run's warnings. They do not depend on the order in which results or summaries are added. */
public final class Summary implements Serializable {
  private record Joined(long firstOrder, String firstPlace, Remark remark) implements Serializable {
    Joined with(Joined other) {
      return other.firstOrder < firstOrder ? other.with(remark) : with(other.remark);
    }

    Joined with(Remark later) {
      return new Joined(firstOrder, firstPlace, remark.join(later));
    }
  }

  private final String unit;
  private final Map<String, Joined> topics = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private long tasks;

  /** Starts the summary of tasks that are each called a {@code unit}. */
  public Summary(String unit) {
    this.unit = unit;
  }

  /** Adds a message about the run as a whole. These keep their order. */
  public void warn(String message) {
    warnings.add(message);
  }

  /** Counts a task, and takes over its remarks. */
  public void add(Solved<?> solved) {
    tasks++;
    for (Remark remark : solved.result().remarks()) {
      Joined known = topics.get(remark.topic());
      if (known != null && known.firstOrder <= solved.order()) {
        topics.put(remark.topic(), known.with(remark));
      } else {
        Joined first = new Joined(solved.order(), solved.task().place(), remark);
        topics.merge(remark.topic(), first, Joined::with);
      }
    }
  }

  /** Takes over the summary of other tasks of the run. */
  public void add(Summary other) {
    tasks += other.tasks;
    warnings.addAll(other.warnings);
    other.topics.forEach((topic, joined) -> topics.merge(topic, joined, Joined::with));
  }

  /** Returns the messages, the weightiest first. */
  public List<String> messages() {
    List<String> messages = new ArrayList<>();
    for (Remark.Rank rank : Remark.Rank.values()) {
      if (rank == Remark.Rank.SETTINGS) {
        messages.addAll(warnings);
      }
      for (Joined joined : topics.values()) {
        if (joined.remark.rank() == rank) {
          Remark.Extent extent = new Remark.Extent(joined.firstPlace, tasks, unit);
          joined.remark.message(extent).ifPresent(messages::add);
        }
      }
    }
    return messages;
  }
}
