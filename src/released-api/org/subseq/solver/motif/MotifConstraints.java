package org.subseq.solver.motif;

import java.util.List;

public record MotifConstraints(
    List<Motif> included,
    List<Motif> excluded,
    List<Motif> includedSubsequences,
    List<Motif> excludedSubsequences,
    boolean ordered,
    boolean unbroken) {
  public static final MotifConstraints NONE = null;

  public MotifConstraints exclude(Motif... motifs) {
    throw new AssertionError();
  }

  public MotifConstraints excludeSubsequence(Motif... motifs) {
    throw new AssertionError();
  }

  public MotifConstraints include(Motif... motifs) {
    throw new AssertionError();
  }

  public MotifConstraints includeSubsequence(Motif... motifs) {
    throw new AssertionError();
  }

  public MotifConstraints withOrdered(boolean inOrder) {
    throw new AssertionError();
  }

  public MotifConstraints withUnbroken(boolean intact) {
    throw new AssertionError();
  }
}
