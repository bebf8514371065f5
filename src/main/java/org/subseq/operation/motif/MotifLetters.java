package org.subseq.operation.motif;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Words;
import org.subseq.solver.motif.PatternSyntax;

/**
 * What the letters of a motif stand for, by the sequences' reading rules.
 *
 * @param held whether the sequences hold a letter or name, which is then no mark of a pattern
 */
record MotifLetters(Alphabet alphabet, Reading reading, Predicate<String> held)
    implements PatternSyntax {
  /** Whether letters are nucleotide codes. */
  enum Reading {
    /** Each letter stands for itself. */
    PLAIN,
    /** A code stands for its bases. */
    BASES,
    /**
     * A code also stands for itself, and N for anything, as sequences may hold codes too; T and U
     * stand for each other.
     */
    BASES_AND_CODES
  }

  static final String CODES = "ACGTURYSWKMBDHVN";

  /** The IUPAC nucleotide codes for several bases. They serve RNA as well. */
  private static final Map<Character, String> BASES =
      Map.ofEntries(
          Map.entry('R', "AG"),
          Map.entry('Y', "CTU"),
          Map.entry('S', "CG"),
          Map.entry('W', "ATU"),
          Map.entry('K', "GTU"),
          Map.entry('M', "AC"),
          Map.entry('B', "CGTU"),
          Map.entry('D', "AGTU"),
          Map.entry('H', "ACTU"),
          Map.entry('V', "ACG"),
          Map.entry('N', "ACGTU"));

  @Override
  public int[] symbols(int letter) {
    if (reading == Reading.PLAIN) {
      return new int[] {alphabet.letter(letter)};
    }
    int code = Character.toUpperCase(letter);
    if (CODES.indexOf(code) < 0) {
      throw new IllegalArgumentException(
          Character.toString(letter)
              + " is no IUPAC nucleotide code"
              + (code == 'X' ? "; write N for any base" : ""));
    }
    IntStream bases = BASES.getOrDefault((char) code, Character.toString(code)).chars();
    if (reading == Reading.BASES_AND_CODES) {
      bases = IntStream.concat(bases, code == 'N' ? CODES.chars() : IntStream.of(code));
      bases = code == 'T' || code == 'U' ? "TU".chars() : bases;
    }
    int[] symbols =
        bases
            .map(base -> alphabet.letter(code == letter ? base : Character.toLowerCase(base)))
            .toArray();
    // A code that is set to never match still stands for its bases.
    int[] usable = IntStream.of(symbols).filter(symbol -> symbol >= 0).distinct().toArray();
    return usable.length > 0 ? usable : symbols;
  }

  @Override
  public boolean skips(int character) {
    return Words.isSpace(character) || alphabet.skips(character);
  }

  @Override
  public boolean isLetter(int mark) {
    return switch (mark) {
      case '(', ')' -> held.test("(") || held.test(")");
      case '{', '}' -> held.test("{") || held.test("}");
      // Where case is ignored, a held X is an unknown residue, and says nothing about x.
      case 'x' -> alphabet.rules().matchCase() && held.test("x");
      default -> !skips(mark) && held.test(Character.toString(mark));
    };
  }
}
