package org.subseq.knime;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.subseq.io.Header;
import org.subseq.operation.Inputs;

/**
 * A node's settings, kept so that what runs is what the dialog shows and the workflow saves.
 *
 * <p>KNIME holds a copy of its own, for the dialog and for saving. So the settings here change in
 * only two ways. They are loaded, which makes them the user's choice. Or, until that first happens,
 * they are guessed anew from the inputs, and KNIME's copy is renewed. A column that the user has
 * left empty stays so, and is filled for each use just as the dialog fills it.
 *
 * <p>Wrong values are not refused when they are loaded, because that would lose them, and
 * everything else typed into the dialog. They stop {@code configure}, with a message.
 */
final class NodeState<P extends OperationParameters> {
  private final Class<P> type;
  private volatile P parameters;
  private volatile boolean chosen;

  NodeState(Class<P> type) {
    this.type = type;
    parameters = Internals.defaults(type);
  }

  /** Returns the settings as they are saved. */
  P parameters() {
    return parameters;
  }

  /** Suits the settings to the inputs, unless the user has chosen them. */
  void guess(Inputs<Header> headers) {
    if (chosen) {
      return;
    }
    P guessed = Internals.defaults(type);
    guessed.guess(headers);
    guessed.fillColumns(headers);
    if (!saved(guessed).equals(saved(parameters))) {
      parameters = guessed;
      NodeContainer node = NodeContext.getContext().getNodeContainer();
      node.getParent().saveNodeSettingsToDefault(node.getID());
    }
  }

  /** Takes a file that was dropped on the canvas, as the user's choice. */
  void startWith(String url) {
    parameters.startWith(url);
    chosen = true;
  }

  /** Ends the guessing. KNIME loads nothing when a dialog is applied without a change. */
  void confirm() {
    chosen = true;
  }

  /** Returns the settings to use with these inputs. */
  P filled(Inputs<Header> headers) throws InvalidSettingsException {
    P copy = Internals.load(type, saved(parameters));
    copy.fillColumns(headers);
    return copy;
  }

  void save(NodeSettingsWO target) {
    Internals.save(parameters, target);
  }

  void validate(NodeSettingsRO source) throws InvalidSettingsException {
    Internals.load(type, source);
  }

  void load(NodeSettingsRO source) throws InvalidSettingsException {
    parameters = Internals.load(type, source);
    chosen = true;
  }

  private static NodeSettings saved(OperationParameters parameters) {
    NodeSettings settings = new NodeSettings("model");
    Internals.save(parameters, settings);
    return settings;
  }
}
