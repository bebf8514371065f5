package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternRules;

/** Random mixes of all the motif options, from lists and from a column, against the definitions. */
class MotifOptionMixTest {
  @Property(tries = 250, seed = "1")
  void everyColumnIsTrueOfTheSolution(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = Exhaustive.random(random, 7, 2);
    int[] second = Exhaustive.random(random, 8, 2);
    PatternConstraints rules = withRepeats(PatternRules.random(random, 2), random);
    boolean family = random.nextInt(3) == 0;
    List<String> options =
        new ArrayList<>(family ? List.of("family", "--method=beam") : List.of("motif"));
    String own = addOptions(rules, random, options);
    String table =
        "id,sequence,own\na,%s,\"%s\"\nb,%s,\"%s\"\n"
            .formatted(
                Exhaustive.text(first),
                own,
                Exhaustive.text(second),
                random.nextBoolean() ? own : "");
    Invocation run = Invocation.of(table, options.toArray(String[]::new));
    long optimum =
        rules.unbroken()
            ? PatternRules.longestUnbroken(rules, first, second)
            : Exhaustive.longest(z -> PatternRules.obeys(rules, z), first, second).orElse(-1);
    if (run.err().contains("every row will be infeasible")) {
      assertThat(optimum).as("%s", options).isNegative();
    }
    Map<String, String> row = run.onlyRow();
    assertThat(row.get("Length"))
        .as("%s %s", options, table)
        .isEqualTo(optimum < 0 ? "" : "" + optimum);
    if (optimum >= 0) {
      int[] solution = symbols(row.get("Solution"));
      assertThat(PatternRules.obeys(rules, solution)).isTrue();
      if (!family) {
        List<int[]> at =
            List.of(positions(row.get("Positions 1")), positions(row.get("Positions 2")));
        assertThat(row.get("Motifs intact"))
            .isEqualTo(Boolean.toString(PatternRules.includes(rules, solution, at)));
      }
    }
  }

  /** Equal motifs are where an order is easily lost. */
  private static PatternConstraints withRepeats(PatternConstraints rules, Random random) {
    MotifPattern motif = MotifPattern.parse(random.nextBoolean() ? "AA" : "AB");
    return (random.nextBoolean() ? rules : PatternConstraints.NONE.include(motif, motif))
        .withOrdered(random.nextBoolean())
        .withUnbroken(random.nextInt(3) == 0);
  }

  /** Gives some of the motifs as options, and returns the others as a row's own cell. */
  private static String addOptions(PatternConstraints rules, Random random, List<String> options) {
    StringBuilder own = new StringBuilder();
    List<String> kinds =
        List.of("include", "exclude", "include-subsequence", "exclude-subsequence");
    List<List<MotifPattern>> lists =
        List.of(
            rules.included(),
            rules.excluded(),
            rules.includedSubsequences(),
            rules.excludedSubsequences());
    for (int kind = 0; kind < kinds.size(); kind++) {
      int listed = random.nextInt(lists.get(kind).size() + 1);
      for (int k = 0; k < lists.get(kind).size(); k++) {
        if (k < listed) {
          options.add("--" + kinds.get(kind) + "=" + lists.get(kind).get(k));
        } else {
          own.append(kinds.get(kind)).append(": ").append(lists.get(kind).get(k)).append(", ");
        }
      }
    }
    rules
        .bounds()
        .bySymbol()
        .forEach((s, n) -> options.add("--bound=" + Character.toString(s) + "=" + n));
    rules.bounds().others().ifPresent(n -> options.add("--max-each=" + n));
    rules.bounds().required().forEach(s -> options.add("--require=" + Character.toString(s)));
    options.addAll(rules.ordered() ? List.of("--ordered") : List.of());
    options.addAll(rules.unbroken() ? List.of("--unbroken") : List.of());
    options.addAll(List.of("--motifs-column=own", "--threads=1", "-"));
    return own.toString();
  }

  private static int[] positions(String ranges) {
    return Stream.of(ranges.split(","))
        .filter(range -> !range.isEmpty())
        .map(range -> Arrays.stream(range.split("\\.\\.")).mapToInt(Integer::parseInt).toArray())
        .flatMapToInt(ends -> IntStream.rangeClosed(ends[0], ends[ends.length - 1]))
        .toArray();
  }
}
