package org.subseq.operation;

import java.io.Serializable;
import java.util.Optional;

/**
 * Something about one task that belongs in the run's warnings. All remarks on one topic are joined
 * into one, which gives at most one message; so a remark can also gather facts about a whole table.
 */
public interface Remark extends Serializable {
  /** The order of the messages. */
  enum Rank {
    BAD_VALUES,
    UNFINISHED,
    SETTINGS,
    READING
  }

  /**
   * What a message can say of the run.
   *
   * @param firstPlace the first task with a remark on the topic
   * @param tasks the number of all tasks, each called a {@code unit}
   */
  record Extent(String firstPlace, long tasks, String unit) {}

  /** Returns the topic, which only remarks of this class have. */
  String topic();

  Rank rank();

  /**
   * Returns both remarks as one, which may be this one, changed. The other's first task comes after
   * this one's first. Apart from that, the outcome must not depend on the order of joining.
   */
  default Remark join(Remark later) {
    return this;
  }

  Optional<String> message(Extent extent);

  /** Returns a remark that is shown once for its topic, with the first of several places. */
  static Remark once(String topic, Rank rank, String text) {
    record Once(String topic, Rank rank, String text) implements Remark {
      @Override
      public Optional<String> message(Extent extent) {
        return Optional.of(
            extent.tasks() == 1 ? text : text + " (first in " + extent.firstPlace() + ")");
      }
    }
    return new Once(topic, rank, text);
  }
}
