package org.subseq.operation.sequences;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Row;
import org.subseq.operation.Origin;
import org.subseq.operation.Values;
import org.subseq.sequence.Alphabet;

/** A task that may share a {@link LaneGroup}. One that was shipped has lost it, and goes alone. */
public class LaneTask implements SequenceTask {
  private final SequenceTask pair;
  private final transient @Nullable LaneGroup group;
  private final int lane;
  private final boolean sharesWork;

  LaneTask(SequenceTask pair, @Nullable LaneGroup group, int lane, boolean sharesWork) {
    this.pair = pair;
    this.group = group;
    this.lane = lane;
    this.sharesWork = sharesWork;
  }

  protected LaneTask(LaneTask task) {
    this(task.pair, task.group, task.lane, task.sharesWork);
  }

  /** Returns whether it has a group. */
  public boolean isGrouped() {
    return group != null;
  }

  /**
   * Returns its result from its group; none for a shuffled copy. Another pair's limit may have cut
   * that result short.
   *
   * @param solver gives the results of the pair's first sequence with many second ones
   */
  public <R> Optional<R> fromGroup(
      Instance instance, int[] second, Function<List<int[]>, List<R>> solver) {
    return group == null ? Optional.empty() : group.find(lane, instance, second, solver);
  }

  @Override
  public boolean sharesWorkWithNext() {
    return sharesWork;
  }

  @Override
  public Shape shape() {
    return pair.shape();
  }

  @Override
  public Alphabet freshAlphabet() {
    return pair.freshAlphabet();
  }

  @Override
  public List<Entry> entries(Alphabet alphabet) {
    return pair.entries(alphabet);
  }

  @Override
  public List<String> captions() {
    return pair.captions();
  }

  @Override
  public Optional<PairTask> pair() {
    return pair.pair();
  }

  @Override
  public String title() {
    return pair.title();
  }

  @Override
  public String place() {
    return pair.place();
  }

  @Override
  public long weight() {
    return pair.weight();
  }

  @Override
  public List<Origin> origins() {
    return pair.origins();
  }

  @Override
  public List<Row> rows() {
    return pair.rows();
  }

  @Override
  public Values labels() {
    return pair.labels();
  }
}
