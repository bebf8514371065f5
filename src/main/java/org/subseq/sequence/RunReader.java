package org.subseq.sequence;

import java.util.Arrays;

/**
 * Reads run notation in one of three styles: {@code A^120 C^30}, {@code A120C30} or {@code
 * 120A30C}. A count of 1 may be left out. Without {@code ^}, digits are always counts.
 */
final class RunReader {
  private static final int END = -1;
  private static final int EXCERPT = 12;

  private final String text;
  private final Alphabet alphabet;
  private int at;
  private int[] letters = new int[16];
  private long[] ends = new long[16];
  private int size;

  RunReader(String text, Alphabet alphabet) {
    this.text = text;
    this.alphabet = alphabet;
  }

  Sequence read() {
    boolean carets = text.indexOf('^') >= 0;
    skipSeparators();
    boolean countsFirst = Words.isDigit(peek());
    while (peek() != END) {
      if (carets) {
        readCaretRun();
      } else if (countsFirst) {
        readCountThenLetter();
      } else {
        readLetterThenCount();
      }
      skipSeparators();
    }
    Items items = Items.ofLetters(new String(letters, 0, size), alphabet);
    return new Sequence(items, Arrays.copyOf(ends, size));
  }

  private void readCaretRun() {
    int start = at;
    int letter = next();
    if (letter == '^') {
      throw fault(start, "the symbol before ^ is missing");
    }
    if (peek() == '^') {
      at++;
      if (!Words.isDigit(peek())) {
        throw fault(start, "a count of 1 or more must follow ^");
      }
      add(letter, count(start), start);
    } else if (Words.isDigit(letter) || Words.isDigit(peek())) {
      throw fault(start, "notations are mixed: write every run with ^, as in A^3 C^2");
    } else {
      add(letter, 1, start);
    }
  }

  private void readLetterThenCount() {
    int start = at;
    int letter = next();
    if (Words.isDigit(letter)) {
      throw fault(start, "this count has no symbol before it, or notations are mixed");
    }
    add(letter, Words.isDigit(peek()) ? count(start) : 1, start);
  }

  private void readCountThenLetter() {
    int start = at;
    boolean counted = Words.isDigit(peek());
    long count = counted ? count(start) : 1;
    if (peek() == END || Words.isSeparator(peek())) {
      throw fault(
          start,
          "this count has no symbol after it, or notations are mixed"
              + " (a symbol that is a digit needs ^, as in 1^40)");
    }
    int letter = next();
    boolean opensWord = start > 0 && Words.isSeparator(text.charAt(start - 1));
    if (!counted && opensWord && Words.isDigit(peek())) {
      throw fault(start, "notations are mixed: the runs before have their count first");
    }
    add(letter, count, start);
  }

  private long count(int runStart) {
    long count = 0;
    while (Words.isDigit(peek())) {
      if (count > Sequence.LONGEST_IN_RUNS / 10) {
        throw tooLong(runStart);
      }
      count = 10 * count + (next() - '0');
    }
    if (count == 0) {
      throw fault(runStart, "a count must be at least 1, not 0");
    }
    return count;
  }

  private void add(int letter, long count, int runStart) {
    if (alphabet.speller.skips(letter)) {
      return;
    }
    long end = (size == 0 ? 0 : ends[size - 1]) + count;
    if (end > Sequence.LONGEST_IN_RUNS) {
      throw tooLong(runStart);
    }
    if (size == letters.length) {
      letters = Arrays.copyOf(letters, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    letters[size] = letter;
    ends[size++] = end;
  }

  /** A comma or semicolon before ^ is a symbol. */
  private void skipSeparators() {
    while (peek() != END
        && Words.isSeparator(peek())
        && (Words.isSpace(peek()) || !text.startsWith("^", at + 1))) {
      at++;
    }
  }

  private int peek() {
    return at < text.length() ? text.codePointAt(at) : END;
  }

  private int next() {
    int codePoint = peek();
    at += Character.charCount(codePoint);
    return codePoint;
  }

  private InvalidText tooLong(int runStart) {
    return fault(runStart, "the count is too large: a sequence has at most 10^18 symbols");
  }

  private InvalidText fault(int start, String cause) {
    int[] excerpt =
        text.substring(start)
            .codePoints()
            .limit(EXCERPT + 1)
            .takeWhile(c -> !Words.isSpace(c))
            .toArray();
    return new InvalidText(
        "at character "
            + (text.codePointCount(0, start) + 1)
            + " (\""
            + Words.excerpt(new String(excerpt, 0, excerpt.length), EXCERPT)
            + "\"), "
            + cause);
  }
}
