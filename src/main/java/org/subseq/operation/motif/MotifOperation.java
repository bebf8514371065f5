package org.subseq.operation.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.subseq.io.BadInput;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Values;
import org.subseq.operation.bounded.BoundedSettings;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.operation.subsequence.WholePlacement;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternPlace;

/**
 * The longest subsequence that two sequences share with some motifs and without others.
 *
 * @param unbroken whether included substrings must lie on consecutive positions of both inputs
 */
public record MotifOperation(
    SubsequenceSettings common,
    MotifSettings motifs,
    BoundedSettings bounds,
    boolean unbroken,
    MotifLcs.Method method)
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
    return ConstraintSource.columns(motifs, bounds);
  }

  @Override
  public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    ConstraintSource source =
        ConstraintSource.read(motifs, bounds, unbroken, context, alphabet, frontEnd);
    if (source.motifs().isEmpty() && source.bounds().isEmpty()) {
      throw new BadInput(
          "Give at least one motif to include or exclude, or a column or table of motifs");
    }
    requireFittingMethod(source, alphabet, frontEnd);
    return (pair, meter) -> solve(source.of(pair), pair, meter);
  }

  @Override
  public List<String> doubts(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return ConstraintSource.read(motifs, bounds, unbroken, context, alphabet, frontEnd)
        .doubts(alphabet);
  }

  /** Refuses a method that could take no row, whatever motifs a column or table still adds. */
  private void requireFittingMethod(ConstraintSource source, Alphabet alphabet, FrontEnd frontEnd) {
    PatternConstraints shared = source.shared(alphabet);
    // One more included motif may be all that the method lacks.
    boolean mayYetFit =
        shared.included().isEmpty()
            && (motifs.column() != null || source.motifs().hasTable())
            && method.refusal(shared.include(MotifPattern.parse("A"))).isEmpty();
    Optional<String> refusal = mayYetFit ? Optional.empty() : method.refusal(shared);
    if (refusal.isPresent()) {
      throw new BadInput(refusal.get() + "; " + howToChooseAuto(frontEnd));
    }
  }

  /** Returns the advice for a method that cannot take the motifs. */
  public static String howToChooseAuto(FrontEnd frontEnd) {
    return frontEnd.say(
        "leave out --method", "set \"Method\" to Automatic in the advanced settings");
  }

  private Answer solve(TaskConstraints own, Instance pair, Meter meter) {
    int[] first = pair.symbols(0, meter);
    int[] second = pair.symbols(1, meter);
    List<int[]> both = List.of(first, second);
    Solution solution =
        WholePlacement.of(
            MotifLcs.solve(first, second, own.all(), method, meter.budget()), first, second);
    if (solution.length().isEmpty()) {
      return own.answer(solution, both, List.of());
    }
    List<PatternPlace> places = PatternPlace.find(first, solution.positions(), own.all());
    List<Values> details = new ArrayList<>();
    List<Answer.Mark> marks = new ArrayList<>();
    for (PatternPlace place : places) {
      details.add(detail(pair, place));
      for (int input = 0; input < IN_SEQUENCES.size(); input++) {
        marks.add(
            new Answer.Mark(place.pattern().toString(), input, place.inSequences().get(input)));
      }
    }
    boolean intact = places.stream().filter(PatternPlace::substring).allMatch(PatternPlace::intact);
    return own.answer(solution, both, List.of(inOne(places, 0), inOne(places, 1)))
        .withValues(new Values().set(MOTIFS_INTACT, intact))
        .withDetails(details)
        .withMarks(marks);
  }

  private static List<PatternPlace> inOne(List<PatternPlace> places, int input) {
    return places.stream()
        .map(
            place ->
                new PatternPlace(
                    place.pattern(),
                    place.substring(),
                    place.inSolution(),
                    List.of(place.inSequences().get(input))))
        .toList();
  }

  private Values detail(Instance pair, PatternPlace place) {
    MotifKind kind = place.substring() ? MotifKind.INCLUDE : MotifKind.INCLUDE_SUBSEQUENCE;
    Values row =
        new Values()
            .set(MOTIF, place.pattern().toString())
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
