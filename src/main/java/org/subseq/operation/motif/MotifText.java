package org.subseq.operation.motif;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Notation;
import org.subseq.sequence.Sequence;
import org.subseq.sequence.Words;
import org.subseq.solver.motif.Motif;

/** One motif as it was typed: symbols by the sequences' rules, and classes in square brackets. */
record MotifText(MotifKind kind, String text) implements Serializable {
  private static final int LONGEST = 100_000;
  private static final int LONGEST_SHOWN = 60;
  private static final Pattern COUNT = Pattern.compile("[\\d^]");
  private static final Pattern WILDCARD = Pattern.compile("[.*?(){}]|[A-Z\\]]-?x|x-?[A-Z\\[]");

  /** The IUPAC nucleotide codes. Those for several bases serve RNA as well. */
  private static final Map<Character, String> BASES =
      Map.ofEntries(
          Map.entry('A', "A"),
          Map.entry('C', "C"),
          Map.entry('G', "G"),
          Map.entry('T', "T"),
          Map.entry('U', "U"),
          Map.entry('R', "AG"),
          Map.entry('Y', "CTU"),
          Map.entry('S', "CG"),
          Map.entry('W', "ATU"),
          Map.entry('K', "GTU"),
          Map.entry('M', "AC"),
          Map.entry('B', "CGTU"),
          Map.entry('D', "AGTU"),
          Map.entry('H', "ACTU"),
          Map.entry('V', "ACG"),
          Map.entry('N', "ACGTU"));

  /**
   * Reads the motif, which keeps its text as its name.
   *
   * @throws InvalidText if it cannot be read
   */
  Motif read(Alphabet alphabet, boolean iupac) {
    try {
      List<int[]> places = new ArrayList<>();
      for (int at = 0; at < text.length(); ) {
        int open = text.indexOf('[', at);
        int end = open < 0 ? text.length() : open;
        places.addAll(places(at, end, alphabet, iupac));
        at = open < 0 ? end : addClass(open, alphabet, iupac, places);
      }
      if (places.isEmpty()) {
        throw new InvalidText("it has only letters that are skipped");
      }
      return Motif.ofClasses(places.toArray(int[][]::new)).named(text);
    } catch (InvalidText fault) {
      throw fault.in("The motif " + shown());
    }
  }

  /** Adds the class that opens at a position, and returns the position after it. */
  private int addClass(int open, Alphabet alphabet, boolean iupac, List<int[]> places) {
    int close = text.indexOf(']', open);
    int nested = text.indexOf('[', open + 1);
    if (close < 0 || (nested >= 0 && nested < close)) {
      throw new InvalidText("the [ at character " + (open + 1) + " is not closed");
    }
    if (text.startsWith("^", open + 1)) {
      throw new InvalidText("a class cannot be negated by ^; list the symbols that it allows");
    }
    List<int[]> members = places(open + 1, close, alphabet, iupac);
    if (members.isEmpty()) {
      throw new InvalidText("the class at character " + (open + 1) + " is empty");
    }
    places.add(members.stream().flatMapToInt(Arrays::stream).toArray());
    return close + 1;
  }

  /** Returns what each symbol of a stretch without brackets allows. */
  private List<int[]> places(int start, int end, Alphabet alphabet, boolean iupac) {
    // Only a class can still hold a separator here, as in [S,T].
    String part = text.substring(start, end).replace(',', ' ').replace(';', ' ');
    if (part.contains("]")) {
      throw new InvalidText("the ] at character " + (start + part.indexOf(']') + 1) + " has no [");
    }
    Notation notation = alphabet.rules().notation();
    boolean uncounted = notation == Notation.RUNS && !COUNT.matcher(part).find();
    Sequence symbols = alphabet.read(part, uncounted ? Notation.LETTERS : notation);
    if (symbols.length() > LONGEST) {
      throw new InvalidText("it has more than the limit of 100,000 symbols");
    }
    return iupac
        ? IntStream.range(0, (int) symbols.length())
            .mapToObj(place -> bases(symbols.spelling(place), alphabet))
            .toList()
        : IntStream.of(symbols.symbols()).mapToObj(symbol -> new int[] {symbol}).toList();
  }

  private static int[] bases(String code, Alphabet alphabet) {
    String bases = BASES.get(Character.toUpperCase(code.charAt(0)));
    if (bases == null) {
      throw new InvalidText(code + " is no IUPAC nucleotide code");
    }
    boolean lower = Character.isLowerCase(code.charAt(0));
    return bases.chars().map(b -> alphabet.letter(lower ? Character.toLowerCase(b) : b)).toArray();
  }

  /** Returns a warning if a motif of letters probably does not mean what it is read as. */
  Optional<String> doubt(Alphabet alphabet) {
    if (alphabet.rules().notation() != Notation.LETTERS) {
      return Optional.empty();
    }
    if (WILDCARD.matcher(text).find()) {
      return Optional.of(
          "The motif "
              + shown()
              + " is read letter by letter, without wildcards or repeat counts;"
              + " list what a place allows in brackets, as in GK[ST]");
    }
    return text.codePoints().anyMatch(Words::isSpace)
        ? Optional.of(shown() + " is read as one motif; put commas between several")
        : Optional.empty();
  }

  private String shown() {
    return '"' + Words.excerpt(text, LONGEST_SHOWN) + '"';
  }

  /** Returns the pieces of a text between separators outside brackets, without blank ones. */
  static List<String> split(String text, String separators, boolean atSpaces) {
    List<String> pieces = new ArrayList<>();
    boolean inClass = false;
    for (int at = 0, start = 0; at <= text.length(); at++) {
      boolean end = at == text.length();
      char next = end ? ' ' : text.charAt(at);
      inClass = next == '[' || (inClass && next != ']');
      if (end
          || (!inClass && (separators.indexOf(next) >= 0 || (atSpaces && Words.isSpace(next))))) {
        String piece = text.substring(start, at).strip();
        if (!piece.codePoints().allMatch(Words::isSpace)) {
          pieces.add(piece);
        }
        start = at + 1;
      }
    }
    return pieces;
  }
}
