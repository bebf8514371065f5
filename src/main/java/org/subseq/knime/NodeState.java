package org.subseq.knime;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.subseq.io.Header;
import org.subseq.operation.Inputs;

/**
 * A node's parameters.
 *
 * <p>Wrong values are not refused when they are loaded, because that would lose them, and
 * everything else typed into the dialog. They stop {@code configure}, with a message.
 */
final class NodeState<P extends OperationParameters> {
  private final Class<P> type;
  private P parameters;
  private boolean fresh = true;

  NodeState(Class<P> type) {
    this.type = type;
    parameters = Internals.defaults(type);
  }

  P parameters() {
    return parameters;
  }

  P configure(Inputs<Header> headers) {
    if (fresh) {
      parameters = Internals.defaults(type);
      parameters.guess(headers);
    }
    return forRun(headers);
  }

  P forRun(Inputs<Header> headers) {
    parameters.fillColumns(headers);
    return parameters;
  }

  void save(NodeSettingsWO target) {
    Internals.save(parameters, target);
  }

  void validate(NodeSettingsRO source) throws InvalidSettingsException {
    Internals.load(type, source);
  }

  void load(NodeSettingsRO source) throws InvalidSettingsException {
    parameters = Internals.load(type, source);
    fresh = false;
  }
}
