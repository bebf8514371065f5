package org.subseq.operation.find;

import java.util.List;
import java.util.stream.Stream;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.operation.sequences.SequenceTask;

/**
 * Where motifs occur in each sequence, and how often.
 *
 * @param motifs only included substrings and sites
 * @param mismatches how many symbols of a hit may differ from its motif
 * @param bothStrands whether nucleotides and names are searched on the other strand too. A
 *     restriction site always is.
 * @param between whether a hit is the stretch from the first of two motifs to the second
 */
public record FindOperation(
    SequenceSettings sequences,
    MotifSettings motifs,
    int mismatches,
    boolean bothStrands,
    boolean between)
    implements Operation {

  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (mismatches < 0) {
      throw new BadInput(
          frontEnd.say("--mismatches", "\"Mismatches allowed\"")
              + " must be 0 or more, not "
              + mismatches);
    }
    SequenceSource source =
        sequences.source(headers, frontEnd, Stream.ofNullable(motifs.column()).toList());
    // Only the run can tell which motifs a table holds, and so which columns count them.
    boolean open = headers.find(MotifSettings.TABLE).isPresent();
    FindSolver rehearsal =
        FindSolver.rehearse(this, Context.withoutRows(headers), source.alphabet(), frontEnd);
    List<Column> known = open ? List.of() : rehearsal.countColumns();
    Output counts = source.oneForEach(Output.DETAILS, known);
    Plan<SequenceTask> plan =
        new Plan<>(
            List.of(
                source.manyForEach(Output.RESULTS, HitRows.columns(between)),
                open ? counts.opened() : counts),
            source,
            context -> new FindSolver(this, context, source.alphabet(), frontEnd, false));
    return plan.withWarnings(rehearsal.doubts());
  }
}
