package org.subseq.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Operation;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.tandem.Mask;
import org.subseq.operation.tandem.TandemOperation;
import org.subseq.solver.tandem.TandemRepeats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tandem",
    description = {
      "Tandem repeat loci in genomes and proteins.",
      "Gives a row for each locus, with its unit, copies, purity and E-value. The second table"
          + " aligns each copy to the unit."
    })
final class TandemCommand extends SingleCommand {
  @Option(
      names = "--max-period",
      paramLabel = "N",
      description = "The longest unit to look for, if none is named (default: 2000).")
  private int maxPeriod = TandemRepeats.DEFAULT_MAX_PERIOD;

  @Option(
      names = "--max-evalue",
      paramLabel = "X",
      description =
          "Leave out loci that chance would give more often than this in a sequence (default: 0.01).")
  private double maxEvalue = TandemRepeats.DEFAULT_MAX_EVALUE;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description =
          "Count only this unit, such as CAG or GCN, in this rotation and on either strand.")
  private @Nullable String unit;

  @Option(
      names = "--molecule",
      paramLabel = "KIND",
      description = "auto (default), dna (also for RNA; N is unknown) or protein (X is unknown).")
  private Molecule molecule = Molecule.AUTO;

  @Option(
      names = "--sequences",
      order = 81,
      paramLabel = "FILE",
      description = "Write the third table, with a row for each sequence, to this file.")
  private @Nullable Path sequencesFile;

  @Option(
      names = "--mask",
      order = 81,
      paramLabel = "KIND",
      description =
          "Add each sequence to the third table, with its loci in lower case (soft) or as N or X (hard).")
  private Mask mask = Mask.NONE;

  @Mixin private DetailsOption details = new DetailsOption();

  TandemCommand() {
    timeLimit = TandemOperation.DEFAULT_TASK_SECONDS;
  }

  @Override
  Operation operation() {
    FrontEnd.COMMAND.refuseStray(
        mask != Mask.NONE && sequencesFile == null,
        "--mask needs --sequences FILE, the table to which the masked sequences are written");
    return new TandemOperation(sequences(), molecule, maxPeriod, maxEvalue, unit, mask, false);
  }

  @Override
  Map<String, Path> outputFiles() {
    Map<String, Path> files = new HashMap<>(details.files());
    files.putAll(ifGiven(TandemOperation.SEQUENCES, sequencesFile));
    return files;
  }
}
