package org.subseq.operation.nearest;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.sequences.PairedRow;
import org.subseq.operation.sequences.QuerySource;
import org.subseq.operation.sequences.SearchedRows;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;

/**
 * Each row's nearest partners by edit distance, in its own table or a second.
 *
 * @param listUnmatched whether a row without a partner is listed too
 */
public record NearestOperation(SequenceSettings sequences, Strands strands, boolean listUnmatched)
    implements Operation {
  /** Which strands of a query are tried. */
  public enum Strands {
    /** Both, if most references are nucleotides. */
    AUTO,
    BOTH,
    FORWARD
  }

  @Override
  public Plan<?> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    SequenceSource source = sequences.source(headers, frontEnd, List.of());
    NeighbourRows rows = new NeighbourRows(this, frontEnd);
    List<Output> outputs = List.of(source.oneForEach(Output.RESULTS, rows.columns()));
    Optional<QuerySource> queries = QuerySource.of(source, headers);
    return queries.isEmpty()
        ? new Plan<>(outputs, source, context -> new RowPairSolver(rows))
        : new Plan<>(
            outputs,
            queries.get(),
            context -> solver(queries.get(), source.alphabet(), rows, context));
  }

  private QuerySolver solver(
      QuerySource source, Alphabet rules, NeighbourRows rows, Context context) {
    SearchedRows searched = source.searched(context);
    if (!source.isWithinOneTable() && !sequences.pairs().bothOrders()) {
      warnOfUnusable(searched.forMain(), context);
    }
    Budget.Observer pulse =
        new Budget.Observer() {
          @Override
          public boolean cancelled() {
            context.pulse().run();
            return false;
          }
        };
    Budget budget = Budget.of(ChronoUnit.FOREVER.getDuration(), Budget.defaultMemory(), pulse);
    try {
      return new QuerySolver(
          rows,
          Partners.of(searched.forMain(), rules, strands, budget),
          Partners.of(searched.forSecond(), rules, strands, budget));
    } catch (LimitReached limit) {
      throw new BadInput(
          "The sequences to search cannot be indexed. "
              + limit.getMessage()
              + "; search a part of them at a time, or give Java a larger heap (-Xmx)",
          limit);
    }
  }

  /** Rows that are queries too are counted as those. */
  private static void warnOfUnusable(List<PairedRow> references, Context context) {
    List<PairedRow> unusable =
        references.stream().filter(row -> Partners.trouble(row).isPresent()).toList();
    if (!unusable.isEmpty()) {
      context.warn(
          "%d of %d rows of the second table cannot be anyone's partner; the first is %s: %s"
              .formatted(
                  unusable.size(),
                  references.size(),
                  unusable.get(0).entry().id(),
                  Partners.trouble(unusable.get(0)).orElseThrow().note()));
    }
  }
}
