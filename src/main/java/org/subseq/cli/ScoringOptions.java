package org.subseq.cli;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.align.ScoringSettings;
import org.subseq.operation.sequences.Molecule;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that give an alignment's scores. */
final class ScoringOptions {
  @Option(
      names = "--molecule",
      order = 12,
      paramLabel = "KIND",
      description =
          "Whose default scores apply: auto (default), protein, dna (also for RNA) or other.")
  private Molecule molecule = Molecule.AUTO;

  @Option(
      names = "--matrix",
      order = 13,
      paramLabel = "NAME|FILE",
      description =
          "BLOSUM30 to BLOSUM100, PAM10 to PAM500, or a file (default for proteins: BLOSUM62).")
  private @Nullable String matrix;

  @Option(
      names = "--match",
      order = 14,
      paramLabel = "N",
      converter = WholeScore.class,
      description = "The score of equal symbols, in place of a matrix (default: 2).")
  private @Nullable Integer match;

  @Option(
      names = "--mismatch",
      order = 15,
      paramLabel = "N",
      converter = WholeScore.class,
      description = "The score of unequal symbols (default: -3, and -1 for tokens).")
  private @Nullable Integer mismatch;

  @Option(
      names = "--gap-open",
      order = 16,
      paramLabel = "N",
      converter = WholeScore.class,
      description =
          "The cost of a gap's first symbol (default: proteins 11, nucleotides 7, tokens 2).")
  private @Nullable Integer gapOpen;

  @Option(
      names = "--gap-extend",
      order = 17,
      paramLabel = "N",
      converter = WholeScore.class,
      description = "The cost of each further one (default: proteins 1, nucleotides 2, tokens 1).")
  private @Nullable Integer gapExtend;

  /** Other aligners take costs such as 0.5, so the refusal says how to get the same alignment. */
  static final class WholeScore implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      try {
        return new BigDecimal(text).intValueExact();
      } catch (NumberFormatException | ArithmeticException notWhole) {
        throw new TypeConversionException(
            "'"
                + text
                + "' is no whole number within ±1,000,000. To use halves, double all scores and costs");
      }
    }
  }

  ScoringSettings settings() {
    return new ScoringSettings(molecule, matrix, null, match, mismatch, gapOpen, gapExtend);
  }
}
