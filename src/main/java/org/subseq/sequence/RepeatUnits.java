package org.subseq.sequence;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repeats as forensic and clinical reports write them: {@code [AGAT]12}, {@code (CTG)20}, {@code
 * (CTG)^20}, {@code (CTG)x20}, {@code CTG(20)} or {@code CTG[20]}. The count is the whole unit's.
 */
public final class RepeatUnits {
  private static final Pattern COUNTED =
      Pattern.compile(
          "[(\\[](?<unit>[A-Za-z]++)[)\\]][\\^x\\u00d7*_]?(?<count>\\d++)"
              + "|(?<![A-Za-z])(?<word>[A-Za-z]++) ?[(\\[](?<times>\\d++)[)\\]]");

  /** Beside letters, brackets may also hold a peptide's modifications, as in AM(16)K. */
  private static final Pattern ONLY_BASES =
      Pattern.compile("(?i)[ACGTUNX()\\[\\]\\d\\s^*_.\\u00d7-]++");

  /** A count as a subscript, a superscript or in braces. */
  private static final Pattern OTHER_COUNT =
      Pattern.compile(
          "(?<=[A-Za-z][)\\]])(?:\\{(\\d++)}|([\\u2080-\\u2089\\u2070\\u00b9\\u00b2\\u00b3\\u2074-\\u2079]++))");

  private static final Pattern COUNT_FIRST =
      Pattern.compile("(?<![^\\s,;])(\\d++)[x\\u00d7*]?([(\\[][A-Za-z]++[)\\]])(?![^\\s,;])");
  private static final Pattern TIMES =
      Pattern.compile("(?<![^\\s,;])([ACGTU]{2,}+)[x\\u00d7*](\\d++)(?![^\\s,;])");

  /** No count, a range of counts, or an allele with a partial copy, whose place is not known. */
  private static final Pattern VAGUE =
      Pattern.compile("[(\\[][ACGTU]{2,}+[)\\]](n(?![a-z])|\\d++[-.\\u2013]\\d++)");

  /** Units are written out, and nobody writes an array longer than this in brackets. */
  private static final int LONGEST = 10_000_000;

  private static final int LONGEST_COUNT = 9;

  private RepeatUnits() {}

  public static boolean areIn(String text) {
    return (text.indexOf('(') >= 0 || text.indexOf('[') >= 0) && COUNTED.matcher(text).find();
  }

  /**
   * Returns a text with each unit written as often as it counts.
   *
   * @throws InvalidText if that is too long, or a count is not one whole number
   */
  static String expanded(String given, Alphabet alphabet) {
    boolean runs = alphabet.rules().notation() == Notation.RUNS;
    boolean times =
        runs
            && (given.indexOf('*') >= 0 || given.indexOf('x') >= 0 || given.indexOf('\u00d7') >= 0);
    if (!times && given.indexOf('(') < 0 && given.indexOf('[') < 0) {
      return given;
    }
    String text = withUsualCounts(given);
    if (!areIn(text) || !(runs || ONLY_BASES.matcher(text).matches())) {
      return given;
    }
    StringBuilder letters = new StringBuilder();
    Matcher repeat = COUNTED.matcher(text);
    int end = 0;
    for (; repeat.find(); end = repeat.end()) {
      letters.append(between(text.substring(end, repeat.start()), runs));
      boolean bracketed = repeat.group("unit") != null;
      String unit = repeat.group(bracketed ? "unit" : "word");
      String count = repeat.group(bracketed ? "count" : "times");
      if (runs && unit.length() == 1) {
        letters.append(' ').append(unit).append('^').append(count).append(' ');
      } else if (count.length() > LONGEST_COUNT
          || letters.length() + unit.length() * Long.parseLong(count) > LONGEST) {
        throw new InvalidText(
            "at \""
                + Words.excerpt(repeat.group(), 2 * LONGEST_COUNT)
                + "\", the repeated units have more than the limit of 10,000,000 letters");
      } else {
        letters.append(unit.repeat(Integer.parseInt(count)));
      }
    }
    letters.append(between(text.substring(end), runs));
    alphabet.remark(
        ReadingRemark.Kind.UNITS,
        "A count with brackets was read as so many copies of the whole unit");
    return letters.toString();
  }

  private static String withUsualCounts(String text) {
    Matcher vague = VAGUE.matcher(text);
    if (vague.find()) {
      throw new InvalidText(
          "at \""
              + Words.excerpt(vague.group(), 2 * LONGEST_COUNT)
              + "\", the unit in brackets needs one whole count; write out a partial copy");
    }
    String plain =
        OTHER_COUNT
            .matcher(text)
            .replaceAll(
                count ->
                    count.group(1) == null
                        ? Normalizer.normalize(count.group(2), Normalizer.Form.NFKC)
                        : count.group(1));
    return TIMES.matcher(COUNT_FIRST.matcher(plain).replaceAll("$2$1")).replaceAll("($1)$2");
  }

  /** Returns the text between two repeats; runs there are put in the style with ^. */
  private static String between(String text, boolean runs) {
    String plain = text.replaceAll("[(\\[]([A-Za-z]++)[)\\]]", "$1");
    return runs ? plain.replaceAll("(?<=[A-Za-z])(\\d++)", "^$1 ") : plain;
  }
}
