package org.subseq.operation.msa;

import java.io.Serializable;
import org.subseq.io.BadInput;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.Molecule;
import org.subseq.solver.msa.WindowFinder;

/**
 * What a conserved window must be like.
 *
 * @param share of the members that must have it
 * @param length its fewest residues; 0 for a primer's length
 * @param degeneracy the most words for which its consensus may stand
 */
public record WindowSettings(double share, int length, int degeneracy) implements Serializable {
  public static final WindowSettings DEFAULT = new WindowSettings(0.9, 0, 16);

  private static final int PRIMER = 18;
  private static final int CODON = 3;

  /** Throws {@link BadInput}, with the setting's name, if one makes no sense. */
  void check(FrontEnd frontEnd) {
    if (!(share > 0 && share <= 1)) {
      throw new BadInput(
          frontEnd.say("--window-share", "The share of the members that have a window")
              + " must be above 0 and at most 1, as in 0.9 for 90%, not "
              + share);
    }
    if (length < 0) {
      throw new BadInput(
          frontEnd.say("--window-length", "The shortest window")
              + " cannot be negative, but is "
              + length);
    }
    if (degeneracy < 1) {
      throw new BadInput(
          frontEnd.say("--max-degeneracy", "The highest degeneracy")
              + " must be at least 1, not "
              + degeneracy);
    }
  }

  WindowFinder finder(Molecule molecule) {
    int usual = molecule == Molecule.DNA ? PRIMER : PRIMER / CODON;
    return WindowFinder.of(share, length > 0 ? length : usual, degeneracy);
  }
}
