package org.subseq.io.annotation;

import java.util.List;
import java.util.Optional;
import org.subseq.sequence.Letters;

/**
 * A record of a GenBank, EMBL, GFF or BED file.
 *
 * @param residues in upper case; empty if the file has none, or if they were {@linkplain
 *     AnnotatedRecords#keepsResidues not kept}
 * @param features in the file's order; empty if they were not asked for
 * @param line where the record starts
 */
public record AnnotatedSequence(
    String id,
    String description,
    boolean circular,
    boolean protein,
    String residues,
    List<Feature> features,
    long line) {

  /** Returns the parts' residues, joined and each on its own strand, if the record has them all. */
  public Optional<String> residuesAt(Location location) {
    if (location.elsewhere() || location.low() < 1 || location.high() > residues.length()) {
      return Optional.empty();
    }
    StringBuilder joined = new StringBuilder();
    for (Location.Part part : location.parts()) {
      int from = (int) part.low() - 1;
      int to = (int) part.high();
      if (!part.reverse()) {
        joined.append(residues, from, to);
        continue;
      }
      String forward = residues.substring(from, to);
      boolean rna = forward.indexOf('U') >= 0 && forward.indexOf('T') < 0;
      for (int at = forward.length() - 1; at >= 0; at--) {
        joined.append((char) Letters.complementOrSame(forward.charAt(at), rna));
      }
    }
    return Optional.of(joined.toString());
  }
}
