package org.subseq.operation.nearest;

import java.util.Optional;
import org.subseq.operation.Result;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.operation.nearest.NeighbourScenes.Named;
import org.subseq.operation.sequences.Entry;
import org.subseq.operation.sequences.PairedRow;
import org.subseq.operation.sequences.Query;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.internal.Meter;

/** Looks each row up among those of the other table, or of its own. */
record QuerySolver(NeighbourRows rows, Partners forMain, Partners forSecond)
    implements TaskSolver<Query> {
  @Override
  public Result solve(Query query, double threshold, Meter meter) {
    PairedRow row = query.row();
    Optional<Trouble> trouble = Partners.trouble(row);
    if (trouble.isPresent()) {
      return trouble.get().resultOf(this, query);
    }
    Partners partners = row.number() < 0 ? forSecond : forMain;
    boolean ownTable =
        row.number() >= 0 && !partners.rows().isEmpty() && partners.rows().get(0).number() == 0;
    Result result =
        rows.search(
            named(row),
            partners.references(),
            ownTable ? (int) row.number() : -1,
            reference -> query.with(partners.rows().get(reference)),
            reference -> named(partners.rows().get(reference)),
            meter);
    Alphabet reader = partners.references().alphabet().fresh();
    ((Entry.Present) row.entry().content())
        .remarks()
        .forEach(remark -> reader.remark(remark.kind(), remark.text()));
    return SequenceSolver.withRemarks(result, reader);
  }

  @Override
  public Result unsolved(Query query, Trouble trouble) {
    return rows.unmatched(trouble.note());
  }

  private static Named named(PairedRow row) {
    return new Named(row.entry().id(), Partners.sequence(row));
  }
}
