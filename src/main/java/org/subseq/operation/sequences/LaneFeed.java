package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.subseq.operation.TaskSource;
import org.subseq.sequence.Sequence;

/**
 * Passes tasks on in their order, and holds pairs of one first row back until they fill {@link
 * LaneGroup}s of like length.
 */
public final class LaneFeed implements TaskSource.Feed<SequenceTask> {
  /** The most pairs that are held back. */
  private static final int WINDOW = 512;

  /** A pair of more cells is worth a task's time by itself. */
  private static final long LARGEST_GROUPED = 1 << 22;

  private static final long HEAVIEST_WINDOW = 1 << 22;

  private final Consumer<LaneTask> next;
  private final Consumer<OptionalLong> total;
  private final int lanes;
  private final List<PairTask> held = new ArrayList<>();
  private long weight;

  /**
   * Takes the receivers of the tasks and of their number.
   *
   * @param lanes the most pairs in a group; 1 for no groups
   */
  public LaneFeed(Consumer<LaneTask> next, Consumer<OptionalLong> total, int lanes) {
    this.next = next;
    this.total = total;
    this.lanes = lanes;
  }

  @Override
  public void submit(SequenceTask task) {
    if (lanes == 1 || !(task instanceof PairTask pair)) {
      next.accept(new LaneTask(task, null, 0, false));
      return;
    }
    if (!held.isEmpty() && held.get(0).firstRow() != pair.firstRow()) {
      flush();
    }
    held.add(pair);
    weight += pair.weight();
    if (held.size() == WINDOW || weight >= HEAVIEST_WINDOW) {
      flush();
    }
  }

  @Override
  public void expect(OptionalLong tasks) {
    total.accept(tasks);
  }

  /** Passes on what is held; the source calls it after its last task. */
  public void flush() {
    List<Integer> order =
        IntStream.range(0, held.size())
            .filter(k -> isShort(held.get(k)))
            .boxed()
            .sorted(Comparator.comparingLong(k -> -second(k).length()))
            .toList();
    LaneGroup[] groups = new LaneGroup[held.size()];
    int[] laneOf = new int[held.size()];
    for (int from = 0; from + 1 < order.size(); from += lanes) {
      List<Integer> members = order.subList(from, Math.min(order.size(), from + lanes));
      LaneGroup group = new LaneGroup(members.stream().map(this::second).toList());
      for (int lane = 0; lane < members.size(); lane++) {
        groups[members.get(lane)] = group;
        laneOf[members.get(lane)] = lane;
      }
    }
    for (int k = 0; k < held.size(); k++) {
      boolean sharesWork = k + 1 < held.size() && groups[k] != null && groups[k + 1] != null;
      next.accept(new LaneTask(held.get(k), groups[k], laneOf[k], sharesWork));
    }
    held.clear();
    weight = 0;
  }

  private Sequence second(int task) {
    return held.get(task).second().sequence().orElseThrow();
  }

  private static boolean isShort(PairTask pair) {
    return length(pair.first()) * length(pair.second()) <= LARGEST_GROUPED;
  }

  private static double length(Entry entry) {
    return entry
        .sequence()
        .map(sequence -> sequence.length() + 1.0)
        .orElse(Double.POSITIVE_INFINITY);
  }
}
