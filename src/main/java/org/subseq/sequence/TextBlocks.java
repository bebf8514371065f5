package org.subseq.sequence;

/**
 * Walks a stretch of text in blocks of characters. Once a program has met strings beyond Latin-1, a
 * loop over {@link String#charAt} is several times slower than one over an array.
 */
final class TextBlocks {
  /** Trades the calls for each block against the array that each walk allocates. */
  private static final int BLOCK = 1024;

  private final String text;
  private final int end;
  private final char[] chars;
  private int start;
  private int size;

  TextBlocks(String text, int start, int end) {
    this.text = text;
    this.start = start;
    this.end = end;
    chars = new char[Math.min(BLOCK, end - start)];
  }

  /** Moves to the next block, and returns whether there is one. */
  boolean next() {
    start += size;
    size = Math.min(chars.length, end - start);
    text.getChars(start, start + size, chars, 0);
    return size > 0;
  }

  /** Returns the array whose first {@link #size} characters are the block. */
  char[] chars() {
    return chars;
  }

  int size() {
    return size;
  }

  /** Returns the block's index in the text. */
  int start() {
    return start;
  }
}
