package org.subseq.operation.align;

import java.util.List;
import java.util.OptionalLong;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.Scored;
import org.subseq.solver.Scoring;
import org.subseq.solver.Status;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.motif.MotifPattern;

/** A pair's alignment on one strand, with what it was asked for and what is claimed of it. */
record AlignmentAnswer(
    Instance instance,
    Scoring scoring,
    List<MotifPattern> motifs,
    PairwiseAlignment alignment,
    Status status,
    String note,
    Values values)
    implements Scored<AlignmentAnswer> {

  @Override
  public OptionalLong score() {
    return alignment.score();
  }

  @Override
  public boolean isProved() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }

  @Override
  public AlignmentAnswer withNote(String newNote) {
    return claiming(status, newNote);
  }

  @Override
  public AlignmentAnswer withValues(Values more) {
    Values all = new Values().setAll(values).setAll(more);
    return new AlignmentAnswer(instance, scoring, motifs, alignment, status, note, all);
  }

  @Override
  public AlignmentAnswer over(AlignmentAnswer otherStrand) {
    if (isProved() && !otherStrand.isProved()) {
      return claiming(
          score().isPresent() ? Status.BEST_FOUND : Status.UNKNOWN,
          otherStrand.note + " on the other strand");
    }
    return status == Status.INFEASIBLE ? withNote(note + ". The other strand fails too") : this;
  }

  private AlignmentAnswer claiming(Status newStatus, String newNote) {
    return new AlignmentAnswer(instance, scoring, motifs, alignment, newStatus, newNote, values);
  }
}
