package org.subseq.solver.repeats;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.subseq.solver.internal.Meter;

/** The demanded symbols that a partial solution still lacks. Equal sets are one object. */
final class Missing {
  private static final int BYTES_PER_SET = 256;
  private static final int BYTES_PER_STEP = 64;

  /** Numbers the sets in order of creation. */
  final int id;

  /** A copy that is to supply the symbols starts no later than here, and another after it. */
  final int lastFirstCopy;

  /** Past this position, some symbol does not occur again. */
  final int lastChance;

  private final long[] words;
  private final Text text;
  private final Map<BitSet, Missing> all;
  private final Map<Integer, Missing> steps = new HashMap<>();
  private final Meter meter;

  Missing(BitSet codes, Text text, Meter meter) {
    this((BitSet) codes.clone(), text, new HashMap<>(), meter);
  }

  private Missing(BitSet codes, Text text, Map<BitSet, Missing> all, Meter meter) {
    this.text = text;
    this.all = all;
    this.meter = meter;
    words = codes.toLongArray();
    meter.reserve(BYTES_PER_SET + 16L * words.length);
    id = all.size();
    all.put(codes, this);
    lastFirstCopy = earliestFromEnd(codes, 2);
    lastChance = earliestFromEnd(codes, 1);
  }

  private int earliestFromEnd(BitSet codes, int fromEnd) {
    return codes.stream()
        .map(code -> text.occurrences.position(code, text.occurrences.count(code) - fromEnd))
        .min()
        .orElse(text.length);
  }

  Missing without(int code) {
    int word = code / Long.SIZE;
    if (word >= words.length || (words[word] >> code & 1) == 0) {
      return this;
    }
    Missing rest = steps.get(code);
    if (rest == null) {
      meter.reserve(BYTES_PER_STEP);
      BitSet codes = BitSet.valueOf(words);
      codes.clear(code);
      rest = all.get(codes);
      if (rest == null) {
        rest = new Missing(codes, text, all, meter);
      }
      steps.put(code, rest);
    }
    return rest;
  }

  boolean isSubsetOf(Missing other) {
    if (words.length > other.words.length) {
      return false;
    }
    for (int word = 0; word < words.length; word++) {
      if ((words[word] & ~other.words[word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
