package org.subseq.operation.motif;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.subseq.operation.FrontEnd;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Notation;
import org.subseq.sequence.Words;

/**
 * Notices a motif that probably does not mean what it is read as. Any character can be a symbol,
 * and the sequences are not known before the run, so this is a warning and no refusal.
 */
public record MotifDoubts(Alphabet alphabet, boolean iupac, FrontEnd frontEnd) {
  private static final Pattern QUOTE = Pattern.compile("[\"`\u201C\u201D\u2018\u2019]|^'|'$");
  private static final Pattern STRAND_END = Pattern.compile("^5['\u2032\u2019]|3['\u2032\u2019]$");
  private static final Pattern RUNS =
      Pattern.compile("(?:\\p{L}\\d+\\s*){2,}|(?:\\d+\\p{L}\\s*){2,}");
  private static final Pattern COUNTS = Pattern.compile("\\([-\\d\\h,/]*\\)");
  private static final Pattern DIGIT = Pattern.compile("(?<=[\\p{L}^\\]])\\d|\\d(?=\\p{L})");
  private static final Pattern LETTER_X = Pattern.compile("(?<=[\\p{L}\\]])[xX](?=[\\p{L}\\[])");
  private static final Pattern REGEX_MARK =
      Pattern.compile("(?<=\\S)(?:[.*](?=[\\p{L}\\[])|[?+$])");
  private static final Pattern SPACE = Pattern.compile("(?<=[^-,\\h])\\h+(?=[^-\\h])");
  private static final Pattern PRIMER = Pattern.compile("(?i)[ACGTURYSWKMBDHVN]{12,}");

  /** No peptide of a primer's length has so many of A, C, G and T. */
  private static final double BASES_IN_A_PRIMER = 0.7;

  /**
   * Returns what is odd about a motif and what to type, as a clause that follows its name.
   *
   * @param held whether the sequences are known to hold a letter, which is then not odd
   */
  public Optional<String> about(String motif, Predicate<String> held) {
    Optional<String> quote = quotes(motif, held);
    if (alphabet.rules().notation() != Notation.LETTERS) {
      return quote;
    }
    return first(STRAND_END, motif, held)
        .map(end -> "holds " + end + ", which is read as two symbols; type only the bases")
        .or(() -> quote)
        .or(() -> digit(motif, held))
        .or(() -> wildcard(motif, held))
        .or(() -> enzyme(motif))
        .or(() -> primer(motif))
        .or(
            () ->
                first(SPACE, motif.replaceAll("\\[.*?]|\\{.*?}", "A"), held)
                    .map(space -> "is read as one motif; put commas between several"));
  }

  private Optional<String> quotes(String motif, Predicate<String> held) {
    return first(QUOTE, motif, held)
        .map(
            mark ->
                "holds the quotation mark " + mark + ", which is read as a symbol; leave it out");
  }

  private Optional<String> digit(String motif, Predicate<String> held) {
    String advice =
        RUNS.matcher(motif).matches() || motif.contains("^")
            ? "for runs, "
                + frontEnd.say(
                    "give --notation runs", "choose Runs under \"Sequences are written as\"")
                + ", or write a count as in A(2)"
            : "remove it, or write a count as in A(2) and a gap as in x(2)";
    return first(DIGIT, COUNTS.matcher(motif).replaceAll(""), held)
        .map(digit -> "holds the digit " + digit + ", which is read as a symbol; " + advice);
  }

  private Optional<String> wildcard(String motif, Predicate<String> held) {
    boolean xIsWildcard = motif.matches("[^a-wyzX]*") && motif.matches(".*[A-Z].*");
    String example = Words.excerpt(motif.toUpperCase(Locale.ROOT), 30).replace('X', 'x');
    return first(LETTER_X, xIsWildcard ? "" : motif, held)
        .map(
            x ->
                "holds %s, which is read as that letter; for any residue, write a small x among capitals, as in %s"
                    .formatted(x, example))
        .or(
            () ->
                first(REGEX_MARK, motif, held)
                    .map(
                        mark ->
                            "holds %s, which is %s; write x for any one symbol, and x(0,5) for a gap"
                                .formatted(
                                    mark,
                                    alphabet.skips(mark.charAt(0))
                                        ? "skipped"
                                        : "read as a symbol")));
  }

  /** Returns whether a motif is an enzyme's name. */
  public static boolean namesEnzyme(String motif) {
    return Enzymes.find(motif).isPresent();
  }

  private Optional<String> enzyme(String motif) {
    return Enzymes.find(motif)
        .map(
            enzyme ->
                "is read letter by letter; for the site of the enzyme %s, %s"
                    .formatted(enzyme.name(), howToNameEnzymes()));
  }

  /** Returns where enzymes belong. */
  String howToNameEnzymes() {
    return frontEnd.say(
        "name it in --include-sites or --exclude-sites", "choose it under \"Restriction sites\"");
  }

  private Optional<String> primer(String motif) {
    String codes = motif.replaceAll("(?i)[ACGTU]", "");
    if (iupac
        || codes.isEmpty()
        || !PRIMER.matcher(motif).matches()
        || codes.length() > (1 - BASES_IN_A_PRIMER) * motif.length()) {
      return Optional.empty();
    }
    return Optional.of(
        "holds %c, which is read as that letter; if it stands for several bases, %s"
            .formatted(
                codes.charAt(0),
                frontEnd.say("give --iupac", "tick \"Motifs use IUPAC nucleotide codes\"")));
  }

  private static Optional<String> first(Pattern odd, String motif, Predicate<String> held) {
    return odd.matcher(motif)
        .results()
        .map(MatchResult::group)
        .filter(found -> !held.test(found.substring(0, 1)))
        .findFirst();
  }
}
