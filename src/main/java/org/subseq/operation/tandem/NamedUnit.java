package org.subseq.operation.tandem;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.BadInput;
import org.subseq.picture.UserText;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.tandem.TandemRepeats;

/** A unit that the user names, in upper-case letters. */
record NamedUnit(String letters) implements Serializable {
  /** As in {@code (CAG)n}, the way in which papers write a repeat. */
  private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]N?");

  /** The bases of each of IUPAC's codes. */
  private static final Map<Character, String> CLASSES =
      Map.ofEntries(
          Map.entry('U', "T"),
          Map.entry('R', "AG"),
          Map.entry('Y', "CT"),
          Map.entry('K', "GT"),
          Map.entry('M', "AC"),
          Map.entry('S', "CG"),
          Map.entry('W', "AT"),
          Map.entry('B', "CGT"),
          Map.entry('D', "AGT"),
          Map.entry('H', "ACT"),
          Map.entry('V', "ACG"),
          Map.entry('N', "ACGT"));

  /**
   * Reads a unit as it was typed.
   *
   * @param setting what a message calls it
   */
  static NamedUnit parse(String text, String setting) {
    String letters = text.replaceAll("(?U)\\s", "").toUpperCase(Locale.ROOT);
    Matcher bracketed = BRACKETED.matcher(letters);
    letters = bracketed.matches() ? bracketed.group(1) : letters;
    if (!letters.matches("[A-Z]++")) {
      throw new BadInput(
          setting
              + " must be the letters of one copy, such as CAG, not \""
              + UserText.visible(UserText.shortened(text, 40))
              + "\"");
    }
    if (letters.length() > TandemRepeats.PERIOD_LIMIT) {
      throw new BadInput(
          setting
              + " can have at most "
              + UserText.number(TandemRepeats.PERIOD_LIMIT)
              + " letters, not "
              + UserText.number(letters.length()));
    }
    return new NamedUnit(letters);
  }

  /**
   * Returns the unit for the solver, and then that of the other strand. One whose other strand is a
   * rotation of itself, such as GCN, would give each locus twice, and is only taken as written.
   *
   * @throws InvalidText if it does not suit the sequence
   */
  List<long[]> strands(Residues residues, Alphabet alphabet) {
    String own = residues.inOwnLetters(letters);
    long[] forward = sets(own, residues, alphabet);
    if (own.matches(residues.nucleotides() ? "N++" : "X++")) {
      throw new InvalidText("The unit has no letter that is known, so everything would match it");
    }
    String other = residues.reverseComplement(own);
    return !residues.nucleotides() || (own + own).contains(other)
        ? List.of(forward)
        : List.of(forward, sets(other, residues, alphabet));
  }

  private static long[] sets(String unit, Residues residues, Alphabet alphabet) {
    String known = residues.nucleotides() ? Residues.BASES : Residues.AMINO_ACIDS;
    long[] sets = new long[unit.length()];
    for (int column = 0; column < sets.length; column++) {
      char letter = unit.charAt(column);
      String members = String.valueOf(letter);
      if (residues.nucleotides()) {
        members = CLASSES.getOrDefault(letter, members);
      } else if (letter == 'X') {
        members = known;
      }
      for (int index = 0; index < members.length(); index++) {
        char member = members.charAt(index);
        if (known.indexOf(member) < 0) {
          throw new InvalidText(
              "The unit's "
                  + letter
                  + (residues.nucleotides()
                      ? " is no nucleotide code, but the sequence was read as DNA or RNA"
                      : " is no amino acid, but the sequence was read as a protein"));
        }
        // The sequence's letters have passed the rules that make two letters the same.
        int read = alphabet.fresh().letter(member);
        int symbol = known.indexOf(residues.nucleotides() && read == 'U' ? 'T' : read);
        sets[column] |= symbol < 0 ? 0 : 1L << symbol;
      }
    }
    return sets;
  }
}
