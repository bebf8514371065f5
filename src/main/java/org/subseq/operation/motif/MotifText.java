package org.subseq.operation.motif;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Notation;
import org.subseq.sequence.Sequence;
import org.subseq.sequence.Words;
import org.subseq.solver.motif.MotifPattern;

/**
 * One motif as it was typed, or several with {@code |} between them.
 *
 * @param place where it stands, for messages: empty, or such as " in --exclude"
 */
public record MotifText(MotifKind kind, String text, String place) implements Serializable {
  private static final int LONGEST = 100_000;
  private static final int LONGEST_SHOWN = 60;

  /** Classes and counts, inside which nothing separates motifs. */
  private static final Pattern GROUP =
      Pattern.compile("\\[[^]]*+]?|\\{[^{}]*+}|\\(\\h*+\\d++\\h*+,\\h*+\\d*+\\h*+\\)?");

  /** Shows that a text is meant as a pattern, and is not plain text that happens to have marks. */
  private static final Pattern EVIDENT_PATTERN =
      Pattern.compile("[\\[\\]]|\\(\\h*\\d|[A-Zx})]-[A-Zx{<(]");

  private static final Pattern COUNT = Pattern.compile("\\(\\h*\\d");
  private static final Pattern RUNS = Pattern.compile("[^\\[\\]]*+");

  /**
   * Reads the motifs, each of which keeps its text as its name. A text that is no pattern, and does
   * not look like one, is read letter by letter.
   *
   * @param held whether the sequences hold a letter or name, which is then no mark of a pattern
   * @throws InvalidText if it cannot be read
   */
  List<MotifPattern> read(Alphabet alphabet, MotifLetters.Reading reading, Predicate<String> held) {
    try {
      List<MotifPattern> patterns = new ArrayList<>();
      for (String piece : pieces(alphabet, held)) {
        patterns.add(checked(readPiece(piece, alphabet, reading, held)).named(piece));
      }
      return patterns;
    } catch (IllegalArgumentException | InvalidText fault) {
      throw new InvalidText(String.valueOf(fault.getMessage())).in("The motif " + this);
    }
  }

  /** Returns the texts between the bars. */
  List<String> pieces(Alphabet alphabet, Predicate<String> held) {
    if (text.indexOf('|') < 0 || held.test("|") || (!alphabet.isTokens() && alphabet.skips('|'))) {
      return List.of(text);
    }
    // A name may have a bar in it, as an accession does.
    String barred = alphabet.isTokens() ? text.replaceAll("(?<!\\S)\\|(?!\\S)", "\n") : text;
    List<String> pieces = split(barred, next -> next == (alphabet.isTokens() ? '\n' : '|'));
    return pieces.isEmpty() ? List.of(text) : pieces;
  }

  private static MotifPattern readPiece(
      String piece, Alphabet alphabet, MotifLetters.Reading reading, Predicate<String> held) {
    try {
      return parse(piece, alphabet, reading, held);
    } catch (IllegalArgumentException fault) {
      if (EVIDENT_PATTERN.matcher(piece).find()) {
        throw fault;
      }
      return parse(piece, alphabet, reading, mark -> true);
    }
  }

  /** Returns why a piece is read letter by letter despite its marks, if it is. */
  static Optional<String> flaw(
      String piece, Alphabet alphabet, MotifLetters.Reading reading, Predicate<String> held) {
    try {
      parse(piece, alphabet, reading, held);
      return Optional.empty();
    } catch (IllegalArgumentException fault) {
      return Optional.ofNullable(fault.getMessage());
    }
  }

  private static MotifPattern parse(
      String piece, Alphabet alphabet, MotifLetters.Reading reading, Predicate<String> held) {
    if (alphabet.isTokens()) {
      requireShort(Words.split(piece).size());
      return MotifNames.read(piece, alphabet, held);
    }
    MotifLetters letters = new MotifLetters(alphabet, reading, held);
    if (alphabet.rules().notation() != Notation.RUNS) {
      return letters.parse(piece);
    }
    return letters.parse(
        COUNT.matcher(piece).find() ? withRunsAsCounts(piece) : expanded(piece, alphabet));
  }

  /**
   * Reads one pattern, in which {@code H^4} is {@code H(4)} whatever the notation.
   *
   * @throws IllegalArgumentException or {@link InvalidText}, with a clause on what is wrong
   */
  public static MotifPattern parseWithRuns(String text, Alphabet alphabet, Predicate<String> held) {
    return parse(withRunsAsCounts(text), alphabet, MotifLetters.Reading.PLAIN, held);
  }

  private static String withRunsAsCounts(String text) {
    return text.replaceAll("\\^(\\d+)", "($1)");
  }

  /** Writes out the runs in each stretch between square brackets. */
  private static String expanded(String piece, Alphabet alphabet) {
    return RUNS.matcher(piece)
        .replaceAll(
            stretch -> {
              StringBuilder letters = new StringBuilder(stretch.group());
              if (stretch.group().chars().anyMatch(Character::isDigit)) {
                Sequence runs = alphabet.read(stretch.group().replace(',', ' '), Notation.RUNS);
                requireShort(runs.length());
                letters.setLength(0);
                runs.spell(0, runs.length(), letters);
              }
              return Matcher.quoteReplacement(letters.toString());
            });
  }

  private MotifPattern checked(MotifPattern pattern) {
    requireShort(pattern.maxLength());
    if (kind.isSubsequence() && pattern.variants().size() > 1) {
      throw new InvalidText("with gaps allowed, a class cannot hold < or >");
    }
    return pattern;
  }

  private static void requireShort(long symbols) {
    if (symbols > LONGEST) {
      throw new InvalidText("it has more than the limit of 100,000 symbols");
    }
  }

  /** Returns how a message names one of its pieces. */
  String shown(String piece) {
    return '"' + Words.excerpt(piece, LONGEST_SHOWN) + '"' + place;
  }

  @Override
  public String toString() {
    return shown(text);
  }

  /** Returns the pieces of a text between separators outside brackets, without blank ones. */
  static List<String> split(String text, IntPredicate separates) {
    List<String> pieces = new ArrayList<>();
    Matcher group = GROUP.matcher(text);
    for (int at = 0, start = 0; at <= text.length(); at++) {
      if (at == text.length() || separates.test(text.charAt(at))) {
        String piece = text.substring(start, at).strip();
        if (!piece.codePoints().allMatch(Words::isSpace)) {
          pieces.add(piece);
        }
        start = at + 1;
      } else if (group.region(at, text.length()).lookingAt()) {
        at = group.end() - 1;
      }
    }
    return pieces;
  }
}
