package org.subseq.sequence;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises what comes along when a sequence is pasted into a cell: a FASTA header, or position
 * numbers. What is certain is removed, and what is doubtful is kept; both leave a {@link
 * ReadingRemark}.
 */
public final class PastedText {
  /** A header begins with a name or is empty; {@code >><<} in a structure string is none. */
  private static final Pattern HEADER =
      Pattern.compile("[\\s\\uFEFF]*+>[ \\t]*+([\\p{L}\\d_]|(?=\\R\\p{L}))");

  private static final Pattern LINE_BREAK = Pattern.compile("\\R");
  private static final Pattern NEXT_HEADER = Pattern.compile("\\R[ \\t]*+>");
  private static final Pattern LOCUS = Pattern.compile("\\s*+LOCUS\\h.*\\d\\h++(bp|aa)\\b");
  private static final Pattern ORIGIN = Pattern.compile("\\s*+ORIGIN\\s++(?=1\\s)");
  private static final Pattern GENES =
      Pattern.compile("(?:[+-]?[a-z]{3}[A-Z][\\w-]*+(?:[\\s,;]++|$)){2}");
  private static final Pattern STRUCTURE =
      Pattern.compile("([A-Za-z\\s]++)(?<=\\s)\\.*+\\([.()\\[\\]{}<>\\s]++(?:-?[\\d.]++\\)\\s*+)?");
  private static final Pattern RUN = Pattern.compile("\\^\\d");
  private static final Pattern WORD = Pattern.compile("[^\\h\\v\\u200B\\u2060\\uFEFF]++");
  private static final int LONGEST_NUMBER = 12;

  /** Printed sequences come in blocks or lines of at least ten letters for each number. */
  private static final int FEWEST_LETTERS_PER_NUMBER = 5;

  private PastedText() {}

  /**
   * Returns a cell's text without what was pasted along, and leaves remarks with the alphabet.
   *
   * @throws InvalidText if it is more than one sequence
   */
  public static String clean(String text, Alphabet alphabet) {
    String pasted = text.indexOf('>') < 0 ? text : withoutHeader(text, alphabet);
    if (alphabet.rules().notation() == Notation.RUNS) {
      pasted = NamedRuns.withCarets(pasted);
    }
    String body =
        alphabet.isTokens()
            ? NameLists.bare(pasted)
            : RepeatUnits.expanded(withoutStructure(pasted, alphabet), alphabet);
    if (alphabet.rules().notation() != Notation.LETTERS) {
      return body;
    }
    if (body.indexOf(' ') > 0 && GENES.matcher(body).lookingAt()) {
      alphabet.remark(ReadingRemark.Kind.NAMES, "A sequence looks like gene names");
      return body;
    }
    if (!hasDigit(body)) {
      return body;
    }
    if (RUN.matcher(body).find()) {
      alphabet.remark(ReadingRemark.Kind.RUNS, "A sequence looks like runs");
      return body;
    }
    return withoutPositionNumbers(withoutGenBankFrame(body), alphabet);
  }

  private static boolean hasDigit(String text) {
    for (TextBlocks block = new TextBlocks(text, 0, text.length()); block.next(); ) {
      char[] chars = block.chars();
      for (int i = 0, size = block.size(); i < size; i++) {
        if (Words.isDigit(chars[i])) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a text without a FASTA header, or throws {@link InvalidText}. */
  public static String withoutHeader(String text, Alphabet alphabet) {
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt()) {
      return text;
    }
    Matcher lineBreak = LINE_BREAK.matcher(text);
    if (!lineBreak.find(header.end())) {
      throw new InvalidText(
          "it begins with a FASTA header (>), but no line break shows where the header ends");
    }
    if (NEXT_HEADER.matcher(text).find(lineBreak.start())) {
      throw new InvalidText("it holds several FASTA records; give each a row of its own");
    }
    alphabet.remark(ReadingRemark.Kind.HEADER, "A FASTA header before a sequence was left out");
    return text.substring(lineBreak.end());
  }

  private static String withoutStructure(String text, Alphabet alphabet) {
    if (text.indexOf('(') < 0) {
      return text;
    }
    Optional<String> letters = beforeStructure(text);
    if (letters.isEmpty()) {
      return text;
    }
    alphabet.remark(
        ReadingRemark.Kind.STRUCTURE, "A structure in brackets after a sequence was left out");
    return letters.get();
  }

  /** Returns the letters of a text that ends in a structure in brackets. */
  public static Optional<String> beforeStructure(String text) {
    Matcher structure = STRUCTURE.matcher(text);
    return structure.matches() ? Optional.of(structure.group(1)) : Optional.empty();
  }

  /** A sequence copied from a GenBank page often brings the word above it and the // below. */
  private static String withoutGenBankFrame(String text) {
    if (LOCUS.matcher(text).lookingAt()) {
      throw new InvalidText(
          "it holds a whole GenBank record; read its file with the Sequence Reader");
    }
    Matcher origin = ORIGIN.matcher(text);
    String body = (origin.lookingAt() ? text.substring(origin.end()) : text).stripTrailing();
    String numbered = body.endsWith("//") ? body.substring(0, body.length() - 2) : body;
    return (origin.lookingAt() || body.endsWith("//")) && withoutPositions(numbered).isPresent()
        ? numbered
        : text;
  }

  private static String withoutPositionNumbers(String text, Alphabet alphabet) {
    Optional<String> letters = withoutPositions(text);
    if (letters.isPresent()) {
      alphabet.remark(
          ReadingRemark.Kind.POSITION_NUMBERS, "Position numbers in a sequence were left out");
      return letters.get();
    }
    boolean manyWords = WORD.matcher(text).results().skip(2).findAny().isPresent();
    if (manyWords || text.chars().anyMatch(c -> !Words.isDigit(c) && !Words.isSpace(c))) {
      alphabet.remark(ReadingRemark.Kind.DIGITS, "A sequence has digits among its letters");
    }
    return text;
  }

  /** Returns a text without its white space and position numbers, if it has such numbers. */
  public static Optional<String> withoutPositions(String text) {
    StringBuilder letters = new StringBuilder();
    long numbers = 0;
    long previous = -1;
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      if (isNumber(word) && Long.parseLong(word) > previous) {
        previous = Long.parseLong(word);
        numbers++;
      } else if (hasDigit(word)) {
        return Optional.empty();
      } else {
        letters.append(word);
      }
    }
    boolean oneShortLine =
        numbers == 1 && text.stripLeading().startsWith("1 ") && !letters.isEmpty();
    return numbers > 0 && (oneShortLine || letters.length() >= FEWEST_LETTERS_PER_NUMBER * numbers)
        ? Optional.of(letters.toString())
        : Optional.empty();
  }

  private static boolean isNumber(String word) {
    return word.length() <= LONGEST_NUMBER && word.chars().allMatch(Words::isDigit);
  }
}
