package org.subseq.operation;

import java.util.Optional;

/**
 * Counts the tasks with one kind of trouble, and keeps the first one's note.
 *
 * @param topic goes on from "2 of 9 rows"
 */
public record Tally(String topic, Rank rank, String note, long count) implements Remark {
  public static Tally badValue(String note) {
    return new Tally("had a missing or invalid value", Rank.BAD_VALUES, note, 1);
  }

  /** Counts a task that ended with no solution, and no proof that there is none. */
  public static Tally unfinished(String note) {
    return new Tally("could not be solved to the end", Rank.UNFINISHED, note, 1);
  }

  /** Counts a task whose solution can be used, though a better one may exist. */
  public static Tally unproved(String note) {
    return new Tally(
        "got a valid result that is not proved to be the best", Rank.UNFINISHED, note, 1);
  }

  @Override
  public Remark join(Remark later) {
    return new Tally(topic, rank, note, count + ((Tally) later).count);
  }

  @Override
  public Optional<String> message(Extent extent) {
    String place = extent.firstPlace();
    if (extent.tasks() == 1) {
      String subject = Character.toUpperCase(place.charAt(0)) + place.substring(1);
      return Optional.of(subject + " " + topic + ": " + note);
    }
    String share = count + " of " + extent.tasks() + " " + extent.unit() + "s";
    return Optional.of(share + " " + topic + "; the first is " + place + ": " + note);
  }
}
