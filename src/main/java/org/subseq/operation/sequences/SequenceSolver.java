package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import org.subseq.operation.Remark;
import org.subseq.operation.Result;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.operation.hints.TableCheck;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.ReadingRemark;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;

/**
 * A solver that needs all of a task's sequences. One that is missing or unreadable leaves the task
 * {@link #unsolved}, and what was noticed in reading goes to the warnings.
 */
public interface SequenceSolver extends TaskSolver<SequenceTask> {
  /** Solves a task whose sequences are all there. */
  Result solve(SequenceTask task, Instance instance, Meter meter);

  @Override
  default Result solve(SequenceTask task, double threshold, Meter meter) {
    Alphabet alphabet = task.freshAlphabet();
    Result result;
    try {
      result = readAndSolve(task, alphabet, threshold, meter);
    } catch (InvalidText fault) {
      result = new Trouble(Trouble.Kind.INVALID, fault.getMessage()).resultOf(this, task);
    }
    return withRemarks(result, alphabet);
  }

  /** Adds to a result what a task's alphabet noticed in reading. */
  static Result withRemarks(Result result, Alphabet alphabet) {
    for (ReadingRemark remark : alphabet.remarks()) {
      if (!TableCheck.covers(remark)) {
        result.remark(Remark.once(remark.kind().name(), Remark.Rank.READING, remark.text()));
      }
    }
    return result;
  }

  private Result readAndSolve(SequenceTask task, Alphabet alphabet, double threshold, Meter meter) {
    List<Entry> entries = task.entries(alphabet);
    if (entries.isEmpty()) {
      return missing(task, "No row of the group has a sequence");
    }
    List<String> names =
        switch (task.shape()) {
          case SINGLE -> List.of("the sequence");
          case PAIR -> List.of("the first sequence", "the second sequence");
          case GROUP -> task.captions();
        };
    List<Sequence> sequences = new ArrayList<>(entries.size());
    for (int input = 0; input < entries.size(); input++) {
      Entry.Content content = entries.get(input).content();
      if (content instanceof Entry.Unreadable unreadable) {
        throw unreadable.fault().in(Instance.subject(names.get(input)));
      }
      if (!(content instanceof Entry.Present present)) {
        String word = ((Entry.Absent) content).word();
        String cause = word.isEmpty() ? "" : ": its cell says \"" + word + "\"";
        return missing(task, Instance.subject(names.get(input)) + " is missing" + cause);
      }
      sequences.add(present.sequence());
    }
    Instance instance =
        new Instance(sequences, names, alphabet, entries, threshold, false, false, 0);
    return solve(task, instance, meter);
  }

  private Result missing(SequenceTask task, String note) {
    return new Trouble(Trouble.Kind.MISSING, note).resultOf(this, task);
  }
}
