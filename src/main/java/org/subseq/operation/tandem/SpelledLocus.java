package org.subseq.operation.tandem;

import org.subseq.solver.tandem.Copy;
import org.subseq.solver.tandem.Locus;

/**
 * A locus in letters, on the strand of its unit.
 *
 * @param number counts the loci of a sequence, from 1
 * @param reverse whether the sequence as given holds the unit's reverse complement
 */
record SpelledLocus(Residues residues, Locus locus, int number, String unit, boolean reverse) {
  /** A copy above its part of the unit, each with a hyphen where it lacks a letter. */
  record AlignedCopy(String copy, String unit) {}

  /** Returns a stretch of the sequence. */
  String text(int start, int end) {
    return onUnitStrand(residues.text(start, end));
  }

  /** Returns a text of the sequence's strand on that of the unit, or the other way round. */
  String onUnitStrand(String text) {
    return reverse ? residues.reverseComplement(text) : text;
  }

  AlignedCopy aligned(Copy copy) {
    String letters = residues.text(copy.start(), copy.end());
    String columns = onUnitStrand(unit);
    StringBuilder upper = new StringBuilder();
    StringBuilder lower = new StringBuilder();
    for (int step = 0, at = 0, column = copy.firstColumn(); step < copy.steps().length(); step++) {
      char kind = copy.steps().charAt(step);
      upper.append(kind == 'D' ? '-' : letters.charAt(at++));
      lower.append(kind == 'I' ? '-' : columns.charAt(column++));
    }
    return new AlignedCopy(onUnitStrand(upper.toString()), onUnitStrand(lower.toString()));
  }
}
