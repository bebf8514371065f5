package org.subseq.operation.bounded;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Words;

/**
 * One bound as it was written.
 *
 * @param place where it stands, for messages: empty, or such as " in row 3 of limits.csv"
 */
record BoundText(String name, String number, String place) implements Serializable {
  /** A column of decimals shows 2 as 2.0. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("([-+\u2212]?)([0-9]+)(?:\\.0*)?");

  /** A sign after a name. By itself, as in {@code <=2}, the first character is the symbol. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?<![^\\s,;])([^\\s,;=]*?\\w[^\\s,;=]*?)\\h*(<=|>=|=<|==|\u2264|\u2265)\\h*(\\d+)");

  /** Around a bound or its name. By itself, as in {@code "=2}, it is the symbol. */
  private static final Pattern QUOTE =
      Pattern.compile("^[\"'\u201C\u2018](?=[^=])|[\"'\u201D\u2019]$");

  private static final int LONGEST_SHOWN = 60;

  /** Splits a text such as {@code A=2, C = 1}, or throws {@link InvalidText}. */
  static List<BoundText> split(String text) {
    Matcher comparison = COMPARISON.matcher(text);
    if (comparison.find()) {
      throw new InvalidText(
          "The bound \"%s\" holds %s; write %s=%s, which means at most that many"
              .formatted(
                  Words.excerpt(comparison.group(), LONGEST_SHOWN),
                  comparison.group(2),
                  Words.excerpt(comparison.group(1), LONGEST_SHOWN),
                  comparison.group(3)));
    }
    return Words.split(text.replaceAll("\\h*=\\h*", "=")).stream().map(BoundText::parse).toList();
  }

  private static BoundText parse(String word) {
    Matcher quote = QUOTE.matcher(word);
    if (quote.find()) {
      throw new InvalidText(
          "The bound %s holds the quotation mark %s; leave it out, as in A=2"
              .formatted(Words.excerpt(word, LONGEST_SHOWN), quote.group()));
    }
    int sign = word.lastIndexOf('=');
    if (sign < 1) {
      throw new InvalidText(
          "The bound \"" + word + "\" must be a symbol, = and a number, as in A=2");
    }
    return new BoundText(word.substring(0, sign), word.substring(sign + 1), "");
  }

  /**
   * Returns the bound of each symbol that can match.
   *
   * @throws InvalidText if a bound is unreadable, negative or repeated
   */
  static Map<Integer, Integer> read(List<BoundText> texts, Alphabet alphabet) {
    Map<Integer, BoundText> earlier = new HashMap<>();
    Map<Integer, Integer> bounds = new HashMap<>();
    for (BoundText text : texts) {
      int symbol = text.symbol(alphabet);
      int bound = text.bound();
      if (symbol != Alphabet.NEVER) {
        BoundText twin = earlier.put(symbol, text);
        if (twin != null) {
          throw new InvalidText(
              "%s has two bounds, %s and %s; keep one".formatted(twin.name, twin, text));
        }
        bounds.put(symbol, bound);
      }
    }
    return bounds;
  }

  /**
   * Reads one letter or name, which gives {@link Alphabet#NEVER} if it matches nothing.
   *
   * @param subject starts the message of the {@link InvalidText}
   */
  static int symbol(String name, Alphabet alphabet, String subject) {
    if (name.isEmpty()) {
      throw new InvalidText(subject + " names no symbol");
    }
    if (!alphabet.isTokens() && name.codePointCount(0, name.length()) > 1) {
      throw new InvalidText(
          subject + " must name one letter; for names, read the sequences as tokens");
    }
    int symbol = alphabet.isTokens() ? alphabet.token(name) : alphabet.letter(name.codePointAt(0));
    if (symbol == Alphabet.SKIPPED) {
      throw new InvalidText(subject + " names a character that is skipped in the sequences");
    }
    return symbol;
  }

  int symbol(Alphabet alphabet) {
    return symbol(name, alphabet, "The bound " + this);
  }

  private int bound() {
    Matcher whole = WHOLE_NUMBER.matcher(number);
    if (!whole.matches()) {
      throw new InvalidText("The bound " + this + " must be a whole number, as in " + name + "=2");
    }
    BigInteger size = new BigInteger(whole.group(2));
    if (size.signum() > 0 && !"+".contains(whole.group(1))) {
      throw new InvalidText("The bound " + this + " is negative; 0 forbids a symbol");
    }
    return size.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  @Override
  public String toString() {
    return '"' + name + '=' + number + '"' + place;
  }
}
