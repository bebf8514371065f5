package org.subseq.sequence;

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
      Pattern.compile("(?i)[ACGTUNX()\\[\\]\\d\\s^*_\\u00d7-]++");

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
   * @throws InvalidText if that is too long
   */
  static String expanded(String text, Alphabet alphabet) {
    boolean runs = alphabet.rules().notation() == Notation.RUNS;
    if (!areIn(text) || !(runs || ONLY_BASES.matcher(text).matches())) {
      return text;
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

  /** Returns the text between two repeats; runs there are put in the style with ^. */
  private static String between(String text, boolean runs) {
    String plain = text.replaceAll("[(\\[]([A-Za-z]++)[)\\]]", "$1");
    return runs ? plain.replaceAll("(?<=[A-Za-z])(\\d++)", "^$1 ") : plain;
  }
}
