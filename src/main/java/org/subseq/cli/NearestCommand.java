package org.subseq.cli;

import org.subseq.io.BadInput;
import org.subseq.operation.Operation;
import org.subseq.operation.nearest.NearestOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "nearest",
    description = {
      "Each row's most similar sequences in a second table, or in its own.",
      "It counts the differences of the shorter sequence to the best-fitting stretch of the longer,"
          + " so it can place short reads. Partners that tie with the last one are listed too."
    })
final class NearestCommand extends PairCommand {
  @Option(
      names = "--strands",
      order = 1,
      paramLabel = "WHICH",
      description = "auto (default: both for nucleotides), both or forward.")
  private NearestOperation.Strands strands = NearestOperation.Strands.AUTO;

  @Option(names = "--both-strands", order = 2, description = "Short for --strands both.")
  private boolean bothStrands;

  @Option(
      names = "--list-unmatched",
      order = 3,
      description = "Also list each row without a partner, with the reason in Note.")
  private boolean listUnmatched;

  @Override
  int usualPartners() {
    return 1;
  }

  @Override
  Operation operation() {
    if (bothStrands && strands == NearestOperation.Strands.FORWARD) {
      throw new BadInput("--both-strands contradicts --strands forward; give one of them");
    }
    return new NearestOperation(
        sequences(), bothStrands ? NearestOperation.Strands.BOTH : strands, listUnmatched);
  }
}
