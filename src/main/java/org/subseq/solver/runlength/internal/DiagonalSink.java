package org.subseq.solver.runlength.internal;

/** Receives the stretches of a common subsequence that are consecutive in both sequences. */
public interface DiagonalSink {
  void add(long row, long column, long length);
}
