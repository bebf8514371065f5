package org.subseq.solver.repeats.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says why no decomposition holds every symbol (LSRS+), where a glance at the text shows it. */
public final class CoverageObstacles {
  private static final int MOST_NAMES = 8;

  private CoverageObstacles() {}

  /** Returns the symbols that occur only once, in words. */
  public static Optional<String> singles(
      int[] sequence, ReducedText text, IntFunction<String> names) {
    int[] singles =
        IntStream.of(sequence).filter(s -> s >= 0 && text.alphabet.code(s) < 0).toArray();
    return singles.length == 0
        ? Optional.empty()
        : Optional.of(
            list(singles, names)
                + (singles.length == 1 ? " occurs" : " occur")
                + " only once, and a block needs two copies");
  }

  /** In x y y x, a block that holds both x has y in its first copy only, or in its second. */
  public static Optional<String> enclosed(ReducedText text, IntFunction<String> names) {
    // Codes are numbered by first occurrence, so each outer one is met before those within it.
    int outer = -1;
    for (int code = 0; code < text.alphabet.size(); code++) {
      int count = text.occurrences.count(code);
      if (outer >= 0
          && text.occurrences.position(code, count - 1) < text.occurrences.position(outer, 1)) {
        return Optional.of(
            "Every %s lies between the only two %s, so no series of blocks holds both"
                .formatted(names.apply(code), names.apply(outer)));
      }
      outer = count == 2 ? code : outer;
    }
    return Optional.empty();
  }

  /** Returns the first few names, and how many more there are. */
  public static String list(int[] symbols, IntFunction<String> names) {
    String shown =
        IntStream.of(symbols).limit(MOST_NAMES).mapToObj(names).collect(Collectors.joining(", "));
    int more = symbols.length - MOST_NAMES;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }
}
