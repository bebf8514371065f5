package org.subseq.solver.msa.internal;

import org.subseq.solver.internal.posterior.ResidueWeights;

/** A member or a profile, ready to be compared with another. */
public record Track(AnchoredSequence sequence, ResidueWeights weights) {
  public static Track of(AnchoredSequence member, ResidueCodes codes) {
    return new Track(member, codes.weigh(member.residues()));
  }

  public int length() {
    return sequence.length();
  }
}
