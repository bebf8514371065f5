package org.subseq.operation;

import java.io.Serializable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;

/**
 * One problem with its settings, as plain data: a record that holds no table, file or thread, and
 * never changes. Since {@code Optional} cannot be serialised, a setting that was not given is null.
 */
public interface Operation extends Serializable {
  /**
   * Checks every setting against the inputs' columns, before any row is read.
   *
   * @throws BadInput with a message that says what to change
   */
  Plan<?> plan(Inputs<Header> headers, FrontEnd frontEnd);
}
