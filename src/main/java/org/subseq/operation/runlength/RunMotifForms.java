package org.subseq.operation.runlength;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.motif.MotifDoubts;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Notation;

/** The other ways in which people write a motif of runs: some can be read, and some cannot. */
final class RunMotifForms {
  private static final Pattern ELEMENT = Pattern.compile("(\\p{L})(?:\\((\\d+)\\))?[-\\s]*");
  private static final Pattern ONE_SPELLING =
      Pattern.compile("\\s*+(?:[\\p{L}&&[^xX]](?:\\(\\d++\\))?+[-\\s]*+)++\\.?\\s*");
  private static final Pattern DIGIT = Pattern.compile("(?<=\\p{L})\\d|\\d(?=\\p{L})");

  private RunMotifForms() {}

  /**
   * Returns a motif such as {@code T(2)-A} in run notation, and any other as it is.
   *
   * @param held whether the sequences hold a letter, which is then no mark of a pattern
   */
  static String withCountsAsRuns(String text, Alphabet alphabet, Predicate<String> held) {
    if (alphabet.isTokens()
        || !text.contains("(")
        || !ONE_SPELLING.matcher(text).matches()
        || held.test("(")) {
      return text;
    }
    return ELEMENT
        .matcher(text.replace(".", ""))
        .replaceAll(run -> run.group(1) + "^" + (run.group(2) == null ? "1" : run.group(2)) + " ");
  }

  /** Returns what is odd about a motif and what to type, as a clause that follows its name. */
  static Optional<String> doubt(
      String typed, Alphabet alphabet, FrontEnd frontEnd, Predicate<String> held) {
    String text = withCountsAsRuns(typed, alphabet, held).strip();
    Optional<String> flaw =
        RunPattern.flaw(text, alphabet, held)
            .map(why -> "is read symbol by symbol, since it is no pattern: " + why);
    if (text.contains("^")
        || alphabet.rules().notation() != Notation.LETTERS
        || RunPattern.read(text, alphabet, held).isPresent()) {
      return flaw;
    }
    if (MotifDoubts.namesEnzyme(text)) {
      return Optional.of(
          "is read letter by letter; for an enzyme's site, use "
              + frontEnd.say("the command motif", "Motif-Constrained LCS"));
    }
    return flaw.or(
            () ->
                first(DIGIT, text, held)
                    .map(
                        digit ->
                            "holds the digit "
                                + digit
                                + ", which is read as a symbol; write runs with ^, as in T^2 A^2"))
        .or(() -> new MotifDoubts(alphabet, true, frontEnd).about(text, held));
  }

  private static Optional<String> first(Pattern odd, String text, Predicate<String> held) {
    return odd.matcher(text).results().map(MatchResult::group).filter(held.negate()).findFirst();
  }
}
