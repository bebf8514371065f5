package org.subseq.solver.motif.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternSyntax;
import org.subseq.solver.motif.PatternVariant;

/**
 * Reads the text of one pattern by the rules of {@link PatternSyntax}. A fault's message is a
 * clause, to follow the pattern's name.
 */
public final class PatternParser {
  private static final String MARKS = "-<>{}()^/|\u2193\u2191\u25bc\u25b2\u02c7";
  private static final int NO_MARK = -1;
  private static final int MOST_DIGITS = 9;
  private static final Pattern COUNT = Pattern.compile("\\(\\s*(\\d+)\\s*(?:,\\s*(\\d+)\\s*)?\\)");

  /** Where an enzyme cuts outside its site, as in GGTCTC(1/5). */
  private static final Pattern CUT_OFFSETS = Pattern.compile("\\(-?\\d+/-?\\d+\\)");

  private final String text;
  private final PatternSyntax syntax;
  private final boolean amongCapitals;
  private final List<PatternElement> elements = new ArrayList<>();
  private int at;
  private boolean atStart;
  private boolean atEnd;

  // Whether the first class holds a <, and whether the last holds a >.
  private boolean firstOrStart;
  private boolean lastOrEnd;

  /** Whether a > of either kind has been read, so that no element may follow. */
  private boolean closed;

  public PatternParser(String text, PatternSyntax syntax) {
    this.text = text;
    this.syntax = syntax;
    amongCapitals =
        text.codePoints().anyMatch(Character::isUpperCase)
            && text.codePoints().noneMatch(c -> c != 'x' && Character.isLowerCase(c))
            && !syntax.isLetter('x');
  }

  public MotifPattern parse() {
    while (at < text.length()) {
      readNext();
    }
    if (elements.isEmpty()) {
      throw new IllegalArgumentException("it has no letters, or only letters that are skipped");
    }
    long added = elements.stream().mapToLong(element -> element.max() - 1L).sum();
    if (added > PatternVariant.MOST_REPEATED_PLACES) {
      throw new IllegalArgumentException(
          "its counts add %d places, more than the limit of %d"
              .formatted(added, PatternVariant.MOST_REPEATED_PLACES));
    }
    List<PatternVariant> variants = new ArrayList<>();
    for (int from = 0; from <= (firstOrStart ? 1 : 0); from++) {
      for (int less = 0; less <= (lastOrEnd ? 1 : 0); less++) {
        List<PatternElement> kept = elements.subList(from, Math.max(from, elements.size() - less));
        if (kept.stream().allMatch(element -> element.min() == 0)) {
          throw new IllegalArgumentException(
              "all of it is optional, so it matches everywhere; at least one count must start at 1");
        }
        variants.add(new PatternVariant(kept, atStart || from > 0, atEnd || less > 0));
      }
    }
    return MotifPattern.anyOf(variants);
  }

  private void readNext() {
    int start = at;
    int mark = markAt(at);
    int character = text.codePointAt(at);
    at += Character.charCount(character);
    switch (mark) {
      case '-', '^', '/', '\u2193', '\u2191', '\u25bc', '\u25b2', '\u02c7' -> {}
      case '<' -> {
        require(elements.isEmpty() && !atStart, start, "must come first");
        atStart = true;
      }
      case '>' -> {
        require(!elements.isEmpty() && !atEnd, start, "must come last");
        atEnd = true;
        closed = true;
      }
      case '(' -> skipCutOffsets(start);
      case ')' -> throw fault(start, "has no (");
      case ']' -> throw fault(start, "has no [");
      case '}' -> throw fault(start, "has no {");
      case '|' -> throw fault(start, "separates motifs; give each by itself");
      case '[', '{' -> add(start, readClass(start, mark));
      default -> {
        if (!standsForNothing(start, character)) {
          add(start, isWildcard(start, character) ? PatternElement.ANY : letter(character));
        }
      }
    }
  }

  private PatternElement letter(int character) {
    return PatternElement.of(syntax.symbols(character));
  }

  /** Returns the mark of the syntax at an index, if there is one. */
  private int markAt(int index) {
    if (index < 0 || index >= text.length()) {
      return NO_MARK;
    }
    char next = text.charAt(index);
    boolean mark =
        next == '[' || next == ']' || (MARKS.indexOf(next) >= 0 && !syntax.isLetter(next));
    return mark ? next : NO_MARK;
  }

  private boolean standsForNothing(int index, int character) {
    return Character.isWhitespace(character)
        || syntax.skips(character)
        || (character == '.' && text.substring(index + 1).isBlank() && !syntax.isLetter('.'));
  }

  private boolean isWildcard(int index, int character) {
    return (character == 'x' && amongCapitals)
        || ((character == 'x' || character == 'X')
            && (markAt(index - 1) == '-' || markAt(index + 1) == '-' || markAt(index + 1) == '('));
  }

  private void add(int start, PatternElement element) {
    require(!closed, start, "follows the >, which must come last");
    elements.add(
        markAt(at) == '(' && !matcherAt(CUT_OFFSETS, at).lookingAt() ? counted(element) : element);
    closed = lastOrEnd;
  }

  private PatternElement counted(PatternElement element) {
    int open = at;
    Matcher count = matcherAt(COUNT, open);
    require(text.indexOf(')', open) >= 0, open, "is not closed");
    require(count.lookingAt(), open, "must hold a count, as in x(3) or x(2,4)");
    int least = number(count.group(1), open);
    int most = count.group(2) == null ? least : number(count.group(2), open);
    require(least <= most, open, "must give the smaller count first");
    at = count.end();
    return element.times(least, most);
  }

  private int number(String digits, int open) {
    require(
        digits.length() <= MOST_DIGITS,
        open,
        "holds a count above the limit of " + PatternVariant.MOST_REPEATED_PLACES);
    return Integer.parseInt(digits);
  }

  private void skipCutOffsets(int open) {
    Matcher offsets = matcherAt(CUT_OFFSETS, open);
    require(offsets.lookingAt(), open, "must directly follow a letter or class, as in x(2,4)");
    at = offsets.end();
  }

  private Matcher matcherAt(Pattern form, int index) {
    return form.matcher(text).region(index, text.length());
  }

  private PatternElement readClass(int open, int bracket) {
    int closing = bracket == '[' ? ']' : '}';
    IntStream.Builder members = IntStream.builder();
    boolean empty = true;
    for (; markAt(at) != closing; at += Character.charCount(text.codePointAt(at))) {
      int mark = markAt(at);
      require(at < text.length() && mark != '[' && mark != '{', open, "is not closed");
      int character = text.codePointAt(at);
      if (character == '^' && at == open + 1 && bracket == '[') {
        throw fault(at, "does not negate a class; write {P} for anything but P");
      } else if (mark == '<' && bracket == '[' && elements.isEmpty()) {
        firstOrStart = true;
      } else if (mark == '>' && bracket == '[') {
        lastOrEnd = true;
      } else if (mark != NO_MARK && mark != '-' && mark != '/' && mark != '|') {
        throw fault(at, "cannot stand in a class");
      } else if (mark == NO_MARK
          && ",;".indexOf(character) < 0
          && !standsForNothing(at, character)) {
        require(
            bracket == '[' || !Character.isDigit(character),
            open,
            "lists forbidden letters; a count takes round brackets, as in x(2,4)");
        IntStream.of(syntax.symbols(character)).forEach(members);
        empty = false;
      }
    }
    at++;
    if (empty) {
      throw new IllegalArgumentException("the class at character " + ordinal(open) + " is empty");
    }
    int[] symbols = members.build().toArray();
    return bracket == '[' ? PatternElement.of(symbols) : PatternElement.except(symbols);
  }

  private void require(boolean holds, int index, String otherwise) {
    if (!holds) {
      throw fault(index, otherwise);
    }
  }

  private IllegalArgumentException fault(int index, String what) {
    return new IllegalArgumentException(
        "the %s at character %d %s"
            .formatted(Character.toString(text.codePointAt(index)), ordinal(index), what));
  }

  private int ordinal(int index) {
    return text.codePointCount(0, index) + 1;
  }
}
