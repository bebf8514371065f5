package org.subseq.sequence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs of states that have names, as in {@code Quies^40 TssA^3 Enh}. */
final class NamedRuns {
  private static final Pattern RUN = Pattern.compile("([^^]++)(?:\\^(\\d++))?");
  private static final Pattern BASES = Pattern.compile("(?i)[ACGTUN.*-]++");

  /** Letters in one case, or runs in another style, which could be meant one by one. */
  private static final Pattern LETTERS =
      Pattern.compile("[\\p{Lu}.*-]++|[\\p{Ll}.*-]++|(\\p{L}\\d++)++\\p{L}|\\d++\\p{L}");

  private static final int EXCERPT = 30;

  /** A count as in Quies:40, Quies=40, Quies(40) or Quies40. */
  private static final Pattern OTHER_RUN =
      Pattern.compile("([^\\s:=()^]++)(?:[:=](\\d++)|\\((\\d++)\\))|(\\p{L}++)(\\d++)");

  private static final Pattern WORD = Pattern.compile("\\p{Lu}\\p{Ll}{2}|\\w[:=]\\d");

  /** Trades time against a name that comes only late in a track. */
  private static final int SAMPLE = 200;

  private NamedRuns() {}

  /** Returns a text with ^ before each count, if all its words are names with a count. */
  static String withCarets(String text) {
    if (!WORD.matcher(text).region(0, Math.min(text.length(), SAMPLE)).find()) {
      return text;
    }
    StringBuilder runs = new StringBuilder();
    for (String word : Words.split(text)) {
      Matcher run = OTHER_RUN.matcher(word);
      if (!run.matches()) {
        return text;
      }
      runs.append(run.replaceFirst("$1$4^$2$3$5 "));
    }
    return runs.toString();
  }

  /** Returns whether a text in run notation has names, and tells the user if that is in doubt. */
  static boolean areIn(String text, Alphabet alphabet) {
    if (!hasLongStem(text)) {
      return false;
    }
    List<String> words = Words.split(text);
    List<String> stems = new ArrayList<>();
    boolean allCounted = words.size() > 1;
    for (String word : words) {
      Matcher run = RUN.matcher(word);
      if (!run.matches()) {
        return false;
      }
      allCounted &= run.group(2) != null;
      if (run.group(2) != null && run.group(1).codePoints().count() > 1) {
        stems.add(run.group(1));
      }
    }
    List<String> others = stems.stream().filter(BASES.asMatchPredicate().negate()).toList();
    if (stems.isEmpty() || !others.stream().allMatch(LETTERS.asMatchPredicate())) {
      return !stems.isEmpty();
    }
    boolean names = allCounted && others.stream().anyMatch(stem -> !stem.matches(".*\\d.*"));
    String stem = Words.excerpt((names ? others : stems).get(0), EXCERPT);
    alphabet.remark(
        ReadingRemark.Kind.NAMED_RUNS,
        names
            ? stem
                + " before ^ was read as the name of one state; put spaces between single letters"
            : "The count after %s was read as that of its last letter; write (%s)^3 for a repeated unit, or read the sequences as gene names (tokens)"
                .formatted(stem, stem));
    return names;
  }

  static boolean anyCounted(List<String> tokens) {
    for (String token : tokens) {
      if (token.indexOf('^') >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads names that may have counts.
   *
   * @throws InvalidText if a count is malformed
   */
  static Sequence read(List<String> tokens, Alphabet alphabet) {
    List<String> names = new ArrayList<>(tokens.size());
    long[] ends = new long[tokens.size()];
    long length = 0;
    for (String token : tokens) {
      Matcher run = RUN.matcher(token.strip());
      if (!run.matches()) {
        throw fault(token, "a run is a name, ^ and a count, as in TssA^3");
      }
      BigInteger count = run.group(2) == null ? BigInteger.ONE : new BigInteger(run.group(2));
      if (count.signum() == 0) {
        throw fault(token, "a count must be at least 1, not 0");
      }
      if (count.compareTo(BigInteger.valueOf(Sequence.LONGEST_IN_RUNS - length)) > 0) {
        throw fault(token, "the count is too large: a sequence has at most 10^18 symbols");
      }
      if (alphabet.token(run.group(1)) != Alphabet.SKIPPED) {
        length += count.longValue();
        ends[names.size()] = length;
        names.add(run.group(1));
      }
    }
    return new Sequence(Items.ofTokens(names, alphabet), Arrays.copyOf(ends, names.size()));
  }

  /** Returns whether two characters of one word stand before some ^, as in no plain run. */
  private static boolean hasLongStem(String text) {
    for (int at = text.indexOf('^', 2); at >= 0; at = text.indexOf('^', at + 1)) {
      if (!Words.isSeparator(text.charAt(at - 2))) {
        return true;
      }
    }
    return false;
  }

  private static InvalidText fault(String token, String cause) {
    return new InvalidText("at \"" + Words.excerpt(token, EXCERPT) + "\", " + cause);
  }
}
