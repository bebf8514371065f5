package org.subseq.operation.nearest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.subseq.operation.Column;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Output;
import org.subseq.operation.Remark;
import org.subseq.operation.Result;
import org.subseq.operation.Tally;
import org.subseq.operation.Values;
import org.subseq.operation.nearest.NeighbourScenes.Named;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.operation.sequences.PairSettings;
import org.subseq.operation.sequences.PermutationTest;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.nearest.Neighbour;

/** The result's columns, and a query's rows. */
record NeighbourRows(NearestOperation settings, FrontEnd frontEnd) implements Serializable {
  private static final Column RANK = Column.integer("Rank");
  private static final Column TIES = Column.integer("Ties");
  private static final Column DIFFERENCES = Column.integer("Differences");
  private static final Column SIMILARITY = Column.decimal("Similarity");
  private static final Column QUERY_START = Column.integer("Start 1");
  private static final Column QUERY_END = Column.integer("End 1");
  private static final Column START = Column.integer("Start 2");
  private static final Column END = Column.integer("End 2");

  List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                RANK,
                TIES,
                DIFFERENCES,
                SIMILARITY,
                BothStrands.ORIENTATION,
                QUERY_START,
                QUERY_END,
                START,
                END));
    columns.addAll(settings.sequences().pairs().shuffles().columns("similarity"));
    columns.add(Column.NOTE);
    return columns;
  }

  /**
   * Returns a query's rows.
   *
   * @param itself its own place among the references, or -1
   * @param naming starts the row for a reference
   * @param partners gives a reference to its figure
   */
  Result search(
      Named named,
      References references,
      int itself,
      IntFunction<Values> naming,
      IntFunction<Named> partners,
      Meter meter) {
    Sequence query = named.sequence();
    NeighbourScenes scenes = new NeighbourScenes(named, references);
    PairSettings pairs = settings.sequences().pairs();
    List<Neighbour> found =
        references.nearest(query, itself, pairs.best(), pairs.minSimilarity(), meter);
    if (found.isEmpty()) {
      return withoutPartner(pairs.minSimilarity());
    }
    PermutationTest.Chance chance =
        pairs.shuffles().count() == 0 ? null : chance(query, references, itself, meter);
    List<Values> rows = new ArrayList<>(found.size());
    for (int from = 0, to = 0; from < found.size(); from = to) {
      double similarity = found.get(from).similarity();
      while (to < found.size() && found.get(to).similarity() == similarity) {
        to++;
      }
      Values shared = chance == null ? new Values() : chance.against(similarity);
      shared.set(RANK, from + 1).set(TIES, to - from);
      shared.set(Column.NOTE, chance == null || chance.note() == null ? "" : chance.note());
      for (Neighbour neighbour : found.subList(from, to)) {
        Values row = naming.apply(neighbour.reference()).setAll(shared);
        row.showing(() -> scenes.of(neighbour, partners.apply(neighbour.reference())));
        rows.add(describe(neighbour, query.length(), row));
      }
    }
    return new Result().addAll(Output.RESULTS, rows);
  }

  /** Returns the row of a query without a partner, if those are listed. */
  Result unmatched(String note) {
    return settings.listUnmatched()
        ? new Result().add(Output.RESULTS, new Values().set(Column.NOTE, note))
        : new Result();
  }

  private Result withoutPartner(double least) {
    String note =
        least == 0
            ? "There is no other sequence"
            : "No partner has a similarity of at least " + least;
    String hint = frontEnd.say("--list-unmatched", "\"List rows without a partner\"");
    return settings.listUnmatched()
        ? unmatched(note)
        : new Result()
            .remark(
                new Tally(
                    "had no partner to list",
                    Remark.Rank.SETTINGS,
                    note + ". " + hint + " lists such rows",
                    1));
  }

  /** A shuffled query is searched among all references too, so their number is allowed for. */
  private PermutationTest.Chance chance(
      Sequence query, References references, int itself, Meter meter) {
    Shuffles shuffles = settings.sequences().pairs().shuffles();
    return new PermutationTest<>(
            shuffles.count(),
            query.isCompressed()
                ? query.shufflesOfRuns(shuffles.random())
                : query.shuffles(shuffles.random()),
            query.length(),
            (copy, part) ->
                new PermutationTest.Trial(
                    OptionalDouble.of(
                        references.nearest(copy, itself, 1, 0, part).get(0).similarity()),
                    null))
        .run(meter);
  }

  /** Positions count from 1, in each sequence as it was given. */
  private static Values describe(Neighbour neighbour, long queryLength, Values row) {
    boolean reverse = neighbour.strand() == 1;
    return row.set(DIFFERENCES, neighbour.differences())
        .set(SIMILARITY, neighbour.similarity())
        .set(BothStrands.ORIENTATION, reverse ? "reverse" : "forward")
        .set(
            QUERY_START,
            1 + (reverse ? queryLength - neighbour.queryEnd() : neighbour.queryStart()))
        .set(QUERY_END, reverse ? queryLength - neighbour.queryStart() : neighbour.queryEnd())
        .set(START, neighbour.referenceStart() + 1)
        .set(END, neighbour.referenceEnd());
  }
}
