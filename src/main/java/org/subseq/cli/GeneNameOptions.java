package org.subseq.cli;

import org.jspecify.annotations.Nullable;
import org.subseq.io.TableFiles;
import org.subseq.operation.geneorder.Synonyms;
import org.subseq.sequence.genes.GeneNames;
import picocli.CommandLine.Option;

/** The options about the names of genes, wherever genes are read. */
final class GeneNameOptions {
  @Option(
      names = "--standard-names",
      negatable = true,
      order = 58,
      description =
          "Give the genes of mitochondria and plastids their standard names (default: only in gene-order).")
  private @Nullable Boolean standard;

  @Option(
      names = "--synonyms",
      order = 59,
      paramLabel = "FILE",
      description =
          "Your own names for genes: a table of a name and the name to use, or lines of COI=cox1.")
  private @Nullable String synonyms;

  private @Nullable GeneNames names;

  /** Returns whether the options ask for any name to change, which only genes have. */
  boolean isGiven() {
    return Boolean.TRUE.equals(standard) || synonyms != null;
  }

  /** Returns the choices. The first call reads the synonyms. */
  GeneNames names(boolean standardByDefault, CommandFiles files) {
    if (names == null) {
      boolean wanted = standard == null ? standardByDefault : standard;
      names =
          synonyms == null
              ? (wanted ? GeneNames.STANDARD : GeneNames.AS_WRITTEN)
              : Synonyms.read(wanted, files.table(synonyms, TableFiles.Content.LETTERS));
    }
    return names;
  }
}
