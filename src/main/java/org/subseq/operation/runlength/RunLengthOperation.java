package org.subseq.operation.runlength;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Plan;
import org.subseq.operation.Values;
import org.subseq.operation.motif.MotifOperation;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.operation.subsequence.WholePlacement;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Budget;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.RunLengthLcs;
import org.subseq.solver.runlength.Runs;

/**
 * The longest subsequence that two sequences of runs share, with one included motif or none. A
 * {@link MotifSettings#TABLE} may hold that motif, in its column "motif" or its only column.
 *
 * @param include the motif that every solution must contain, as it was typed; none or blank for
 *     none
 * @param motifsColumn the input column that holds each row's own motif
 * @param sameCoordinates whether to say what share of the solution lies at the same positions in
 *     both; it is always said of a BED file's tracks
 */
public record RunLengthOperation(
    SubsequenceSettings common,
    List<String> include,
    @Nullable String motifsColumn,
    RunLengthLcs.Method method,
    boolean sameCoordinates)
    implements SubsequenceOperation {
  private static final Column SAME_COORDINATES = Column.decimal("Same coordinates");

  public RunLengthOperation {
    include = List.copyOf(include);
  }

  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (sameCoordinates && common.lengthOnly()) {
      throw new BadInput(
          frontEnd.say(
              "--same-coordinates needs the positions, which --length-only leaves out",
              "The share at the same coordinates needs the positions; do not ask for the length only"));
    }
    boolean tracks = headers.main().fields().stream().anyMatch(Header.Field::track);
    return tracks && !sameCoordinates && !common.lengthOnly()
        ? new RunLengthOperation(common, include, motifsColumn, method, true)
            .plan(headers, frontEnd)
        : SubsequenceOperation.super.plan(headers, frontEnd);
  }

  @Override
  public List<Column> columns() {
    return sameCoordinates ? List.of(SAME_COORDINATES) : List.of();
  }

  @Override
  public Shape shape() {
    return Shape.PAIR;
  }

  @Override
  public boolean readsRuns() {
    return true;
  }

  @Override
  public List<String> constraintColumns() {
    return Stream.ofNullable(motifsColumn).toList();
  }

  @Override
  public ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    String shared = SharedMotif.read(this, context, frontEnd);
    RunMotif.read(shared, alphabet, letter -> false);
    return (pair, meter) -> solve(motif(shared, pair), pair, frontEnd, meter);
  }

  @Override
  public List<String> doubts(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    String place = frontEnd.say("--include", "\"Motif to include\"");
    return include.stream()
        .flatMap(
            text ->
                doubt(text, alphabet, frontEnd)
                    .map(
                        doubt ->
                            "The motif \""
                                + RunMotif.shortened(text)
                                + "\" in "
                                + place
                                + " "
                                + doubt)
                    .stream())
        .toList();
  }

  private Optional<String> doubt(String text, Alphabet alphabet, FrontEnd frontEnd) {
    return method != RunLengthLcs.Method.AUTO
            && RunMotif.read(text, alphabet, letter -> false).pattern().isPresent()
        ? Optional.of(unfitMethod(frontEnd))
        : RunMotifForms.doubt(text, alphabet, frontEnd, letter -> false);
  }

  private String unfitMethod(FrontEnd frontEnd) {
    return "is a pattern, which the method "
        + Labels.of(method)
        + " cannot take; "
        + MotifOperation.howToChooseAuto(frontEnd);
  }

  private Answer solve(RunMotif motif, Instance pair, FrontEnd frontEnd, Meter meter) {
    if (motif.pattern().isPresent()) {
      if (method != RunLengthLcs.Method.AUTO) {
        long longest = Math.min(pair.sequences().get(0).length(), pair.sequences().get(1).length());
        String note = motif.name() + " " + unfitMethod(frontEnd);
        return Answer.of(pair, Solution.unknown(longest, Labels.of(method), note));
      }
      return RunPattern.solve(motif.pattern().orElseThrow(), pair, meter);
    }
    Budget budget = meter.budget();
    Runs first = RunMotif.runsOf(pair.sequences().get(0));
    Runs second = RunMotif.runsOf(pair.sequences().get(1));
    Solution solution =
        pair.scoreOnly()
            ? RunLengthLcs.length(first, second, motif.runs(), method, budget)
            : WholePlacement.of(
                RunLengthLcs.solve(first, second, motif.runs(), method, budget), first, second);
    if (solution.status() == Status.INFEASIBLE) {
      String note = pair.withIds(solution.note().replace("The motif", motif.name()));
      String doubt =
          RunMotifForms.doubt(motif.name(), pair.alphabet(), frontEnd, MotifSource.held(pair))
              .map(odd -> "; it " + odd)
              .orElse("");
      return Answer.of(pair, solution.withNote(note + doubt));
    }
    Answer answer = Answer.of(pair, solution).withMarks(marks(motif, first, solution));
    long length = solution.length().orElse(0);
    if (!sameCoordinates || length == 0 || solution.positions().isEmpty()) {
      return answer;
    }
    List<Positions> places = solution.positions();
    long same = pair.otherStrand() ? 0 : atSamePositions(places.get(0), places.get(1));
    return answer.withValues(new Values().set(SAME_COORDINATES, (double) same / (double) length));
  }

  /** Returns how many symbols of a solution have the same position in both sequences. */
  private static long atSamePositions(Positions first, Positions second) {
    long same = 0;
    int other = 0;
    long used = 0;
    for (int range = 0; range < first.ranges(); range++) {
      for (long at = first.start(range); at < first.end(range); ) {
        long there = second.start(other) + used;
        long step = Math.min(first.end(range) - at, second.end(other) - there);
        same += at == there ? step : 0;
        at += step;
        used += step;
        if (there + step == second.end(other)) {
          other++;
          used = 0;
        }
      }
    }
    return same;
  }

  @Override
  public String spell(Sequence first, Positions positions) {
    return RunWriter.write(first, positions);
  }

  private RunMotif motif(String sharedMotif, Instance pair) {
    RunMotif motif = RunMotif.read(sharedMotif, pair);
    for (Cell cell : pair.constraints(motifsColumn)) {
      // A list of names is one motif, but a list beside sequences of letters is one of motifs.
      List<String> texts =
          cell instanceof Cell.Items list && !pair.alphabet().isTokens()
              ? list.items()
              : List.of(cell.text());
      for (String text : texts) {
        RunMotif own = RunMotif.read(text, pair);
        if (motif.equals(RunMotif.NONE)) {
          motif = own;
        } else if (!own.equals(RunMotif.NONE) && !own.demandsTheSame(motif)) {
          throw new InvalidText(
              SharedMotif.ONE_MOTIF
                  + ", but this pair has both "
                  + motif.name()
                  + " and "
                  + own.name());
        }
      }
    }
    return motif;
  }

  private static List<Answer.Mark> marks(RunMotif motif, Runs first, Solution solution) {
    List<Answer.Mark> marks = new ArrayList<>();
    if (motif.runs().runs() > 0 && !solution.positions().isEmpty()) {
      OptionalLong start = motif.startIn(first.select(solution.positions().get(0)));
      for (int input = 0; input < solution.positions().size(); input++) {
        Positions place =
            part(solution.positions().get(input), start.orElseThrow(), motif.runs().length());
        marks.add(new Answer.Mark(motif.name(), input, place));
      }
    }
    return marks;
  }

  /** Returns so many of the positions, after passing over some. */
  private static Positions part(Positions positions, long passed, long count) {
    Positions.Builder part = new Positions.Builder();
    long before = 0;
    for (int range = 0; range < positions.ranges(); range++) {
      long length = positions.end(range) - positions.start(range);
      long from = Math.max(0, passed - before);
      long to = Math.min(length, passed + count - before);
      part.add(positions.start(range) + from, Math.max(0, to - from));
      before += length;
    }
    return part.build();
  }
}
