package org.subseq.operation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The role of an input table. An operation declares any others that it takes as constants. */
public record Input(String name) implements Serializable {
  /** The table that is worked on. Only this one streams. */
  public static final Input MAIN = new Input("input");

  /** The table that the main one is compared with. */
  public static final Input SECOND = new Input("second");

  // Written out, since Java generates a record's own at their first use, in every command's start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Input input && name.equals(input.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
