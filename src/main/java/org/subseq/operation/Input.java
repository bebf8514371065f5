package org.subseq.operation;

import java.io.Serializable;

/** The role of an input table. An operation declares any others that it takes as constants. */
public record Input(String name) implements Serializable {
  /** The table that is worked on. Only this one streams. */
  public static final Input MAIN = new Input("input");

  /** The table that the main one is compared with. */
  public static final Input SECOND = new Input("second");
}
