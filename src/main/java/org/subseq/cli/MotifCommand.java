package org.subseq.cli;

import java.nio.file.Path;
import java.util.Map;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.motif.MotifOperation;
import org.subseq.solver.motif.MotifLcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "motif",
    description = "The longest shared subsequence that contains some motifs and avoids others.")
final class MotifCommand extends PairCommand {
  @Mixin private MotifOptions motifs = new MotifOptions();

  @Option(
      names = "--method",
      order = 20,
      paramLabel = "NAME",
      description = "auto (default), table, intervals or search.")
  private MotifLcs.Method method = MotifLcs.Method.AUTO;

  @Mixin private DetailsOption details = new DetailsOption();

  @Mixin private SubsequenceOptions.ForPairs common = new SubsequenceOptions.ForPairs();

  @Override
  Operation operation() {
    return new MotifOperation(
        common.settings(this), motifs.settings(), motifs.bounds(), motifs.unbroken, method);
  }

  @Override
  Map<Input, String> sideTables() {
    return motifs.tables();
  }

  @Override
  Map<String, Path> outputFiles() {
    return details.files();
  }
}
