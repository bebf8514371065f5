package org.subseq.operation.trial;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.subseq.io.Header;
import org.subseq.operation.Column;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.Result;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;

/**
 * Three outputs with numeric columns: each member of a group with its share of the group's letters,
 * each group with its mean length, and each letter of a group with its count.
 */
public record CompositionOperation(SequenceSettings sequences)
    implements Operation, SequenceSolver {
  public static final String GROUPS = "groups";
  public static final String LETTERS = "letters";

  private static final Column SHARE = Column.decimal("Share");
  private static final Column MEAN = Column.decimal("Mean length");
  private static final Column LETTER = Column.text("Letter");
  private static final Column COUNT = Column.integer("Count");

  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    SequenceSource source = sequences.source(headers, frontEnd, List.of());
    List<Output> outputs =
        List.of(
            new Output(
                Output.RESULTS, Output.Kept.all(headers.main()), List.of(SHARE), true, false),
            source.oneForEach(GROUPS, List.of(MEAN, Column.STATUS)),
            source.manyForEach(LETTERS, List.of(LETTER, COUNT)));
    return new Plan<>(outputs, source, context -> this);
  }

  @Override
  public Result solve(SequenceTask task, Instance instance, Meter meter) {
    List<Sequence> members = instance.sequences();
    double total = (double) members.stream().mapToLong(Sequence::length).sum();
    Result result = new Result().add(GROUPS, new Values().set(MEAN, total / members.size()));
    Map<String, Long> counts = new TreeMap<>();
    for (int member = 0; member < members.size(); member++) {
      int[] symbols = instance.symbols(member, meter);
      result.add(Output.RESULTS, new Values().about(member).set(SHARE, symbols.length / total));
      for (int symbol : symbols) {
        counts.merge(instance.alphabet().name(symbol), 1L, Long::sum);
      }
    }
    counts.forEach(
        (letter, count) -> result.add(LETTERS, new Values().set(LETTER, letter).set(COUNT, count)));
    return result;
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result().add(GROUPS, trouble.row());
  }
}
