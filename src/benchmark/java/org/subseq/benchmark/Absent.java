package org.subseq.benchmark;

/** A peer or a data set is not there, so its row is reported as absent. */
public final class Absent extends RuntimeException {
  public Absent(String what) {
    super(what);
  }
}
