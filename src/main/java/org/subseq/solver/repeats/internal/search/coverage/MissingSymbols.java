package org.subseq.solver.repeats.internal.search.coverage;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.ReducedText;

/** The demanded symbols that a partial solution still lacks. Equal sets are one object. */
final class MissingSymbols {
  private static final int BYTES_PER_SET = 256;
  private static final int BYTES_PER_STEP = 64;

  /** Numbers the sets in order of creation. */
  final int id;

  /** A copy that is to supply the symbols starts no later than here, and another after it. */
  final int lastFirstCopy;

  /** Past this position, some symbol does not occur again. */
  final int lastChance;

  private final long[] words;
  private final ReducedText text;
  private final Map<BitSet, MissingSymbols> all;
  private final Map<Integer, MissingSymbols> steps = new HashMap<>();
  private final Meter meter;

  MissingSymbols(BitSet codes, ReducedText text, Meter meter) {
    this((BitSet) codes.clone(), text, new HashMap<>(), meter);
  }

  private MissingSymbols(
      BitSet codes, ReducedText text, Map<BitSet, MissingSymbols> all, Meter meter) {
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

  MissingSymbols without(int code) {
    int word = code / Long.SIZE;
    if (word >= words.length || (words[word] >> code & 1) == 0) {
      return this;
    }
    MissingSymbols rest = steps.get(code);
    if (rest == null) {
      meter.reserve(BYTES_PER_STEP);
      BitSet codes = BitSet.valueOf(words);
      codes.clear(code);
      rest = all.get(codes);
      if (rest == null) {
        rest = new MissingSymbols(codes, text, all, meter);
      }
      steps.put(code, rest);
    }
    return rest;
  }

  boolean isSubsetOf(MissingSymbols other) {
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
