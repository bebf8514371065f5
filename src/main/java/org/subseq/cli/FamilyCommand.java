package org.subseq.cli;

import java.nio.file.Path;
import java.util.Map;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.family.FamilyOperation;
import org.subseq.solver.family.FamilyLcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "family",
    description = "One longest subsequence that all sequences of a group share.")
final class FamilyCommand extends GroupCommand {
  @Mixin private MotifOptions motifs = new MotifOptions();

  @Option(
      names = "--method",
      order = 20,
      paramLabel = "NAME",
      description = "auto (default), or beam even for two sequences.")
  private FamilyLcs.Method method = FamilyLcs.Method.AUTO;

  @Mixin private DetailsOption details = new DetailsOption();

  @Mixin private SubsequenceOptions common = new SubsequenceOptions();

  @Override
  Operation operation() {
    return new FamilyOperation(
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
