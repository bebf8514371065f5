package org.subseq.sequence;

import java.io.Serializable;
import java.util.function.IntUnaryOperator;

/** A list of small numbers, in as few bytes as the largest allows. */
sealed interface Codes extends Serializable {
  int size();

  int get(int index);

  /** Fills a target with the table's entries for the codes from a start on. */
  void translate(int start, int[] table, int[] target);

  /** Takes a byte for each code if all are below 256, since that is how Java holds strings. */
  record Narrow(String codes) implements Codes {
    @Override
    public int size() {
      return codes.length();
    }

    @Override
    public int get(int index) {
      return codes.charAt(index);
    }

    @Override
    public void translate(int start, int[] table, int[] target) {
      for (TextBlocks block = new TextBlocks(codes, start, start + target.length); block.next(); ) {
        char[] chars = block.chars();
        int offset = block.start() - start;
        for (int at = 0, size = block.size(); at < size; at++) {
          target[offset + at] = table[chars[at]];
        }
      }
    }
  }

  /** For more distinct codes than a {@code char} has. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Wide(int[] codes) implements Codes {
    @Override
    public int size() {
      return codes.length;
    }

    @Override
    public int get(int index) {
      return codes[index];
    }

    @Override
    public void translate(int start, int[] table, int[] target) {
      for (int at = 0; at < target.length; at++) {
        target[at] = table[codes[start + at]];
      }
    }
  }

  /** Returns so many codes, each below a limit. */
  static Codes of(int size, int limit, IntUnaryOperator code) {
    if (limit > Character.MAX_VALUE + 1) {
      int[] codes = new int[size];
      for (int index = 0; index < size; index++) {
        codes[index] = code.applyAsInt(index);
      }
      return new Wide(codes);
    }
    StringBuilder codes = new StringBuilder(size);
    for (int index = 0; index < size; index++) {
      codes.append((char) code.applyAsInt(index));
    }
    return new Narrow(codes.toString());
  }
}
