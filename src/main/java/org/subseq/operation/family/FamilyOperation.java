package org.subseq.operation.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Values;
import org.subseq.operation.bounded.BoundedSettings;
import org.subseq.operation.motif.ConstraintSource;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.motif.TaskConstraints;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.operation.subsequence.WholePlacement;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.family.FamilyLcs;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternPlace;

/**
 * One longest subsequence that all rows of a group share, with or without motifs and bounds.
 *
 * @param unbroken whether included substrings must lie on consecutive positions of every member
 */
public record FamilyOperation(
    SubsequenceSettings common,
    MotifSettings motifs,
    BoundedSettings bounds,
    boolean unbroken,
    FamilyLcs.Method method)
    implements SubsequenceOperation {
  private static final Column MEMBER = Column.text("Member");
  private static final Column MEMBER_LENGTH = Column.integer("Member length");
  private static final Column POSITIONS = Column.text("Positions");
  private static final Column COVERAGE = Column.decimal("Coverage");
  private static final Column MOTIF_POSITIONS = Column.text("Motif positions");
  private static final Column MOTIFS_INTACT = Column.bool("Motifs intact");

  @Override
  public Shape shape() {
    return Shape.GROUP;
  }

  @Override
  public List<Column> detailColumns() {
    return List.of(MEMBER, MEMBER_LENGTH, POSITIONS, COVERAGE, MOTIF_POSITIONS, MOTIFS_INTACT);
  }

  @Override
  public List<String> constraintColumns() {
    return ConstraintSource.columns(motifs, bounds);
  }

  @Override
  public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    ConstraintSource source =
        ConstraintSource.read(motifs, bounds, unbroken, context, alphabet, frontEnd);
    return (family, meter) -> solve(source.of(family), family, meter);
  }

  @Override
  public List<String> doubts(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return ConstraintSource.read(motifs, bounds, unbroken, context, alphabet, frontEnd)
        .doubts(alphabet);
  }

  private Answer solve(TaskConstraints own, Instance family, Meter meter) {
    PatternConstraints constraints = own.all();
    List<int[]> members =
        IntStream.range(0, family.sequences().size())
            .mapToObj(member -> family.symbols(member, meter))
            .toList();
    Solution solution =
        WholePlacement.of(
            FamilyLcs.solve(members, family.names(), constraints, method, meter.budget()), members);
    List<Values> details = new ArrayList<>();
    List<Answer.Mark> marks = new ArrayList<>();
    List<List<PatternPlace>> allPlaces = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      int[] symbols = members.get(member);
      Values row =
          new Values().set(MEMBER, family.names().get(member)).set(MEMBER_LENGTH, symbols.length);
      details.add(row);
      if (solution.length().isEmpty()) {
        continue;
      }
      Positions shared = solution.positions().get(member);
      row.set(POSITIONS, shared.toString())
          .set(COVERAGE, symbols.length == 0 ? 1.0 : (double) shared.count() / symbols.length);
      List<PatternPlace> places = PatternPlace.find(symbols, List.of(shared), constraints);
      for (PatternPlace place : places) {
        marks.add(new Answer.Mark(place.pattern().toString(), member, place.inSequences().get(0)));
      }
      describe(places, row);
      allPlaces.add(places);
    }
    return own.answer(solution, members, allPlaces).withDetails(details).withMarks(marks);
  }

  private static void describe(List<PatternPlace> places, Values row) {
    if (!places.isEmpty()) {
      row.set(
          MOTIF_POSITIONS,
          places.stream()
              .map(place -> place.pattern() + ": " + place.inSequences().get(0))
              .collect(Collectors.joining("; ")));
    }
    if (places.stream().anyMatch(PatternPlace::substring)) {
      row.set(
          MOTIFS_INTACT,
          places.stream().filter(PatternPlace::substring).allMatch(PatternPlace::intact));
    }
  }
}
