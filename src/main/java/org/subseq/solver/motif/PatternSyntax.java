package org.subseq.solver.motif;

import org.subseq.solver.motif.internal.PatternParser;

/**
 * Reads patterns as PROSITE writes them, and says what their letters stand for.
 *
 * <pre>{@code
 * PatternSyntax purines = letter -> letter == 'R' ? new int[] {'A', 'G'} : new int[] {letter};
 * purines.parse("G^R-x(2)-{T}").toString(); // G^R-x(2)-{T}
 * purines.parse("G^R-x(2)-{T}").outline();  // [G, [AG], x, x, {T}]
 * }</pre>
 *
 * <p>An element is a letter, a class {@code [ST]}, a forbidden class <code>{P}</code> or the
 * wildcard {@code x}, with an optional count {@code (3)} or {@code (2,4)}. {@code <} and {@code >}
 * anchor the pattern at the ends, and a last class {@code [G>]} allows G or the end. Hyphens, white
 * space, a final dot and cut marks ({@code ^}, {@code /}, {@code (1/5)}) stand for nothing.
 *
 * <p>{@code x} is the wildcard among capitals, and {@code x} or {@code X} beside a hyphen or with a
 * count. Elsewhere both are letters.
 */
public interface PatternSyntax {
  /** Each letter is the symbol that is its code point. */
  PatternSyntax CODE_POINTS = letter -> new int[] {letter};

  /**
   * Returns the symbols that a letter allows.
   *
   * @throws IllegalArgumentException if it is no letter of the alphabet
   */
  int[] symbols(int letter);

  /** Returns whether a character that is no mark of the syntax stands for nothing. */
  default boolean skips(int character) {
    return false;
  }

  /** Returns whether a mark of the syntax, or an x among capitals, is to be read as a letter. */
  default boolean isLetter(int mark) {
    return false;
  }

  /**
   * Reads one pattern, which keeps the text as its name.
   *
   * @throws IllegalArgumentException if it is malformed, with the place; or too large
   */
  default MotifPattern parse(String text) {
    return new PatternParser(text, this).parse().named(text);
  }
}
