package org.subseq.operation.runlength;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.subseq.operation.motif.MotifText;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.subsequence.Answer;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Words;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternPlace;

/**
 * A motif with classes, gaps or anchors. The methods on runs need one spelling, so {@link MotifLcs}
 * solves it on the sequences written out.
 */
final class RunPattern {
  private static final Pattern MARK =
      Pattern.compile("[\\[{<>|(]|(?<=[A-Z-])x|x(?=[A-Z(-])|(?i)(?<=[ACGT])(?:/|\\^(?=[ACGT]+$))");

  private RunPattern() {}

  /**
   * Returns the pattern, if a text is one. Brackets also spell RNA structures, so a text whose
   * marks the sequences hold, or that is malformed, is none.
   */
  static Optional<MotifPattern> read(String text, Alphabet alphabet, Predicate<String> held) {
    try {
      return parse(text, alphabet, held);
    } catch (IllegalArgumentException | InvalidText malformed) {
      return Optional.empty();
    }
  }

  /** Returns why a text is no pattern despite its marks, if that is so. */
  static Optional<String> flaw(String text, Alphabet alphabet, Predicate<String> held) {
    try {
      parse(text, alphabet, held);
      return Optional.empty();
    } catch (IllegalArgumentException | InvalidText malformed) {
      return Optional.ofNullable(malformed.getMessage());
    }
  }

  private static Optional<MotifPattern> parse(
      String text, Alphabet alphabet, Predicate<String> held) {
    boolean marked =
        alphabet.isTokens()
            ? Words.split(text).stream()
                .map(word -> word.replaceFirst("\\^\\d+$", ""))
                .anyMatch(word -> word.matches("[\\[{<].*|x\\(\\d.*|.*>") && !held.test(word))
            : MARK.matcher(text).results().map(MatchResult::group).anyMatch(held.negate());
    return marked
        ? Optional.of(MotifText.parseWithRuns(text, alphabet, held).named(RunMotif.shortened(text)))
        : Optional.empty();
  }

  static Answer solve(MotifPattern pattern, Instance pair, Meter meter) {
    PatternConstraints constraints = PatternConstraints.NONE.include(pattern);
    int[] first = pair.symbols(0, meter);
    Solution solution =
        MotifLcs.solve(
            first, pair.symbols(1, meter), constraints, MotifLcs.Method.AUTO, meter.budget());
    Answer answer = Answer.of(pair, solution.withNote(pair.withIds(solution.note())));
    if (solution.length().isEmpty()) {
      return answer;
    }
    PatternPlace place = PatternPlace.find(first, solution.positions(), constraints).get(0);
    return answer.withMarks(
        List.of(
            new Answer.Mark(pattern.toString(), 0, place.inSequences().get(0)),
            new Answer.Mark(pattern.toString(), 1, place.inSequences().get(1))));
  }
}
