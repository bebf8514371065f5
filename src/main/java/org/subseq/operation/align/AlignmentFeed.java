package org.subseq.operation.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.subseq.operation.TaskSource;
import org.subseq.operation.sequences.LaneFeed;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.Sequence;

/**
 * Passes pairs on as {@link AlignmentTask}s, in their order. It holds back the first ones until
 * they have told the molecule.
 */
final class AlignmentFeed implements TaskSource.Feed<SequenceTask> {
  /** The most pairs, and symbols, that are held back. */
  private static final int WINDOW = 512;

  private static final long HEAVIEST_WINDOW = 1 << 22;

  /** Trades the cost of setting up a group against its share of one pair's time limit. */
  private static final int LANES = 64;

  private final LaneFeed next;
  private final List<SequenceTask> held = new ArrayList<>();
  private long weight;
  private Molecule molecule;

  AlignmentFeed(TaskSource.Feed<SequenceTask> feed, Molecule known, boolean grouping) {
    molecule = known;
    next =
        new LaneFeed(
            task -> feed.submit(new AlignmentTask(task, molecule)),
            feed::expect,
            grouping ? LANES : 1);
  }

  @Override
  public void submit(SequenceTask task) {
    held.add(task);
    weight += task.weight();
    if (molecule != Molecule.AUTO || held.size() == WINDOW || weight >= HEAVIEST_WINDOW) {
      release();
    }
  }

  @Override
  public void expect(OptionalLong total) {
    next.expect(total);
  }

  void flush() {
    release();
    next.flush();
  }

  private void release() {
    if (molecule == Molecule.AUTO) {
      Set<Sequence> sample = Collections.newSetFromMap(new IdentityHashMap<>());
      for (SequenceTask task : held) {
        task.entries(task.freshAlphabet())
            .forEach(entry -> entry.sequence().ifPresent(sample::add));
      }
      // Rows without a letter tell nothing, and their alignments are empty under any scoring.
      if (sample.stream().anyMatch(sequence -> sequence.length() > 0)) {
        molecule = Molecule.of(sample);
      }
    }
    held.forEach(next::submit);
    held.clear();
    weight = 0;
  }
}
