package org.subseq.operation.motif;

import java.util.List;
import org.subseq.operation.bounded.TaskBounds;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.subsequence.Answer;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternPlace;

/** One task's motifs and bounds: as the solver takes them, and as the user gave them. */
public record TaskConstraints(
    Instance instance,
    PatternConstraints all,
    List<MotifRule> rules,
    TaskBounds bounds,
    MotifSource source) {

  /**
   * Returns the answer, with a note on what the sequences lack, or on doubtful places.
   *
   * @param places for each sequence, where the included motifs lie in it alone; none if there is no
   *     solution
   */
  public Answer answer(Solution solution, List<int[]> sequences, List<List<PatternPlace>> places) {
    Answer answer =
        Answer.of(instance, solution)
            .withRemarks(bounds.remarks(sequences))
            .withRemarks(source.remarks(rules, instance.alphabet(), instance.sequences()));
    String note =
        solution.status() == Status.INFEASIBLE
            ? new Shortfalls(this, sequences).note(solution.note())
            : new PlacementNotes(this, sequences).note(solution.note(), places);
    return note.equals(solution.note()) ? answer : answer.withNote(note);
  }

  /** Joins words as a sentence lists them, and counts those beyond a limit. */
  static String listing(List<String> words, int most) {
    int shown = words.size() > most ? most : words.size() - 1;
    String last = words.size() > most ? (words.size() - most) + " more" : words.get(shown);
    return shown == 0 ? last : String.join(", ", words.subList(0, shown)) + " and " + last;
  }
}
