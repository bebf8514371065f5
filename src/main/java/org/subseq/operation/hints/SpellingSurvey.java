package org.subseq.operation.hints;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.subseq.operation.hints.Hints.Kind;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.MatchDots;
import org.subseq.sequence.PastedText;
import org.subseq.sequence.Placeholders;
import org.subseq.sequence.ReadingRemark;
import org.subseq.sequence.Words;

/** Notices cells that are read letter by letter, but hold something else than residues. */
final class SpellingSurvey {
  /**
   * Cells with digits, spaces or marks take a second reading. This trades time against a late hint.
   */
  private static final int MOST_ODD_CELLS = 10_000;

  private static final int SHORTEST_UNKNOWN_RUN = 10;
  private static final int MOST_MARKS_SHOWN = 5;

  // Residues hardly repeat so often, and the states of a structure nearly always do.
  private static final int FEWEST_STATES = 6;
  private static final double SHORTEST_MEAN_RUN = 2.5;

  private static final int LONGEST_NAME = 30;

  /** Printed sequences come in blocks of ten, or sometimes five. */
  private static final int SHORTEST_BLOCK = 5;

  private static final Pattern NAME =
      Pattern.compile("[\\[\"']{0,2}[+-]?\\d*\\p{L}[\\p{L}\\d_.()'/:-]*[]\"']{0,2}");
  private static final Pattern RUNS = Pattern.compile("(\\p{L}\\d+)+|(\\d+\\p{L})+");
  private static final Pattern BASES = Pattern.compile("(?i)[ACGTUN.-]+");
  private static final Pattern RESIDUES =
      Pattern.compile("[A-Z*.\\s-]+|[a-z*.\\s-]+|(?i)[ACGTUN.\\s-]+");

  private final Alphabet rules;
  private final boolean identical;
  private final Hints hints;
  private int oddCells;
  private long cells;
  private String first = "";

  /** Takes whether symbols match just if they are identical, with no rule of the problem's own. */
  SpellingSurvey(Alphabet rules, boolean identical, Hints hints) {
    this.rules = rules.fresh();
    this.identical = identical;
    this.hints = hints;
  }

  /** Looks at a cell, and returns its census if it seems to be residues. */
  Optional<CharacterCensus> see(String cell, Supplier<String> place) {
    Optional<String> notation =
        cells++ < MOST_ODD_CELLS ? PeptideNotation.of(cell) : Optional.empty();
    if (notation.isPresent()) {
      hints.add(
          Kind.TAGS,
          () ->
              "The sequence of %s (%s) %s"
                  .formatted(place.get(), Hints.quoted(cell), notation.get()));
      return Optional.empty();
    }
    String text = cell;
    CharacterCensus census = CharacterCensus.of(cell);
    if (census.has(CharacterCensus.SPACE | CharacterCensus.DIGIT | CharacterCensus.MARK)) {
      Optional<String> residues =
          oddCells++ < MOST_ODD_CELLS ? residues(cell, place) : Optional.empty();
      if (residues.isEmpty()) {
        return Optional.empty();
      }
      text = residues.get();
      census = CharacterCensus.of(text);
      checkMarks(text, census, place);
    }
    checkMatchMarks(text, census, place);
    if (identical) {
      checkSkippedStates(text, census, place);
      checkUnknownRun(text, census, place);
    }
    return Optional.of(census);
  }

  /** Returns a cell without what was pasted along, unless it holds something else altogether. */
  private Optional<String> residues(String cell, Supplier<String> place) {
    if (Placeholders.isMissing(cell)) {
      return Optional.empty();
    }
    Alphabet alphabet = rules.fresh();
    String text;
    try {
      text = PastedText.clean(cell, alphabet);
    } catch (InvalidText reportedByItsRow) {
      return Optional.empty();
    }
    List<ReadingRemark.Kind> noticed =
        alphabet.remarks().stream().map(ReadingRemark::kind).toList();
    if (noticed.contains(ReadingRemark.Kind.RUNS)) {
      hints.add(
          Kind.RUNS,
          () ->
              "The sequence of %s looks like runs, but was read letter by letter; %s"
                  .formatted(place.get(), hints.chooseRuns()));
      return Optional.empty();
    }
    // Leaving out position numbers joins the lines.
    boolean joined = noticed.equals(List.of(ReadingRemark.Kind.POSITION_NUMBERS));
    Optional<String> stray = strayLine(joined ? cell.replaceAll("\\d+|//", "") : text);
    if (stray.isEmpty() && (noticed.contains(ReadingRemark.Kind.NAMES) || isNames(text))) {
      hints.add(
          Kind.GENE_NAMES,
          () ->
              "The sequence of %s looks like gene names (%s), but was read letter by letter; %s"
                  .formatted(place.get(), Hints.quoted(text), hints.chooseTokens()));
      return Optional.empty();
    }
    if (stray.isPresent()) {
      hints.add(
          Kind.STRAY_LINE,
          () ->
              "The sequence of %s has a line that looks like a header or a ruler (%s), but was read as symbols; remove it"
                  .formatted(place.get(), Hints.quoted(stray.get())));
      return Optional.empty();
    }
    if (noticed.contains(ReadingRemark.Kind.DIGITS)
        && text.chars().anyMatch(c -> Character.isDigit(c) && !rules.skips(c))) {
      hints.add(
          Kind.DIGITS,
          () ->
              "The sequence of %s has digits, and each was read as a symbol; for names or numbers, %s; for counts, %s; or add them to %s"
                  .formatted(
                      place.get(), hints.chooseTokens(), hints.chooseRuns(), hints.skipSetting()));
      return Optional.empty();
    }
    return Optional.of(text);
  }

  /** Returns whether the first line is words, and not single letters, codons, blocks or runs. */
  private static boolean isNames(String text) {
    String start = text.substring(0, Math.min(text.length(), CharacterCensus.SAMPLE)).strip();
    List<String> words = Words.split(start.lines().findFirst().orElse(""));
    if (words.size() < 2
        || words.stream().allMatch(word -> word.length() == 1)
        || words.stream().allMatch(BASES.asMatchPredicate())
        || words.stream().allMatch(RUNS.asMatchPredicate())) {
      return false;
    }
    int block = words.get(0).length();
    boolean blocks =
        block >= SHORTEST_BLOCK
            && RESIDUES.matcher(start).matches()
            && words.stream().limit(words.size() - 1L).allMatch(word -> word.length() == block)
            && words.get(words.size() - 1).length() <= block;
    long names =
        words.stream().filter(w -> w.length() <= LONGEST_NAME && NAME.matcher(w).matches()).count();
    return !blocks && names >= 0.75 * words.size();
  }

  /** Returns a line that is no residues, if another is plain residues. */
  private static Optional<String> strayLine(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(10).toList();
    if (lines.size() < 2 || lines.stream().noneMatch(line -> isResidues(line) && !isSpaced(line))) {
      return Optional.empty();
    }
    CharacterCensus first = CharacterCensus.of(lines.get(0));
    boolean title =
        !isResidues(lines.get(0))
            && first.has(CharacterCensus.SPACE | CharacterCensus.DIGIT | CharacterCensus.MARK);
    return title
        ? Optional.of(lines.get(0).strip())
        : lines.stream().filter(SpellingSurvey::isRuler).map(String::strip).findFirst();
  }

  private static boolean isResidues(String line) {
    return RESIDUES.matcher(line).matches() && CharacterCensus.of(line).letters() >= SHORTEST_BLOCK;
  }

  private static boolean isSpaced(String line) {
    return Words.split(line).get(0).length() < SHORTEST_BLOCK;
  }

  private static boolean isRuler(String line) {
    CharacterCensus census = CharacterCensus.of(line);
    return census.letters() == 0 && census.has(CharacterCensus.DIGIT | CharacterCensus.MARK);
  }

  /** A text of marks alone, such as a structure in brackets, means them as its symbols. */
  private void checkMarks(String text, CharacterCensus census, Supplier<String> place) {
    if (hints.has(Kind.MARKS)
        || !census.has(CharacterCensus.MARK)
        || (census.letters() == 0 && text.indexOf('?') < 0)) {
      return;
    }
    List<String> marks =
        text.chars()
            .filter(c -> CharacterCensus.isMark((char) c))
            .distinct()
            .filter(c -> rules.letter(c) >= 0)
            .mapToObj(Character::toString)
            .toList();
    if (!marks.isEmpty()) {
      String shown =
          String.join(" ", marks.subList(0, Math.min(marks.size(), MOST_MARKS_SHOWN)))
              + (marks.size() > MOST_MARKS_SHOWN ? " and more" : "");
      String tags =
          marks.contains("(") || marks.contains("[") ? ", and remove tags such as (ox)" : "";
      hints.add(
          Kind.MARKS,
          () ->
              "The sequence of %s has marks that are not letters ( %s ), and they were read as symbols; add them to %s%s"
                  .formatted(place.get(), shown, hints.skipSetting(), tags));
    }
  }

  /** Printed alignments, and IMGT's with hyphens, mark what a row shares with the first. */
  private void checkMatchMarks(String text, CharacterCensus census, Supplier<String> place) {
    String start = text.substring(0, Math.min(text.length(), CharacterCensus.SAMPLE));
    if (cells == 1) {
      first = start;
    } else if (census.has(CharacterCensus.GAP) && cells < MOST_ODD_CELLS && census.letters() > 0) {
      int shared = Math.min(start.length(), first.length());
      String row = start.substring(0, shared);
      String above = first.substring(0, shared);
      char mark = row.indexOf('.') >= 0 ? '.' : '-';
      long marks = row.chars().filter(c -> c == mark).count();
      boolean likely =
          mark == '.'
              ? above.indexOf('.') < 0 && 2 * marks > shared
              : above.indexOf('-') < 0
                  && start.length() == first.length()
                  && 2 * marks > shared
                  && MatchDots.areIn(row.replace('-', '.'), above);
      if (likely && rules.skips(mark)) {
        hints.add(
            Kind.MATCH_MARKS,
            () ->
                "The sequence of %s is mostly %s, which were skipped as gaps; if they mean \"as in the first sequence\", write those letters out"
                    .formatted(place.get(), mark == '.' ? "dots" : "hyphens"));
      }
    }
  }

  /** In a secondary structure, the marks for gaps stand for coil or for unpaired bases. */
  private void checkSkippedStates(String text, CharacterCensus census, Supplier<String> place) {
    if (!census.has(CharacterCensus.GAP)
        || census.isNucleotides()
        || hints.has(Kind.SKIPPED_STATES)) {
      return;
    }
    int states = 0;
    int runs = 0;
    char skipped = 0;
    for (int at = 0; at < Math.min(text.length(), CharacterCensus.SAMPLE); at++) {
      char state = text.charAt(at);
      if (!rules.skips(state)) {
        states++;
        runs += at > 0 && text.charAt(at - 1) == state ? 0 : 1;
      } else if (state == '-' || state == '.') {
        skipped = state;
      }
    }
    boolean brackets = census.letters() == 0 && text.indexOf('(') >= 0;
    if (skipped != 0
        && (brackets || (states >= FEWEST_STATES && states >= SHORTEST_MEAN_RUN * runs))) {
      char mark = skipped;
      hints.add(
          Kind.SKIPPED_STATES,
          () ->
              "The sequence of %s looks like a structure in which %c is a state, but that was skipped as a gap; to keep it, %s"
                  .formatted(
                      place.get(),
                      mark,
                      hints.say("give --skip \"\"", "empty " + hints.skipSetting())));
    }
  }

  private void checkUnknownRun(String text, CharacterCensus census, Supplier<String> place) {
    if (!census.has(CharacterCensus.UNKNOWN) || hints.has(Kind.UNKNOWN_RUN)) {
      return;
    }
    for (char letter : (census.isNucleotides() ? "NnXx" : "Xx").toCharArray()) {
      if (hasLongRun(text, letter) && rules.letter(letter) >= 0) {
        hints.add(
            Kind.UNKNOWN_RUN,
            () ->
                "The sequence of %s has a long run of %c, and each %2$c matches every other; if they stand for unknown letters, %s"
                    .formatted(place.get(), letter, hints.neverMatch(Character.toString(letter))));
      }
    }
  }

  /** Every such run covers one of the positions that are probed. */
  private static boolean hasLongRun(String text, char letter) {
    for (int at = SHORTEST_UNKNOWN_RUN - 1; at < text.length(); at += SHORTEST_UNKNOWN_RUN) {
      if (text.charAt(at) == letter) {
        int start = at;
        while (start > 0 && text.charAt(start - 1) == letter) {
          start--;
        }
        if (text.startsWith(Character.toString(letter).repeat(SHORTEST_UNKNOWN_RUN), start)) {
          return true;
        }
      }
    }
    return false;
  }
}
