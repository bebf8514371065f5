package org.subseq.operation.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.subseq.io.BadInput;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifConstraints;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifPlace;

/**
 * The longest subsequence that two sequences share with some motifs and without others.
 *
 * @param unbroken whether included substrings must lie on consecutive positions of both inputs
 */
public record MotifOperation(
    SubsequenceSettings common, MotifSettings motifs, boolean unbroken, MotifLcs.Method method)
    implements SubsequenceOperation {
  private static final Column MOTIFS_INTACT = Column.bool("Motifs intact");

  private static final Column MOTIF = Column.text("Motif");
  private static final Column KIND = Column.text("Kind");
  private static final Column MATCH = Column.text("Match");
  private static final Column IN_SOLUTION = Column.text("Positions in solution");
  private static final List<Column> IN_SEQUENCES =
      List.of(Column.text("Positions 1"), Column.text("Positions 2"));
  private static final Column INTACT = Column.bool("Intact");

  @Override
  public Shape shape() {
    return Shape.PAIR;
  }

  @Override
  public List<Column> columns() {
    return List.of(MOTIFS_INTACT);
  }

  @Override
  public List<Column> detailColumns() {
    return List.of(
        MOTIF, KIND, MATCH, IN_SOLUTION, IN_SEQUENCES.get(0), IN_SEQUENCES.get(1), INTACT);
  }

  @Override
  public List<String> constraintColumns() {
    return Stream.ofNullable(motifs.column()).toList();
  }

  @Override
  public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    MotifSource source = new MotifSource(motifs, context, alphabet, frontEnd);
    if (source.isEmpty()) {
      throw new BadInput(
          "Give at least one motif to include or exclude, or a column or table of motifs");
    }
    return (pair, meter) -> solve(source.read(pair).withUnbroken(unbroken), pair, meter);
  }

  private Answer solve(MotifConstraints constraints, Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    Solution solution = MotifLcs.solve(first, second, constraints, method, meter.budget());
    if (solution.length().isEmpty()) {
      return Answer.of(pair, solution);
    }
    List<MotifPlace> places = MotifPlace.find(first, solution.positions(), constraints);
    List<Values> details = new ArrayList<>();
    List<Answer.Mark> marks = new ArrayList<>();
    for (MotifPlace place : places) {
      details.add(detail(pair, place));
      for (int input = 0; input < IN_SEQUENCES.size(); input++) {
        marks.add(new Answer.Mark(place.motif().toString(), input, place.inSequences().get(input)));
      }
    }
    // The column asks for an intact occurrence of each motif, whether or not those are in order.
    List<MotifPlace> anywhere =
        constraints.ordered()
            ? MotifPlace.find(first, solution.positions(), constraints.withOrdered(false))
            : places;
    boolean intact = anywhere.stream().filter(MotifPlace::substring).allMatch(MotifPlace::intact);
    return Answer.of(pair, solution)
        .withValues(new Values().set(MOTIFS_INTACT, intact))
        .withDetails(details)
        .withMarks(marks);
  }

  private Values detail(Instance pair, MotifPlace place) {
    MotifKind kind = place.substring() ? MotifKind.INCLUDE : MotifKind.INCLUDE_SUBSEQUENCE;
    Values row =
        new Values()
            .set(MOTIF, place.motif().toString())
            .set(KIND, kind.word())
            .set(MATCH, spell(pair.sequences().get(0), place.inSequences().get(0)))
            .set(IN_SOLUTION, place.inSolution().toString())
            .set(INTACT, place.intact());
    for (int input = 0; input < IN_SEQUENCES.size(); input++) {
      row.set(
          IN_SEQUENCES.get(input), pair.asGiven(input, place.inSequences().get(input)).toString());
    }
    return row;
  }
}
