package org.subseq.sequence.genes;

import java.util.List;

/**
 * What a file says about one gene.
 *
 * @param name as it would be listed without standard names, with no sign
 * @param labels its other names, its product and its notes, the most reliable first
 * @param triplets a tRNA's anticodon or codons, where the file states them
 * @param bases a tRNA's own, spliced and on its strand; else empty
 * @param intron whether it spans more bases than a tRNA has
 */
public record GeneClues(
    String name, List<String> labels, List<String> triplets, String bases, boolean intron) {
  /** Returns a gene of which only the name is known. */
  public static GeneClues of(String name) {
    return new GeneClues(name, List.of(), List.of(), "", false);
  }
}
