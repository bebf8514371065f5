package org.subseq.operation.runlength;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Cell;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.motif.MotifOperation;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.subsequence.Answer;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.operation.subsequence.SubsequenceSettings;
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
 */
public record RunLengthOperation(
    SubsequenceSettings common,
    List<String> include,
    @Nullable String motifsColumn,
    RunLengthLcs.Method method)
    implements SubsequenceOperation {

  public RunLengthOperation {
    include = List.copyOf(include);
  }

  @Override
  public Shape shape() {
    return Shape.PAIR;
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
            : RunLengthLcs.solve(first, second, motif.runs(), method, budget);
    if (solution.status() == Status.INFEASIBLE) {
      String note = pair.withIds(solution.note().replace("The motif", motif.name()));
      String doubt =
          RunMotifForms.doubt(motif.name(), pair.alphabet(), frontEnd, MotifSource.held(pair))
              .map(odd -> "; it " + odd)
              .orElse("");
      return Answer.of(pair, solution.withNote(note + doubt));
    }
    return Answer.of(pair, solution).withMarks(marks(motif, first, solution));
  }

  @Override
  public String spell(Sequence first, Positions positions) {
    return RunWriter.write(first, positions);
  }

  private RunMotif motif(String sharedMotif, Instance pair) {
    RunMotif motif = RunMotif.read(sharedMotif, pair.alphabet(), MotifSource.held(pair));
    for (Cell cell : pair.constraints(motifsColumn)) {
      // A list of names is one motif, but a list beside sequences of letters is one of motifs.
      List<String> texts =
          cell instanceof Cell.Items list && !pair.alphabet().isTokens()
              ? list.items()
              : List.of(cell.text());
      for (String text : texts) {
        RunMotif own = RunMotif.read(text, pair.alphabet(), MotifSource.held(pair));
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
