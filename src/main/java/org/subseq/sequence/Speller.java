package org.subseq.sequence;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Checked {@link ReadingRules}, which say what a letter or name stands for. */
final class Speller implements Serializable {
  private record Shipped(ReadingRules rules) implements Serializable {
    private Object readResolve() {
      return new Speller(rules);
    }
  }

  /** The number of Latin-1 letters, which a string holds in a byte each. */
  static final int LATIN = 256;

  /** Trades memory, about 200 bytes for each, against working out a spelling again. */
  private static final int MOST_TOKENS_KEPT = 1 << 16;

  final ReadingRules rules;

  /** The spelling of each Latin-1 letter. All sequences of such letters share it. */
  final Spelling[] latin = new Spelling[LATIN];

  /** Their symbols; a skipped letter can only arise as a complement, and then matches nothing. */
  final int[] latinSymbols = new int[LATIN];

  /** Each Latin-1 letter by itself. */
  final LatinLetters[] alone = new LatinLetters[LATIN];

  /** Lets the rows of a table share the spellings of their names, which saves time and memory. */
  private final Map<String, Spelling> tokens = new ConcurrentHashMap<>();

  private final Map<String, String> same = new HashMap<>();
  private final Set<String> neverMatch = new HashSet<>();
  private final String skip;

  /** Throws {@link InvalidText} if a rule cannot be read. */
  Speller(ReadingRules rules) {
    this.rules = rules;
    skip = folded(rules.skip());
    for (String entry : rules.same()) {
      Words.split(entry.replaceAll("\\s*=\\s*", "=")).forEach(this::addSame);
    }
    neverMatch.add(folded(ReadingRules.NO_STATE));
    for (String entry : rules.neverMatch()) {
      for (String word : Words.split(entry)) {
        List<String> parts =
            isTokens() ? List.of(word) : word.codePoints().mapToObj(Character::toString).toList();
        parts.forEach(part -> neverMatch.add(standard(ruleName(part))));
      }
    }
    Arrays.setAll(latin, code -> letter(Character.toString(code)));
    Arrays.setAll(alone, code -> LatinLetters.of(latin[code].text()));
    Arrays.setAll(latinSymbols, code -> Math.max(Alphabet.NEVER, latin[code].symbol()));
  }

  boolean isTokens() {
    return rules.notation() == Notation.TOKENS;
  }

  boolean skips(int letter) {
    return (letter < LATIN ? latin[letter] : letter(Character.toString(letter))).isSkipped();
  }

  /** Ships the rules alone; the tables are made again on arrival. */
  private Object writeReplace() {
    return new Shipped(rules);
  }

  Spelling letter(String letter) {
    boolean skipped = Words.isSpace(letter.codePointAt(0)) || skip.contains(folded(letter));
    return skipped ? skipped(letter) : spelling(letter, letter, false);
  }

  Spelling token(String token) {
    Spelling spelling = tokens.get(token);
    if (spelling == null) {
      spelling = newToken(token);
      if (tokens.size() < MOST_TOKENS_KEPT) {
        tokens.put(token, spelling);
      }
    }
    return spelling;
  }

  private Spelling newToken(String token) {
    String bare = Words.unsigned(token);
    return bare.isEmpty()
        ? skipped(token)
        : spelling(token, bare, rules.keepStrand() && Words.isReverse(token));
  }

  /** Returns a name as it reads on the other strand. */
  Spelling flipped(Spelling token) {
    return token((Words.isReverse(token.text()) ? "" : "-") + token.bare());
  }

  private static Spelling skipped(String text) {
    return new Spelling(text, text, text, text, false, Alphabet.SKIPPED);
  }

  private Spelling spelling(String text, String bare, boolean reverse) {
    String folded = folded(bare);
    String name = standard(folded);
    int symbol = Spelling.UNNUMBERED;
    if (neverMatch.contains(name)) {
      symbol = Alphabet.NEVER;
    } else if (!reverse && name.offsetByCodePoints(0, 1) == name.length()) {
      symbol = name.codePointAt(0);
    }
    return new Spelling(text, bare, folded, name, reverse, symbol);
  }

  /** Folds letter by letter, so that a text keeps its length. */
  private String folded(String text) {
    if (rules.matchCase()) {
      return text;
    }
    String upper = text.toUpperCase(Locale.ROOT);
    if (upper.length() == text.length()) {
      return upper;
    }
    int[] letters = text.codePoints().map(Character::toUpperCase).toArray();
    return new String(letters, 0, letters.length);
  }

  private String standard(String folded) {
    String name = folded;
    for (String next = same.get(name); next != null; next = same.get(name)) {
      name = next;
    }
    return name;
  }

  private String ruleName(String text) {
    return folded(isTokens() ? Words.unsigned(text) : text);
  }

  private void addSame(String rule) {
    List<String> sides = Words.split(rule, c -> c == '=').stream().map(this::ruleName).toList();
    if (sides.size() < 2
        || sides.contains("")
        || (!isTokens() && sides.stream().anyMatch(s -> s.codePointCount(0, s.length()) != 1))) {
      throw new InvalidText(
          "The rule \""
              + rule
              + "\" must join two symbols by =, as in U=T"
              + (isTokens() ? "" : "; for names, read the sequences as tokens"));
    }
    for (String side : sides) {
      String from = standard(side);
      String to = standard(sides.get(sides.size() - 1));
      if (!from.equals(to)) {
        same.put(from, to);
      }
    }
  }
}
