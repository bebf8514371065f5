package org.subseq.sequence;

import java.util.List;
import java.util.stream.IntStream;

/** Single letters as text, and the complements of the IUPAC nucleotide codes. */
public final class Letters {
  private static final String CODES = "ACGTURYKMSWBDHVNXacgturykmswbdhvnx-.";
  private static final String COMPLEMENTS = "TGCAAYRMKSWVHDBNXtgcaayrmkswvhdbnx-.";
  private static final List<String> ASCII =
      IntStream.range(0, 128).mapToObj(Character::toString).toList();

  private Letters() {}

  static String text(int codePoint) {
    return codePoint < ASCII.size() ? ASCII.get(codePoint) : Character.toString(codePoint);
  }

  /** Returns a text with the same characters: each once, if all are Latin-1. */
  public static String withoutRepeats(String text) {
    return LatinLetters.inOrderOfUse(text).orElse(text);
  }

  static boolean isNucleotide(int codePoint) {
    return CODES.indexOf(codePoint) >= 0;
  }

  static boolean areNucleotides(String letters) {
    for (int at = 0; at < letters.length(); at++) {
      if (!isNucleotide(letters.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a code's complement; any other letter is its own. */
  public static int complementOrSame(int letter, boolean rna) {
    return isNucleotide(letter) ? complement((char) letter, rna) : letter;
  }

  static char complement(char code, boolean rna) {
    char complement = COMPLEMENTS.charAt(CODES.indexOf(code));
    if (rna && Character.toUpperCase(complement) == 'T') {
      return complement == 'T' ? 'U' : 'u';
    }
    return complement;
  }
}
