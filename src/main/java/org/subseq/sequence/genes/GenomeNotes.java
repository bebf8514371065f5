package org.subseq.sequence.genes;

import java.io.Serializable;
import java.util.List;

/**
 * What a file knows of a list of genes besides their order.
 *
 * @param named whether the user's {@link GeneNames} have been applied to it
 * @param notable the names that were then changed or not recognised
 */
public record GenomeNotes(Topology topology, boolean named, List<Naming> notable)
    implements Serializable {
  public static final GenomeNotes NONE = new GenomeNotes(Topology.UNKNOWN, false, List.of());

  public GenomeNotes {
    notable = List.copyOf(notable);
  }
}
