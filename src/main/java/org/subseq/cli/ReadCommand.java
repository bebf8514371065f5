package org.subseq.cli;

import java.util.List;
import java.util.Map;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.read.ReadOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "read", description = "A FASTA, GenBank, GRIMM or UniMoG file as a table.")
final class ReadCommand extends OperationCommand {
  @Option(
      names = "--genes",
      description = "Give a GenBank record's gene order with strands, not its bases.")
  private boolean genes;

  @Override
  Operation operation() {
    return new ReadOperation(List.of(input), genes);
  }

  /** The Reader opens its files itself. */
  @Override
  Map<Input, Source> sources() {
    return Map.of();
  }
}
