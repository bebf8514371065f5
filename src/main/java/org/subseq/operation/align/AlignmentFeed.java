package org.subseq.operation.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.subseq.operation.TaskSource;
import org.subseq.operation.sequences.Entry;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.PairTask;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.Sequence;

/**
 * Passes pairs on as {@link AlignmentTask}s, in their order. It holds back the first ones until
 * they have told the molecule, and later ones until they fill {@link LaneGroup}s of like length.
 */
final class AlignmentFeed implements TaskSource.Feed<SequenceTask> {
  /** The most pairs, and symbols, that are held back. */
  private static final int WINDOW = 512;

  private static final long HEAVIEST_WINDOW = 1 << 22;

  /** Trades the cost of setting up a group against its share of one pair's time limit. */
  private static final int GROUP = 64;

  /** A pair of more cells is worth a task's time by itself. */
  private static final long LARGEST_GROUPED = 1 << 22;

  private final TaskSource.Feed<SequenceTask> next;
  private final boolean grouping;
  private final List<SequenceTask> held = new ArrayList<>();
  private long weight;
  private Molecule molecule;

  AlignmentFeed(TaskSource.Feed<SequenceTask> next, Molecule molecule, boolean grouping) {
    this.next = next;
    this.molecule = molecule;
    this.grouping = grouping;
  }

  @Override
  public void submit(SequenceTask task) {
    held.add(task);
    weight += task.weight();
    boolean waiting = molecule == Molecule.AUTO || (grouping && task instanceof PairTask);
    if (!waiting || held.size() == WINDOW || weight >= HEAVIEST_WINDOW) {
      flush();
    }
  }

  @Override
  public void expect(OptionalLong total) {
    next.expect(total);
  }

  void flush() {
    if (molecule == Molecule.AUTO) {
      Set<Sequence> sample = Collections.newSetFromMap(new IdentityHashMap<>());
      for (SequenceTask task : held) {
        task.entries(task.freshAlphabet()).forEach(entry -> sequence(entry).ifPresent(sample::add));
      }
      // Rows without a letter tell nothing, and their alignments are empty under any scoring.
      if (sample.stream().anyMatch(sequence -> sequence.length() > 0)) {
        molecule = Molecule.of(sample);
      }
    }
    LaneGroup[] groups = groups();
    for (int k = 0; k < held.size(); k++) {
      next.submit(new AlignmentTask(held.get(k), molecule, groups[k]));
    }
    held.clear();
    weight = 0;
  }

  private LaneGroup[] groups() {
    LaneGroup[] groups = new LaneGroup[held.size()];
    List<Integer> order =
        IntStream.range(0, held.size())
            .filter(k -> grouping && isShort(held.get(k)))
            .boxed()
            .sorted(
                Comparator.comparingLong(this::firstRow)
                    .thenComparingLong(k -> -second(k).length()))
            .toList();
    int from = 0;
    for (int to = 1; to <= order.size(); to++) {
      if (to == order.size()
          || to - from == GROUP
          || firstRow(order.get(to)) != firstRow(order.get(from))) {
        List<Integer> members = order.subList(from, to);
        LaneGroup group = new LaneGroup(members.stream().map(this::second).toList());
        members.forEach(k -> groups[k] = group);
        from = to;
      }
    }
    return groups;
  }

  private long firstRow(int task) {
    return ((PairTask) held.get(task)).firstRow();
  }

  private Sequence second(int task) {
    return sequence(((PairTask) held.get(task)).second()).orElseThrow();
  }

  private static boolean isShort(SequenceTask task) {
    return task instanceof PairTask pair
        && length(pair.first()) * length(pair.second()) <= LARGEST_GROUPED;
  }

  private static double length(Entry entry) {
    return sequence(entry)
        .map(sequence -> sequence.length() + 1.0)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Optional<Sequence> sequence(Entry entry) {
    return entry.content() instanceof Entry.Present present
        ? Optional.of(present.sequence())
        : Optional.empty();
  }
}
