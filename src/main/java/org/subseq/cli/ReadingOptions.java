package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.io.TableFiles;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options about how a text becomes symbols. */
final class ReadingOptions {
  enum Strand {
    IGNORE,
    KEEP
  }

  @Option(
      names = "--notation",
      order = 50,
      paramLabel = "KIND",
      description = "letters (default), tokens (names, such as genes) or runs (\"A^120 C^30\").")
  private Notation notation = Notation.LETTERS;

  @Option(
      names = "--genes",
      order = 50,
      description = "The same as --notation tokens; a GenBank record then gives its gene order.")
  private boolean genes;

  @Option(names = "--match-case", order = 51, description = "Tell upper from lower case.")
  private boolean matchCase;

  @Option(
      names = "--skip",
      order = 52,
      paramLabel = "CHARS",
      description = "Letters to drop (default: the gap and stop marks -.*).")
  private String skip = ReadingRules.DEFAULT_SKIP;

  @Option(
      names = "--same",
      order = 53,
      paramLabel = "U=T",
      description = "Treat two symbols as one. May be repeated.")
  private List<String> same = new ArrayList<>();

  @Option(
      names = "--never-match",
      order = 54,
      paramLabel = "SYMBOL",
      description = "A symbol that matches nothing, itself included. May be repeated.")
  private List<String> neverMatch = new ArrayList<>();

  @Option(
      names = "--strand",
      order = 55,
      paramLabel = "RULE",
      description = "ignore (default) drops a token's leading + or -; with keep, -x and x differ.")
  private Strand strand = Strand.IGNORE;

  @Mixin private GeneNameOptions names = new GeneNameOptions();

  private boolean genomes;

  /** For a command that only compares genes, under their standard names unless told otherwise. */
  void expectGenomes() {
    genomes = true;
  }

  TableFiles.Content content(CommandFiles files) {
    return notation() == Notation.TOKENS
        ? TableFiles.Content.genes(names.names(genomes, files), genomes)
        : TableFiles.Content.LETTERS;
  }

  private Notation notation() {
    boolean named = genes || genomes || names.isGiven();
    if (named && notation == Notation.RUNS) {
      throw new BadInput(
          (genes ? "--genes reads names, so it" : "Genes are names, so they")
              + " cannot go with --notation runs");
    }
    return named ? Notation.TOKENS : notation;
  }

  ReadingRules rules(CommandFiles files) {
    return new ReadingRules(
        notation(),
        matchCase,
        skip,
        same,
        neverMatch,
        strand == Strand.KEEP,
        names.names(genomes, files));
  }
}
