package org.subseq.operation.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternSyntax;

/**
 * Reads a pattern of names, such as {@code <rbcL x(0,3) [atpB atpE]}. Each name is swapped for a
 * private letter at the same place, so that the rules and messages for letters apply.
 */
final class MotifNames implements PatternSyntax {
  private static final int FIRST_LETTER = 0xF0000;
  private static final String COUNT = "\\(\\h*\\d+\\h*(?:,\\h*\\d+\\h*)?\\)";
  private static final Pattern WORD =
      Pattern.compile("(?:" + COUNT + "|[^\\[\\],;\\h\\v\\u200B\\u2060\\uFEFF])++");
  private static final Pattern MARKED = Pattern.compile("(<?\\{?)(.*?)(}?(" + COUNT + ")?>?)");

  private final Alphabet alphabet;
  private final List<String> names = new ArrayList<>();

  private MotifNames(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /**
   * Reads one pattern, or throws {@link IllegalArgumentException}.
   *
   * @param held whether the sequences hold a word, which is then a name whatever its marks
   */
  static MotifPattern read(String text, Alphabet alphabet, Predicate<String> held) {
    MotifNames syntax = new MotifNames(alphabet);
    String letters =
        WORD.matcher(text)
            .replaceAll(word -> Matcher.quoteReplacement(syntax.swap(word.group(), held)));
    try {
      return syntax.parse(letters);
    } catch (IllegalArgumentException fault) {
      String message = String.valueOf(fault.getMessage());
      for (int k = 0; k < syntax.names.size(); k++) {
        message = message.replace(Character.toString(FIRST_LETTER + k), syntax.names.get(k));
      }
      throw new IllegalArgumentException(message, fault);
    }
  }

  private String swap(String word, Predicate<String> held) {
    Matcher parts = MARKED.matcher(word);
    if (!parts.matches() || parts.group(2).equals(word) || held.test(word)) {
      return letter(word);
    }
    String name = parts.group(2);
    boolean gap = name.equalsIgnoreCase("x") && parts.group(4) != null;
    return parts.group(1) + (gap || name.isEmpty() ? name : letter(name)) + parts.group(3);
  }

  private String letter(String name) {
    names.add(name);
    return " ".repeat(name.codePointCount(0, name.length()) - 1)
        + Character.toString(FIRST_LETTER + names.size() - 1);
  }

  @Override
  public int[] symbols(int letter) {
    return new int[] {alphabet.token(names.get(letter - FIRST_LETTER))};
  }

  @Override
  public boolean skips(int character) {
    return character < FIRST_LETTER
        ? character != 'x' && character != 'X'
        : alphabet.token(names.get(character - FIRST_LETTER)) == Alphabet.SKIPPED;
  }
}
