package org.subseq.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.msa.AlignFamilyOperation;
import org.subseq.operation.msa.WindowSettings;
import org.subseq.operation.sequences.Molecule;
import org.subseq.solver.msa.FamilyAligner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "align-family",
    description = "A multiple alignment of each group, with given motifs in common columns.")
final class AlignFamilyCommand extends GroupCommand {
  @Mixin private AnchorOptions anchors = new AnchorOptions();

  @Option(
      names = "--molecule",
      order = 12,
      paramLabel = "KIND",
      description = "What the sequences are: auto (default), protein, dna (also for RNA) or other.")
  private Molecule molecule = Molecule.AUTO;

  @Option(
      names = "--method",
      order = 20,
      paramLabel = "NAME",
      description = "auto (default), consistency, clustered or progressive.")
  private FamilyAligner.Method method = FamilyAligner.Method.AUTO;

  @Option(
      names = "--window-share",
      order = 21,
      paramLabel = "X",
      description = "The share of the members that must have a conserved window (default: 0.9).")
  private double windowShare = WindowSettings.DEFAULT.share();

  @Option(
      names = "--window-length",
      order = 22,
      paramLabel = "N",
      description = "A window's least length (default: 18 bases, or 6 amino acids).")
  private int windowLength;

  @Option(
      names = "--max-degeneracy",
      order = 23,
      paramLabel = "N",
      description = "The most words for which a window's consensus may stand (default: 16).")
  private int degeneracy = WindowSettings.DEFAULT.degeneracy();

  @Option(
      names = "--both-strands",
      order = 56,
      description = "Turn the members that were given as their reverse complement.")
  private boolean bothStrands;

  @Mixin private DetailsOption details = new DetailsOption();

  @Option(
      names = "--windows",
      order = 81,
      paramLabel = "FILE",
      description = "Write the third table, of conserved windows, to this file.")
  private @Nullable Path windows;

  @Override
  boolean keepsMissingRows() {
    return true;
  }

  @Override
  Operation operation() {
    return new AlignFamilyOperation(
        sequences(),
        anchors.settings(),
        molecule,
        method,
        bothStrands,
        new WindowSettings(windowShare, windowLength, degeneracy),
        false);
  }

  @Override
  Map<Input, String> sideTables() {
    return anchors.tables();
  }

  @Override
  Map<String, Path> outputFiles() {
    Map<String, Path> files = new HashMap<>(details.files());
    files.putAll(OperationCommand.ifGiven(AlignFamilyOperation.WINDOWS, windows));
    return files;
  }
}
