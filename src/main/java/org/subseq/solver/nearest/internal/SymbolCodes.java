package org.subseq.solver.nearest.internal;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.subseq.solver.LimitReached;

/**
 * Numbers the references' symbols from 1. Any other symbol, and a negative one, matches nothing.
 */
public final class SymbolCodes implements Serializable {
  /** The code of what matches nothing. */
  static final char NOTHING = 0;

  private final char[] letters = new char[256];
  private final Map<Integer, Character> others = new HashMap<>();
  private int size = 1;

  /** Returns the number of codes. */
  public int size() {
    return size;
  }

  /** Returns a reference's codes, with new ones for new symbols. */
  public char[] learn(int[] symbols) {
    char[] codes = new char[symbols.length];
    for (int at = 0; at < codes.length; at++) {
      char known = code(symbols[at]);
      codes[at] = known == NOTHING && symbols[at] >= 0 ? add(symbols[at]) : known;
    }
    return codes;
  }

  public char[] encode(int[] symbols) {
    char[] codes = new char[symbols.length];
    for (int at = 0; at < codes.length; at++) {
      codes[at] = code(symbols[at]);
    }
    return codes;
  }

  private char code(int symbol) {
    return symbol >= 0 && symbol < letters.length
        ? letters[symbol]
        : others.getOrDefault(symbol, NOTHING);
  }

  private char add(int symbol) {
    if (size > Character.MAX_VALUE) {
      throw new LimitReached(
          LimitReached.Limit.MEMORY, "The limit of 65,535 different symbols was reached");
    }
    char code = (char) size++;
    if (symbol < letters.length) {
      letters[symbol] = code;
    } else {
      others.put(symbol, code);
    }
    return code;
  }
}
