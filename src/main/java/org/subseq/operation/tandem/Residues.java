package org.subseq.operation.tandem;

import java.util.List;
import java.util.Locale;
import org.subseq.operation.sequences.Molecule;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Locus;
import org.subseq.solver.tandem.Symbols;

/** A sequence as bases or amino acids, for the solver; and the solver's symbols as letters. */
final class Residues implements Symbols {
  static final String BASES = "ACGT";
  static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWYUO";

  private static final String CODES = "ACGTURYKMSWBDHVN";
  private static final String COMPLEMENTS = "TGCAAYRMKSWVHDBN";
  private static final int WINDOW = 1 << 16;

  private final Sequence sequence;
  private final boolean nucleotides;
  private final boolean rna;

  /** The solver's symbol for each of the sequence's plus one, since that may be -1. */
  private final int[] symbols = new int['Z' + 2];

  private Residues(Sequence sequence, boolean nucleotides, boolean rna) {
    this.sequence = sequence;
    this.nucleotides = nucleotides;
    this.rna = rna;
    for (int index = 0; index < symbols.length; index++) {
      int letter = index - 1;
      symbols[index] =
          nucleotides ? BASES.indexOf(letter == 'U' ? 'T' : letter) : AMINO_ACIDS.indexOf(letter);
    }
  }

  /** Reads a sequence once, to see what it is. Throws {@link InvalidText} if it is not letters. */
  static Residues of(Sequence sequence, Molecule molecule, Meter meter) {
    try {
      Sequence.requireHoldable(sequence.length());
    } catch (InvalidText fault) {
      throw fault.in("The sequence");
    }
    long[] counts = new long['Z' + 1];
    for (long from = 0; from < sequence.length(); from += WINDOW) {
      int[] window = sequence.symbols(from, Math.min(sequence.length(), from + WINDOW));
      for (int at = 0; at < window.length; at++) {
        int letter = window[at];
        if (letter >= 'A' && letter <= 'Z') {
          counts[letter]++;
        } else if (letter >= 0) {
          throw new InvalidText(
              sequence.spelling(from + at)
                  + " at position "
                  + (from + at + 1)
                  + " is neither a base nor an amino acid");
        }
      }
      meter.spend(window.length);
    }
    boolean nucleotides =
        (molecule == Molecule.AUTO ? Molecule.of(sequence) : molecule) != Molecule.PROTEIN;
    return new Residues(sequence, nucleotides, nucleotides && counts['U'] > counts['T']);
  }

  boolean nucleotides() {
    return nucleotides;
  }

  @Override
  public int length() {
    return (int) sequence.length();
  }

  @Override
  public int[] between(int start, int end) {
    int[] window = sequence.symbols(start, end);
    for (int at = 0; at < window.length; at++) {
      window[at] = symbols[window[at] + 1];
    }
    return window;
  }

  /** Returns the letters of the solver's symbols. */
  String letters(int[] word) {
    String letters = nucleotides ? BASES : AMINO_ACIDS;
    StringBuilder text = new StringBuilder(word.length);
    for (int symbol : word) {
      text.append(symbol < 0 ? unknown() : letters.charAt(symbol));
    }
    return inOwnLetters(text.toString());
  }

  /** Returns a stretch as it was written, in upper case. */
  String text(int start, int end) {
    StringBuilder text = new StringBuilder(end - start);
    sequence.spell(start, end, text);
    return text.toString().toUpperCase(Locale.ROOT);
  }

  /** Returns the other strand of upper-case nucleotide codes. Anything else is only moved. */
  String reverseComplement(String text) {
    StringBuilder other = new StringBuilder(text.length());
    for (int at = text.length() - 1; at >= 0; at--) {
      int code = CODES.indexOf(text.charAt(at));
      other.append(code < 0 ? text.charAt(at) : COMPLEMENTS.charAt(code));
    }
    return inOwnLetters(other.toString());
  }

  /** Returns nucleotides with T or with U, as the sequence has them. */
  String inOwnLetters(String text) {
    return !nucleotides ? text : rna ? text.replace('T', 'U') : text.replace('U', 'T');
  }

  /** Returns the sequence with its loci masked, and all else as it was written. */
  String masked(List<Locus> loci, Mask mask) {
    StringBuilder text = new StringBuilder(length());
    sequence.spell(0, length(), text);
    for (Locus locus : loci) {
      for (int at = locus.start(); at < locus.end(); at++) {
        text.setCharAt(at, mask == Mask.SOFT ? Character.toLowerCase(text.charAt(at)) : unknown());
      }
    }
    return text.toString();
  }

  private char unknown() {
    return nucleotides ? 'N' : 'X';
  }
}
