package org.subseq.solver.repeats;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.Repeats.Method;

/** The decomposition that holds every symbol (LSRS+): picks the method, and explains a failure. */
final class AllSymbols {
  private static final int MOST_NAMES = 8;

  private AllSymbols() {}

  static Decomposition solve(
      int[] sequence, IntFunction<String> names, Method wanted, Meter meter) {
    String method = wanted == Method.TABLE ? Repeats.TABLE : Repeats.SEARCH;
    try (Meter.Scope scope = meter.scope()) {
      Text text = Repeats.read(sequence, meter);
      IntFunction<String> codeNames = code -> names.apply(text.alphabet.symbol(code));
      int[] frequent = codes(text).filter(code -> text.occurrences.count(code) > 3).toArray();
      if (wanted == Method.AUTO && frequent.length == 0) {
        method = Repeats.TABLE;
      }
      Optional<String> obstacle =
          singles(sequence, text, names).or(() -> enclosed(text, codeNames));
      if (obstacle.isPresent()) {
        return Decomposition.withoutBlocks(Solution.infeasible(method, obstacle.get()));
      }
      if (method.equals(Repeats.SEARCH)) {
        return bySearch(text, codeNames, meter);
      }
      if (frequent.length > 0) {
        String reason =
            "With all symbols, the table method takes no symbol more than three times, but "
                + codeNames.apply(frequent[0])
                + " occurs "
                + text.occurrences.count(frequent[0])
                + " times; use search";
        return Decomposition.withoutBlocks(Solution.unknown(text.length, method, reason));
      }
      return byTable(text, meter);
    } catch (LimitReached limit) {
      return Decomposition.withoutBlocks(
          Solution.unknown(sequence.length, method, limit.getMessage()));
    }
  }

  private static Decomposition byTable(Text text, Meter meter) {
    return new AtMostThreeEach(text, meter)
        .solve()
        .map(blocks -> blocks.decomposition(blocks.length(), Repeats.TABLE, "", meter))
        .orElseGet(
            () ->
                Decomposition.withoutBlocks(
                    Solution.infeasible(
                        Repeats.TABLE,
                        "The symbols interleave so that no series of blocks holds them all")));
  }

  private static Decomposition bySearch(Text text, IntFunction<String> names, Meter meter) {
    TrackingSearch search = new TrackingSearch(text, meter);
    String reason = Repeats.attempt(search::run, meter);
    Optional<Blocks> best = search.best();
    if (best.isPresent()) {
      return best.get().decomposition(search.upperBound(), Repeats.SEARCH, reason, meter);
    }
    if (!reason.isEmpty()) {
      return Decomposition.withoutBlocks(
          Solution.unknown(search.upperBound(), Repeats.SEARCH, reason));
    }
    BitSet conflict = search.tracked();
    return Decomposition.withoutBlocks(
        Solution.infeasible(
            Repeats.SEARCH,
            "No series of blocks holds all of " + list(conflict.stream().toArray(), names)));
  }

  private static Optional<String> singles(int[] sequence, Text text, IntFunction<String> names) {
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
  private static Optional<String> enclosed(Text text, IntFunction<String> names) {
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

  private static IntStream codes(Text text) {
    return IntStream.range(0, text.alphabet.size());
  }

  private static String list(int[] symbols, IntFunction<String> names) {
    String shown =
        IntStream.of(symbols).limit(MOST_NAMES).mapToObj(names).collect(Collectors.joining(", "));
    int more = symbols.length - MOST_NAMES;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }
}
