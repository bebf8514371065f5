package org.subseq.operation.msa;

import java.util.Optional;
import org.subseq.operation.Remark;

/**
 * Counts the rows of all groups with one kind of trouble, and keeps what is said of the first.
 *
 * @param topic goes on from "2 rows"
 */
record MemberTally(String topic, Rank rank, String first, long count) implements Remark {
  @Override
  public Remark join(Remark later) {
    return new MemberTally(topic, rank, first, count + ((MemberTally) later).count);
  }

  @Override
  public Optional<String> message(Extent extent) {
    return Optional.of(
        count + (count == 1 ? " row " : " rows ") + topic + "; the first is " + first);
  }
}
