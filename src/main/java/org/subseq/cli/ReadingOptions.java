package org.subseq.cli;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.io.TableFiles;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;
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

  TableFiles.Content content() {
    return notation() == Notation.TOKENS ? TableFiles.Content.GENES : TableFiles.Content.LETTERS;
  }

  private Notation notation() {
    if (genes && notation == Notation.RUNS) {
      throw new BadInput("--genes reads names, so it cannot go with --notation runs");
    }
    return genes ? Notation.TOKENS : notation;
  }

  ReadingRules rules() {
    return new ReadingRules(notation(), matchCase, skip, same, neverMatch, strand == Strand.KEEP);
  }
}
