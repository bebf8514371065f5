package org.subseq.operation.trial;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.subseq.io.BadInput;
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

/** Many rows for one input: each sequence cut into windows, with their share of G and C. */
public record WindowsOperation(SequenceSettings sequences, int width)
    implements Operation, SequenceSolver {
  private static final Column START = Column.integer("Start");
  private static final Column SHARE = Column.decimal("GC");

  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (width < 1) {
      throw new BadInput(frontEnd.say("--width", "\"Window width\"") + " must be at least 1");
    }
    SequenceSource source = sequences.source(headers, frontEnd, List.of());
    Output windows = source.manyForEach(Output.RESULTS, List.of(START, SHARE));
    return new Plan<>(List.of(windows), source, context -> this);
  }

  @Override
  public Result solve(SequenceTask task, Instance instance, Meter meter) {
    Sequence sequence = instance.sequences().get(0);
    return new Result()
        .addAll(
            Output.RESULTS,
            () ->
                LongStream.range(0, sequence.length() / width)
                    .mapToObj(window -> row(sequence, window * width))
                    .iterator());
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result();
  }

  private Values row(Sequence sequence, long start) {
    long strong =
        IntStream.of(sequence.symbols(start, start + width))
            .filter(base -> base == 'G' || base == 'C')
            .count();
    return new Values().set(START, start + 1).set(SHARE, (double) strong / width);
  }
}
