package org.subseq.sequence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives each letter or name its integer symbol under the {@link ReadingRules}. Texts that are
 * compared must be read, or {@linkplain #adopt adopted}, by the same alphabet. Several threads may
 * share one.
 *
 * <p>A letter's symbol is its code point (in upper case unless case matters). Longer names are
 * numbered above all code points, in the order in which the alphabet meets them. So each task has a
 * {@linkplain #fresh fresh} alphabet, and its result cannot depend on other rows.
 */
public final class Alphabet implements Serializable {
  /** The symbol of everything that matches nothing. */
  public static final int NEVER = -1;

  /** What {@link #letter} returns for white space and skipped letters. */
  public static final int SKIPPED = -2;

  static final int FIRST_NAME = Character.MAX_CODE_POINT + 1;

  /** What is known of one folded name. */
  private static final class Seen implements Serializable {
    private @Nullable String spelling;

    // Its symbol on each strand; 0 until it is met there.
    private int forward;
    private int reverse;
  }

  final Speller speller;

  // The Latin-1 letters that were met in each case, as in LatinLetters.
  private long upperMet;
  private long lowerMet;

  private final Map<String, Seen> seen;
  private final List<Spelling> names = new ArrayList<>();
  private List<ReadingRemark> remarks = List.of();

  /**
   * Checks the rules and starts an alphabet.
   *
   * @throws InvalidText if a rule cannot be read
   */
  public Alphabet(ReadingRules rules) {
    this(new Speller(rules));
  }

  private Alphabet(Speller speller) {
    this.speller = speller;
    seen = new HashMap<>(speller.isTokens() ? 128 : 0);
  }

  /** Returns an alphabet with the same rules that has seen nothing yet. */
  public Alphabet fresh() {
    return new Alphabet(speller);
  }

  public ReadingRules rules() {
    return speller.rules;
  }

  /** Returns whether symbols are names rather than letters. */
  public boolean isTokens() {
    return speller.isTokens();
  }

  /**
   * Reads a sequence in the rules' notation, without a pasted header or position numbers.
   *
   * @throws InvalidText if it cannot be read
   */
  public Sequence read(String text) {
    if (rules().notation() == Notation.LETTERS) {
      // Nothing can have been pasted along with bare letters, so one pass over a genome does.
      Optional<String> distinct = LatinLetters.inOrderOfUse(text).filter(Alphabet::areLetters);
      if (distinct.isPresent()) {
        return new Sequence(Items.ofLatinText(text, distinct.get(), this), null);
      }
    }
    return read(PastedText.clean(text, this), rules().notation());
  }

  private static boolean areLetters(String characters) {
    for (int at = 0; at < characters.length(); at++) {
      if (!Character.isLetter(characters.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  /** Reads a text just as it is, such as a motif, in any notation. */
  public Sequence read(String text, Notation notation) {
    return switch (notation) {
      case LETTERS -> new Sequence(Items.ofLetters(text, this), null);
      case TOKENS -> read(Words.split(text));
      case RUNS ->
          NamedRuns.areIn(text, this) ? read(Words.split(text)) : new RunReader(text, this).read();
    };
  }

  /** Reads a list of names, each of which may have a count, as in {@code TssA^3}. */
  public Sequence read(List<String> tokens) {
    if (NamedRuns.anyCounted(tokens)) {
      return NamedRuns.read(tokens, this);
    }
    return readNamed(rules().names().rename(tokens, naming -> {}));
  }

  /** Reads a list whose genes have been renamed by the rules already. */
  public Sequence readNamed(List<String> tokens) {
    return new Sequence(Items.ofTokens(tokens, this), null);
  }

  /** Returns a text that is equal for names that match, whatever their signs; if any can. */
  public Optional<String> key(String token) {
    Spelling name = speller.token(token);
    return name.symbol() == NEVER ? Optional.empty() : Optional.of(name.standard());
  }

  /**
   * Returns a sequence that another alphabet with these rules has read, as if this one had. It
   * takes time for the distinct symbols only, and shares the rest.
   */
  public Sequence adopt(Sequence sequence) {
    return sequence.adoptedBy(this);
  }

  /** Returns a letter's symbol, {@link #NEVER} or {@link #SKIPPED}. */
  public int letter(int codePoint) {
    if (codePoint >= Speller.LATIN) {
      return symbol(speller.letter(Character.toString(codePoint)));
    }
    Spelling letter = speller.latin[codePoint];
    if (!letter.isSkipped()) {
      meetLatin(speller.alone[codePoint]);
    }
    return letter.symbol();
  }

  /** Returns whether a letter is white space, or one to skip. */
  public boolean skips(int codePoint) {
    return speller.skips(codePoint);
  }

  /** Returns the complement of a letter's symbol as DNA has it; any other symbol is its own. */
  public static int complement(int symbol) {
    return Letters.complementOrSame(symbol, false);
  }

  /** Returns a name's symbol, {@link #NEVER}, or {@link #SKIPPED} for a bare sign. */
  public int token(String token) {
    return symbol(speller.token(rules().names().rename(List.of(token), naming -> {}).get(0)));
  }

  /** Returns a symbol's letter or name, for messages. */
  public synchronized String name(int symbol) {
    if (symbol < 0) {
      return "a symbol that never matches";
    }
    if (symbol < FIRST_NAME) {
      return Character.toString(symbol);
    }
    Spelling name = names.get(symbol - FIRST_NAME);
    return (name.reverse() ? "-" : "") + name.bare();
  }

  /** Returns what the user should hear about the texts read so far: the first of each kind. */
  public synchronized List<ReadingRemark> remarks() {
    return remarks;
  }

  /** Keeps a remark, unless there is one of its kind already. */
  public synchronized void remark(ReadingRemark.Kind kind, String text) {
    if (!hasRemark(kind)) {
      List<ReadingRemark> more = new ArrayList<>(remarks);
      more.add(new ReadingRemark(kind, text));
      remarks = List.copyOf(more);
    }
  }

  /** Notes the case of some Latin-1 letters. */
  synchronized void meetLatin(LatinLetters latin) {
    boolean bothCases = ((upperMet | latin.upper()) & (lowerMet | latin.lower())) != 0;
    if (!bothCases || rules().matchCase() || hasRemark(ReadingRemark.Kind.CASE)) {
      upperMet |= latin.upper();
      lowerMet |= latin.lower();
    } else if (latin.letters().length() > 1) {
      latin.letters().chars().forEach(letter -> meetLatin(speller.alone[letter]));
    } else {
      char letter = latin.letters().charAt(0);
      remarkOnCase(Letters.text(LatinLetters.otherCase(letter)), latin.letters());
    }
  }

  synchronized int[] symbols(Spelling[] spellings) {
    int[] symbols = new int[spellings.length];
    for (int code = 0; code < symbols.length; code++) {
      symbols[code] = number(spellings[code]);
    }
    return symbols;
  }

  private synchronized int symbol(Spelling spelling) {
    return spelling.isSkipped() ? SKIPPED : number(spelling);
  }

  private int number(Spelling spelling) {
    Seen own = seen(spelling.folded());
    if (own.spelling == null) {
      own.spelling = spelling.bare();
    } else if (!own.spelling.equals(spelling.bare())) {
      remarkOnCase(own.spelling, spelling.bare());
    }
    if (spelling.symbol() != Spelling.UNNUMBERED) {
      return spelling.symbol();
    }
    Seen name = spelling.standard().equals(spelling.folded()) ? own : seen(spelling.standard());
    if (spelling.reverse()) {
      name.reverse = name.reverse == 0 ? nextSymbol(spelling) : name.reverse;
      return name.reverse;
    }
    name.forward = name.forward == 0 ? nextSymbol(spelling) : name.forward;
    return name.forward;
  }

  private Seen seen(String folded) {
    return seen.computeIfAbsent(folded, unseen -> new Seen());
  }

  private int nextSymbol(Spelling spelling) {
    names.add(spelling);
    return FIRST_NAME + names.size() - 1;
  }

  private void remarkOnCase(String earlier, String later) {
    if (!hasRemark(ReadingRemark.Kind.CASE)) {
      remark(
          ReadingRemark.Kind.CASE,
          "Case is ignored, so " + earlier + " and " + later + " count as one symbol");
    }
  }

  private boolean hasRemark(ReadingRemark.Kind kind) {
    for (ReadingRemark remark : remarks) {
      if (remark.kind() == kind) {
        return true;
      }
    }
    return false;
  }
}
