package org.subseq.sequence;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists of names in one cell, as Python, R, KNIME or GRIMM print them. */
public final class NameLists {
  private static final Pattern WRAPPED =
      Pattern.compile("(?s)\\s*+(?:\\[(.*)\\]|\\{(.*)\\}|(?:c|list)?\\((.*)\\))\\s*+");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\s,;])(?:'([^'\\s,;]++)'|\"([^\"\\s,;]++)\")(?![^\\s,;])");

  /** A mark on its own or at a word's end; a $ anywhere. */
  private static final Pattern CHROMOSOME_END =
      Pattern.compile("\\$|[|@](?![^\\s,;])|(?<![^\\s,;])\\)(?![^\\s,;])");

  private static final Pattern ARROW =
      Pattern.compile("(?<=\\S)(?:\\s++[-=]?>\\s++|->|\\s*+\\u2192\\s*+)(?=\\S)");
  private static final Pattern SIGN_AFTER =
      Pattern.compile("(?<![^\\s,;])([^\\s,;(+-][^\\s,;(]*+)\\((?:\\+|(-))\\)(?![^\\s,;])");

  /** Textbooks put each circular chromosome in brackets: {@code (+1 -2)(+3 +4)}. */
  private static final Pattern CIRCLE =
      Pattern.compile("\\G\\s*+\\(([^()\\s]++\\s[^()]++|[+-]\\w++)\\)");

  private NameLists() {}

  /** Returns a line of chromosomes in brackets with only the marks at their ends. */
  public static String withoutOpenings(String line) {
    return line.startsWith("(") ? CIRCLE.matcher(line).replaceAll("$1 ) ") : line;
  }

  /** Returns a list without its brackets, its names' quotes and its chromosomes' ends. */
  public static String bare(String text) {
    return unwrapped(text, " ");
  }

  /** Returns a list's names, and its chromosomes' ends as words of their own. */
  public static List<String> withEnds(String text) {
    return Words.split(unwrapped(text, " $0 "));
  }

  private static String unwrapped(String cell, String forEachEnd) {
    if (cell.chars().noneMatch(c -> "[{()'\"$|@>\u2192".indexOf(c) >= 0)) {
      return cell;
    }
    String plain = SIGN_AFTER.matcher(ARROW.matcher(cell).replaceAll(" ")).replaceAll("$2$1");
    String text = plain.contains(")(") || plain.contains(") (") ? withoutOpenings(plain) : plain;
    Matcher wrapped = WRAPPED.matcher(text);
    String inner = wrapped.matches() ? wrapped.replaceFirst("$1$2$3") : text;
    String list = closesEarly(inner) ? text : inner;
    if (text.stripLeading().startsWith("[")) {
      // A list of chromosomes has brackets inside too.
      list = list.replaceAll("(?<![^\\s,;])\\[++|\\]++(?![^\\s,;])", " ");
    }
    return CHROMOSOME_END.matcher(QUOTED.matcher(list).replaceAll("$1$2")).replaceAll(forEachEnd);
  }

  /** In {@code (a) b(c)}, the outer brackets are no pair. */
  private static boolean closesEarly(String inner) {
    int close = inner.indexOf(')');
    return close >= 0 && close < inner.indexOf('(');
  }
}
