package org.subseq.solver.motif;

import java.util.List;
import org.subseq.solver.Positions;

/**
 * Where an included motif lies in a solution and in the sequences.
 *
 * <pre>{@code
 * int[] first = "KDFGL".codePoints().toArray();
 * int[] second = "DFAGL".codePoints().toArray();
 * MotifConstraints dfg = MotifConstraints.NONE.include(Motif.of('D', 'F', 'G'));
 * Solution solution = MotifLcs.solve(first, second, dfg, MotifLcs.Method.AUTO, Budget.unlimited());
 * MotifPlace place = MotifPlace.find(first, solution.positions(), dfg).get(0);
 * place.inSequences(); // [2..4, 1..2,4]
 * place.intact();      // false
 * }</pre>
 *
 * @param substring whether the motif is included as a substring, and not as a subsequence
 * @param inSolution its positions, counted along the solution
 * @param inSequences its positions in each sequence
 */
public record MotifPlace(
    Motif motif, boolean substring, Positions inSolution, List<Positions> inSequences) {

  /** Copies the list. */
  public MotifPlace {
    inSequences = List.copyOf(inSequences);
  }

  /** Returns whether the motif lies on consecutive positions of every sequence. */
  public boolean intact() {
    return inSequences.stream().allMatch(positions -> positions.ranges() == 1);
  }

  /**
   * Returns one place for each included substring and then each included subsequence: the first
   * intact one, or else the first. The places of ordered motifs follow each other.
   *
   * @param first the first sequence
   * @param solution where a solution lies in each sequence
   * @throws IllegalArgumentException if the solution lacks an included motif
   */
  public static List<MotifPlace> find(
      int[] first, List<Positions> solution, MotifConstraints constraints) {
    return PatternPlace.find(first, solution, PatternConstraints.of(constraints)).stream()
        .map(
            place ->
                new MotifPlace(
                    place.pattern().asMotif().orElseThrow(),
                    place.substring(),
                    place.inSolution(),
                    place.inSequences()))
        .toList();
  }
}
