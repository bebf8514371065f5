package org.subseq.operation.sequences;

import java.util.List;
import org.subseq.operation.Context;
import org.subseq.operation.TaskSource;

/** A source whose short pairs come in groups of up to so many lanes. */
public record LaneSource(SequenceSource source, int lanes) implements TaskSource<SequenceTask> {
  @Override
  public String unit() {
    return source.unit();
  }

  @Override
  public List<String> warnings() {
    return source.warnings();
  }

  @Override
  public void feed(Context context, Feed<SequenceTask> feed) {
    LaneFeed grouped = new LaneFeed(feed::submit, feed::expect, lanes);
    source.feed(context, grouped);
    grouped.flush();
  }
}
