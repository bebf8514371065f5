package org.subseq.operation.read;

import java.io.Serializable;
import org.subseq.sequence.genes.GeneNames;

/**
 * What the Sequence Reader does for the comparison of genomes.
 *
 * @param names how genes are renamed; they also find a feature by its standard name
 * @param topology whether a column says which chromosomes are circles. Standard names and {@code
 *     oneGenome} bring it along, since without it a comparison would take every genome as a line.
 * @param oneGenome whether a file's records are the chromosomes of one genome
 * @param listNames whether the rows are the changed and unrecognised names, and not the genomes
 */
public record GenomeSettings(
    GeneNames names, boolean topology, boolean oneGenome, boolean listNames)
    implements Serializable {
  public static final GenomeSettings NONE =
      new GenomeSettings(GeneNames.AS_WRITTEN, false, false, false);

  boolean givesTopology() {
    return topology || oneGenome || names.standard();
  }
}
