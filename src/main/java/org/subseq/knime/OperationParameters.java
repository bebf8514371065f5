package org.subseq.knime;

import org.knime.node.parameters.NodeParameters;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.FileAccess;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;

/**
 * A node's settings, which only pass the user's values on to an {@link Operation}.
 *
 * <p>Workflows store a field under its name and an enum constant under its own, so neither may be
 * renamed. A new field's initial value is what older workflows get, provided that the node's own
 * class has {@code @LoadDefaultsForAbsentFields}, which is not inherited.
 */
public abstract class OperationParameters implements NodeParameters {
  protected OperationParameters() {}

  /** Returns the operation, or throws {@link BadInput}. */
  protected abstract Operation operation();

  protected Limits limits() {
    return Limits.DEFAULT;
  }

  /** Returns what opens the files that the operation names. */
  protected FileAccess files() {
    return FileAccess.LOCAL;
  }

  /** Takes the file that the user has dropped on the canvas to make this node. */
  protected void startWith(String url) {}

  /** Fills the column settings that are still empty, just as the dialog does when it opens. */
  protected void fillColumns(Inputs<Header> headers) {}

  /** Makes the other choices that suit the inputs, in a node whose user has chosen nothing yet. */
  protected void guess(Inputs<Header> headers) {}

  /**
   * Returns whether an output {@linkplain Output#keepsRowIds keeps the RowIDs}. KNIME asks that for
   * hiliting, also of a node that it has loaded and not configured.
   */
  protected boolean keepsRowIds(int output) {
    return false;
  }
}
