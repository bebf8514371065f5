package org.subseq.io.text;

import java.text.Normalizer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.subseq.sequence.Words;

/**
 * The names that a format can hold.
 *
 * @param reserved matches the start of a name that would be read as something else
 * @param longest in characters
 * @param matchCase whether two names may differ in case alone
 */
public record NameRule(IntPredicate allowed, Pattern reserved, int longest, boolean matchCase) {
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  /** Allows a word in any script. */
  public static NameRule word(String forbidden, String reserved) {
    return of(c -> isVisible(c) && forbidden.indexOf(c) < 0, reserved);
  }

  /** Allows a word in ASCII, whose width is the same for a program that counts bytes. */
  public static NameRule asciiWord(String forbidden, String reserved) {
    return of(c -> c > ' ' && c <= '~' && forbidden.indexOf(c) < 0, reserved);
  }

  /** Allows words with spaces between them. */
  public static NameRule line(String reserved) {
    return of(c -> c == ' ' || isVisible(c), reserved);
  }

  public NameRule upTo(int characters) {
    return new NameRule(allowed, reserved, characters, matchCase);
  }

  public NameRule ignoringCase() {
    return new NameRule(allowed, reserved, longest, false);
  }

  /**
   * Returns the name if the format can hold it. Otherwise letters lose their accents, other
   * characters become {@code _}, and the end is cut off.
   */
  public String safe(String name) {
    String safe = name.strip();
    if (!safe.codePoints().allMatch(allowed)) {
      StringBuilder replaced = new StringBuilder();
      safe.codePoints().forEach(c -> replaced.append(substitute(c)));
      safe = replaced.toString();
    }
    return cut(safe.isEmpty() || reserved.matcher(safe).lookingAt() ? "_" + safe : safe, 0);
  }

  /** Returns a safe name with a number at its end, for which it is shortened if need be. */
  public String numbered(String safe, long number) {
    String suffix = "_" + number;
    return cut(safe, suffix.length()) + suffix;
  }

  /** Returns a text on one line, without control characters. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }

  private static NameRule of(IntPredicate allowed, String reserved) {
    return new NameRule(allowed, Pattern.compile(reserved), Integer.MAX_VALUE, true);
  }

  private static boolean isVisible(int codePoint) {
    return !Words.isSpace(codePoint) && !Character.isISOControl(codePoint);
  }

  private String substitute(int codePoint) {
    String letter = Character.toString(codePoint);
    if (allowed.test(codePoint)) {
      return letter;
    }
    String plain = ACCENT.matcher(Normalizer.normalize(letter, Normalizer.Form.NFD)).replaceAll("");
    return plain.codePoints().allMatch(allowed) ? plain : "_";
  }

  private String cut(String name, int room) {
    return name.length() > longest - room ? name.substring(0, longest - room) : name;
  }
}
