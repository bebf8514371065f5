package org.subseq.operation.subsequence;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.TaskSource;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.operation.sequences.LaneSource;
import org.subseq.operation.sequences.ScoringSolver;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.operation.sequences.Shape;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;

/** An operation whose first table has a row for each task, with the one subsequence found. */
public interface SubsequenceOperation extends Operation {
  SubsequenceSettings common();

  /** Returns how many sequences a task must have. */
  Shape shape();

  /**
   * Reads the settings and the side tables. Planning calls it too, with tables that have no rows.
   *
   * @param alphabet has the sequences' reading rules
   * @throws BadInput or {@link InvalidText}, with the message for the user
   */
  ScoringSolver<Answer> prepare(Context context, Alphabet alphabet, FrontEnd frontEnd);

  /** Returns what the user should hear before the run, about settings that can be prepared. */
  default List<String> doubts(Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return List.of();
  }

  /** Returns the input columns that hold each row's own motifs or bounds. */
  default List<String> constraintColumns() {
    return List.of();
  }

  /** Returns the problem's own result columns, which stand before Method and Note. */
  default List<Column> columns() {
    return List.of();
  }

  /** Returns the second table's columns after those that name the task; none if it has none. */
  default List<Column> detailColumns() {
    return List.of();
  }

  default Shuffles shuffles() {
    return common().sequences().pairs().shuffles();
  }

  /** Returns whether a pair's second sequence may be cut anywhere. */
  default boolean circular() {
    return false;
  }

  /** Returns whether the solver works on runs, however the sequences are written. */
  default boolean readsRuns() {
    return false;
  }

  /** Returns of how many short pairs of letters the solver can compute the lengths at once. */
  default int lanes() {
    return 1;
  }

  /** Returns the Solution column's text. */
  default String spell(Sequence first, Positions positions) {
    return asWritten(first, positions);
  }

  /** Returns the symbols at some positions of a sequence, as the user wrote them. */
  static String asWritten(Sequence sequence, Positions positions) {
    StringBuilder text = new StringBuilder();
    for (int range = 0; range < positions.ranges(); range++) {
      sequence.spell(positions.start(range), positions.end(range), text);
    }
    return text.toString();
  }

  @Override
  default Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    SequenceSource source =
        common().sequences().sourceOfSymbols(headers, frontEnd, constraintColumns());
    if (source.shape() != shape()) {
      throw new IllegalArgumentException(common().sequences().selection() + " is no " + shape());
    }
    if (shape() != Shape.PAIR && (common().bothStrands() || common().alignment())) {
      throw new BadInput("Both strands and alignment columns are only for pairs of sequences");
    }
    List<Output> outputs = new ArrayList<>();
    outputs.add(source.oneForEach(Output.RESULTS, new SubsequenceColumns(this).columns()));
    if (!detailColumns().isEmpty()) {
      outputs.add(source.manyForEach(Output.DETAILS, detailColumns()));
    }
    boolean grouping = lanes() > 1 && !common().needsPositions() && !source.alphabet().isTokens();
    TaskSource<SequenceTask> tasks = grouping ? new LaneSource(source, lanes()) : source;
    return new Plan<>(outputs, tasks, context -> solver(context, source, frontEnd))
        .withMerge(common().sequences().pairs()::bySimilarity)
        .rehearsed(headers)
        .withWarnings(doubts(Context.withoutRows(headers), source.alphabet().fresh(), frontEnd));
  }

  private SequenceSolver solver(Context context, SequenceSource source, FrontEnd frontEnd) {
    ScoringSolver<Answer> own = prepare(context, source.alphabet().fresh(), frontEnd);
    return new SubsequenceSolver(
        new SubsequenceColumns(this), common().bothStrands() ? new BothStrands<>(own) : own);
  }
}
