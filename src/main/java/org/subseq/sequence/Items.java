package org.subseq.sequence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The letters or names of a {@link Sequence}: a code for each, and tables of what the codes stand
 * for. A Latin-1 letter is its own code, so the text itself serves, and the tables are shared.
 *
 * @param latinLetters the distinct letters, if they are Latin-1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Items(
    Codes codes,
    Spelling[] spellings,
    int[] symbols,
    @Nullable LatinLetters latinLetters,
    boolean tokens)
    implements Serializable {

  static Items ofLetters(String text, Alphabet alphabet) {
    Optional<String> used = LatinLetters.inOrderOfUse(text);
    return used.isPresent()
        ? ofLatinText(text, used.get(), alphabet)
        : ofAnyLetters(text, alphabet);
  }

  /** Reads a text whose distinct characters are known. */
  static Items ofLatinText(String text, String used, Alphabet alphabet) {
    String distinct = withoutSkipped(used, alphabet.speller);
    String kept = distinct.length() < used.length() ? withoutSkipped(text, alphabet.speller) : text;
    Sequence.requireHoldable(kept.length());
    return ofLatin(new Codes.Narrow(kept), distinct, alphabet);
  }

  static Items ofTokens(List<String> tokens, Alphabet alphabet) {
    Sequence.requireHoldable(tokens.size());
    Iterator<String> texts = tokens.stream().map(String::strip).iterator();
    return coded(texts, tokens.size(), alphabet.speller::token, alphabet, true);
  }

  private static Items ofLatin(Codes codes, String distinct, Alphabet alphabet) {
    LatinLetters letters = LatinLetters.of(distinct);
    alphabet.meetLatin(letters);
    return new Items(codes, alphabet.speller.latin, alphabet.speller.latinSymbols, letters, false);
  }

  private static String withoutSkipped(String text, Speller speller) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      if (!speller.latin[text.charAt(at)].isSkipped()) {
        kept.append(text.charAt(at));
      }
    }
    return kept.toString();
  }

  private static Items ofAnyLetters(String text, Alphabet alphabet) {
    Iterator<String> texts = text.codePoints().mapToObj(Letters::text).iterator();
    Items items = coded(texts, text.length(), alphabet.speller::letter, alphabet, false);
    Sequence.requireHoldable(items.size());
    // What is left may be Latin-1, as when only a byte-order mark was not.
    if (Arrays.stream(items.spellings)
        .anyMatch(letter -> letter.text().charAt(0) >= Speller.LATIN)) {
      return items;
    }
    StringBuilder distinct = new StringBuilder();
    Arrays.stream(items.spellings).forEach(letter -> distinct.append(letter.text()));
    Codes latin = Codes.of(items.size(), Speller.LATIN, at -> distinct.charAt(items.codes.get(at)));
    return ofLatin(latin, distinct.toString(), alphabet);
  }

  /** Numbers the distinct texts in the order of their first use, and leaves out skipped ones. */
  private static Items coded(
      Iterator<String> texts,
      int most,
      Function<String, Spelling> speller,
      Alphabet alphabet,
      boolean tokens) {
    Map<String, Integer> known = new HashMap<>();
    List<Spelling> distinct = new ArrayList<>();
    Function<String, Integer> newCode =
        text -> {
          Spelling spelling = speller.apply(text);
          if (spelling.isSkipped()) {
            return Alphabet.SKIPPED;
          }
          distinct.add(spelling);
          return distinct.size() - 1;
        };
    int[] codes = new int[most];
    int size = 0;
    while (texts.hasNext()) {
      int code = known.computeIfAbsent(texts.next(), newCode);
      if (code != Alphabet.SKIPPED) {
        codes[size++] = code;
      }
    }
    Spelling[] spellings = distinct.toArray(Spelling[]::new);
    Codes packed = Codes.of(size, spellings.length, at -> codes[at]);
    return new Items(packed, spellings, alphabet.symbols(spellings), null, tokens);
  }

  int size() {
    return codes.size();
  }

  int symbol(int item) {
    return symbols[codes.get(item)];
  }

  String spelling(int item) {
    return spellings[codes.get(item)].text();
  }

  /** Returns these items, or a copy that shares their codes, with another alphabet's symbols. */
  Items adoptedBy(Alphabet alphabet) {
    if (latinLetters != null) {
      alphabet.meetLatin(latinLetters);
      return this;
    }
    return new Items(codes, spellings, alphabet.symbols(spellings), null, tokens);
  }

  /** Returns as many items as are asked for, each a copy of the one at some index. */
  Items picked(int size, IntUnaryOperator index) {
    Codes picked = Codes.of(size, spellings.length, at -> codes.get(index.applyAsInt(at)));
    return new Items(picked, spellings, symbols, latinLetters, tokens);
  }

  /** Returns the first item that is neither a name nor a nucleotide code, or -1. */
  int firstWithoutComplement() {
    if (tokens || (latinLetters != null && Letters.areNucleotides(latinLetters.letters()))) {
      return -1;
    }
    int item = 0;
    while (Letters.areNucleotides(spelling(item))) {
      item++;
    }
    return item;
  }

  /** Returns whether they are letters with U and without T. */
  boolean isRna() {
    return latinLetters != null && latinLetters.holds('U') && !latinLetters.holds('T');
  }

  /** Returns the other strand of names, or of letters that all have a complement. */
  Items otherStrand(Alphabet alphabet, boolean amongRna) {
    int last = size() - 1;
    if (latinLetters == null) {
      Spelling[] flipped =
          Arrays.stream(spellings).map(alphabet.speller::flipped).toArray(Spelling[]::new);
      Codes reversed = Codes.of(size(), flipped.length, at -> codes.get(last - at));
      return new Items(reversed, flipped, alphabet.symbols(flipped), null, tokens);
    }
    boolean rna = (amongRna || latinLetters.holds('U')) && !latinLetters.holds('T');
    char[] complements = new char[Speller.LATIN];
    StringBuilder distinct = new StringBuilder();
    for (int at = 0; at < latinLetters.letters().length(); at++) {
      char letter = latinLetters.letters().charAt(at);
      complements[letter] = Letters.complement(letter, rna);
      distinct.append(complements[letter]);
    }
    Codes reversed = Codes.of(size(), Speller.LATIN, at -> complements[codes.get(last - at)]);
    return ofLatin(reversed, distinct.toString(), alphabet);
  }

  /** Returns each item's complement, in the same order. It shares the codes. */
  Items complement(Alphabet alphabet, boolean amongRna) {
    Speller speller = alphabet.speller;
    if (latinLetters != null) {
      boolean rna = isRna() || (amongRna && !latinLetters.holds('T'));
      Spelling[] others = spellings.clone();
      int[] theirs = symbols.clone();
      for (int at = 0; at < latinLetters.letters().length(); at++) {
        char letter = latinLetters.letters().charAt(at);
        others[letter] = speller.latin[Letters.complementOrSame(letter, rna)];
        theirs[letter] = speller.latinSymbols[Letters.complementOrSame(letter, rna)];
      }
      return new Items(codes, others, theirs, null, false);
    }
    Spelling[] others = new Spelling[spellings.length];
    Arrays.setAll(
        others,
        code ->
            tokens
                ? speller.flipped(spellings[code])
                : speller.letter(
                    Letters.text(Alphabet.complement(spellings[code].text().codePointAt(0)))));
    return new Items(codes, others, alphabet.symbols(others), null, tokens);
  }

  long letterBits() {
    long bits = 0;
    int distinct = latinLetters == null ? symbols.length : latinLetters.letters().length();
    for (int at = 0; at < distinct; at++) {
      bits |=
          Sequence.letterBit(
              symbols[latinLetters == null ? at : latinLetters.letters().charAt(at)]);
    }
    return bits;
  }

  /** Returns whether some item has a symbol, in time for the distinct items. */
  boolean holds(int symbol) {
    return latinLetters == null
        ? Arrays.stream(symbols).anyMatch(own -> own == symbol)
        : latinLetters.letters().chars().anyMatch(letter -> symbols[letter] == symbol);
  }
}
