package org.subseq.sequence.genes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives a standard name to every label whose {@linkplain #key key} matches a pattern as a whole.
 */
record LabelRule(Pattern pattern, Function<MatchResult, String> name) {
  private static final Set<String> FILLERS =
      Set.of(
          "mt mito mitochondrial mitochondrially encoded chloroplast plastid putative probable gene protein subunit subunits chain polypeptide complex component core membrane f0 fo f1 cf0 cfo cf1 of the for"
              .split(" "));

  static LabelRule rule(String pattern, String name) {
    return rule(pattern, match -> name);
  }

  static LabelRule rule(String pattern, Function<MatchResult, String> name) {
    return new LabelRule(Pattern.compile(pattern), name);
  }

  /** Returns a label's letters and digits in lower case, without the words that say nothing. */
  static String key(String label) {
    String text = label.toLowerCase(Locale.ROOT).replace("\"", "''").replace("'", "prime");
    StringBuilder key = new StringBuilder();
    for (int start = 0, end = 0; start < text.length(); start = ++end) {
      while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
        end++;
      }
      String word = text.substring(start, end);
      key.append(FILLERS.contains(word) ? "" : word);
    }
    return key.toString();
  }

  /** Returns the name by the first rule that fits a key. */
  static Optional<String> apply(List<LabelRule> rules, String key) {
    for (LabelRule rule : rules) {
      Matcher matcher = rule.pattern.matcher(key);
      if (matcher.matches()) {
        return Optional.of(rule.name.apply(matcher));
      }
    }
    return Optional.empty();
  }
}
