package org.subseq.solver.msa;

import java.util.List;
import org.subseq.solver.motif.PatternElement;

/**
 * A stretch of an alignment that many members have without a gap or an insertion.
 *
 * @param start its first column
 * @param end the column after its last; those between that few members have are no part of it
 * @param places its degenerate consensus: the symbols that each place allows
 * @param members how many members spell that consensus there
 */
public record ConservedWindow(int start, int end, List<PatternElement> places, int members) {
  /** Copies the places. */
  public ConservedWindow {
    places = List.copyOf(places);
  }

  /** Returns how many different words the consensus stands for. */
  public long degeneracy() {
    return places.stream().mapToLong(place -> place.listed().length).reduce(1, (a, b) -> a * b);
  }
}
