package org.subseq.solver.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.bounded.Bounds;

/** Patterns and bounds as {@code java.util.regex} and counting decide them, and random ones. */
public final class PatternRules {
  private PatternRules() {}

  /** Translates a pattern in PROSITE's strict form, with hyphens between all elements. */
  public static Pattern regex(String prosite) {
    return Pattern.compile(
        prosite
            .replaceAll("\\.$", "")
            .replaceAll("\\[(\\w+)>]", "\u0001[$1]|\\$\u0002")
            .replaceAll("\\[<(\\w+)]", "\u0001[$1]|^\u0002")
            .replace("{", "[^")
            .replace("}", "]")
            .replace("(", "{")
            .replace(")", "}")
            .replace("\u0001", "(?:")
            .replace("\u0002", ")")
            .replaceAll("[xX](?![A-Z]*])", ".")
            .replace("<", "^")
            .replace(">", "$")
            .replace("-", ""));
  }

  /** Whether a stretch of a text matches as a whole, with anchors at the text's ends. */
  public static boolean matches(Pattern regex, String text, int start, int end) {
    Matcher matcher = regex.matcher(text).region(start, end).useAnchoringBounds(false);
    return matcher.matches();
  }

  /** A pattern over the letters from A on, in the strict form. */
  public static String randomText(Random random, int letters, int longest, boolean variants) {
    List<String> elements = new ArrayList<>();
    int mandatory = random.nextInt(longest);
    for (int k = 0, size = mandatory + 1 + random.nextInt(longest - mandatory); k < size; k++) {
      String some = Exhaustive.text(Exhaustive.random(random, 2, letters));
      String element =
          List.of(
                  size == 1 ? "A" : "x",
                  "[" + some + "]",
                  "{" + some.charAt(0) + "}",
                  some.substring(1))
              .get(Math.min(3, random.nextInt(7)));
      int least = (k == mandatory ? 1 : 0) + random.nextInt(2);
      elements.add(
          random.nextInt(3) > 0
              ? element
              : "%s(%d,%d)".formatted(element, least, least + random.nextInt(3)));
    }
    if (variants && random.nextInt(12) == 0) {
      elements.add("[A>]");
    } else if (variants && random.nextInt(12) == 0) {
      elements.add(0, "[<B]");
    }
    return (random.nextInt(8) == 0 ? "<" : "")
        + String.join("-", elements)
        + (random.nextInt(8) == 0 ? ">" : "");
  }

  /** A mix of all four kinds of pattern, an order, bounds and required symbols. */
  public static PatternConstraints random(Random random, int letters) {
    Bounds bounds = random.nextInt(5) == 0 ? Bounds.atMost(1 + random.nextInt(3)) : Bounds.none();
    bounds = random.nextInt(4) == 0 ? bounds.with('B', random.nextInt(4)) : bounds;
    bounds = random.nextInt(6) == 0 ? bounds.requiring('A' + random.nextInt(letters)) : bounds;
    return new PatternConstraints(
            some(random, random.nextInt(3), letters, true),
            some(random, random.nextInt(4) / 3, letters, true),
            some(random, random.nextInt(4) / 3, letters, false),
            some(random, random.nextInt(8) / 7, letters, false),
            random.nextInt(3) == 0,
            false)
        .withBounds(bounds);
  }

  private static List<MotifPattern> some(Random random, int count, int letters, boolean variants) {
    return Stream.generate(() -> MotifPattern.parse(randomText(random, letters, 3, variants)))
        .limit(count)
        .toList();
  }

  /** Whether a solution obeys the constraints, leaving aside whether it is unbroken. */
  public static boolean obeys(PatternConstraints rules, int[] solution) {
    String text = Exhaustive.text(solution);
    return IntStream.of(solution)
            .allMatch(
                symbol ->
                    IntStream.of(solution).filter(other -> other == symbol).count()
                        <= rules.bounds().of(symbol).orElse(solution.length))
        && rules.bounds().required().stream().allMatch(symbol -> text.indexOf(symbol) >= 0)
        && rules.excluded().stream().noneMatch(p -> regex(p.toString()).matcher(text).find())
        && rules.includedSubsequences().stream().allMatch(p -> isSubsequence(p, text))
        && rules.excludedSubsequences().stream().noneMatch(p -> isSubsequence(p, text))
        && includes(rules, solution, List.of());
  }

  /** Whether the included substrings occur, each on consecutive entries of every position list. */
  public static boolean includes(PatternConstraints rules, int[] solution, List<int[]> positions) {
    int from = 0;
    for (MotifPattern pattern : rules.included()) {
      int end = firstEnd(regex(pattern.toString()), Exhaustive.text(solution), from, positions);
      if (end < 0) {
        return false;
      }
      from = rules.ordered() ? end : 0;
    }
    return true;
  }

  private static int firstEnd(Pattern regex, String text, int from, List<int[]> positions) {
    for (int end = from + 1; end <= text.length(); end++) {
      for (int start = from; start < end; start++) {
        int first = start;
        int last = end - 1;
        if (positions.stream().allMatch(list -> list[last] - list[first] == last - first)
            && matches(regex, text, start, end)) {
          return end;
        }
      }
    }
    return -1;
  }

  private static boolean isSubsequence(MotifPattern pattern, String text) {
    PatternVariant variant = pattern.variants().get(0);
    List<String> places =
        pattern.outline().stream().map(p -> regex(p.toString()).pattern()).toList();
    return text.matches(
        (variant.atStart() ? "" : ".*")
            + String.join(".*", places)
            + (variant.atEnd() ? "" : ".*"));
  }

  /** The longest solution whose included substrings are unbroken in every sequence, or -1. */
  public static int longestUnbroken(PatternConstraints rules, int[]... sequences) {
    int best = -1;
    for (int subset = (1 << sequences[0].length) - 1; subset >= 0; subset--) {
      int[] first = positions(subset);
      int[] word = IntStream.of(first).map(at -> sequences[0][at]).toArray();
      if (word.length > best
          && Stream.of(sequences).allMatch(sequence -> Exhaustive.isSubsequence(word, sequence))
          && obeys(rules, word)
          && placesUnbroken(rules, word, List.of(first), sequences)) {
        best = word.length;
      }
    }
    return best;
  }

  private static boolean placesUnbroken(
      PatternConstraints rules, int[] word, List<int[]> placed, int[][] sequences) {
    if (!includes(rules, word, placed) || placed.size() == sequences.length) {
      return includes(rules, word, placed);
    }
    int[] sequence = sequences[placed.size()];
    return IntStream.range(0, 1 << sequence.length)
        .filter(subset -> Integer.bitCount(subset) == word.length)
        .mapToObj(PatternRules::positions)
        .filter(at -> IntStream.range(0, at.length).allMatch(k -> sequence[at[k]] == word[k]))
        .map(at -> Stream.concat(placed.stream(), Stream.of(at)).toList())
        .anyMatch(more -> placesUnbroken(rules, word, more, sequences));
  }

  private static int[] positions(int subset) {
    return IntStream.range(0, Integer.SIZE).filter(bit -> (subset >> bit & 1) != 0).toArray();
  }
}
