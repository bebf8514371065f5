package org.subseq.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Operation;
import org.subseq.operation.geneorder.GeneOrderOperation;
import org.subseq.solver.geneorder.GeneOrders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gene-order",
    description = {
      "Blocks, breakpoints and rearrangements between two genomes.",
      "Also gives their shared genes and their longest conserved order. The second table has a row"
          + " for each block."
    })
final class GeneOrderCommand extends PairCommand {
  @Option(
      names = "--topology",
      paramLabel = "KIND",
      description = "auto (default: as each record or row says, else linear), circular or linear.")
  private GeneOrderOperation.Shapes topology = GeneOrderOperation.Shapes.AUTO;

  @Option(
      names = "--max-gap",
      paramLabel = "N",
      description =
          "A block may pass over so many genes that lie elsewhere (default: 0; from 300 shared genes on, 3).")
  private @Nullable Integer maxGap;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "How to choose among the copies of a gene: auto (default), enumerate or search.")
  private GeneOrders.Method method = GeneOrders.Method.AUTO;

  @Option(
      names = "--length-only",
      order = 70,
      description = "Leave out the columns that list genes.")
  private boolean lengthOnly;

  @Option(
      names = "--names",
      order = 81,
      paramLabel = "FILE",
      description = "Write each name that was changed or not recognised to this file.")
  private @Nullable Path namesFile;

  @Mixin private DetailsOption details = new DetailsOption();

  GeneOrderCommand() {
    reading.expectGenomes();
  }

  @Override
  Operation operation() {
    return new GeneOrderOperation(sequences(), topology, maxGap, method, lengthOnly, false);
  }

  @Override
  Map<String, Path> outputFiles() {
    Map<String, Path> files = new HashMap<>(details.files());
    files.putAll(ifGiven(GeneOrderOperation.NAMES, namesFile));
    return files;
  }
}
