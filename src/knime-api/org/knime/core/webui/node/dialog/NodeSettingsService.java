package org.knime.core.webui.node.dialog;

import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeSettingsService {
  String fromNodeSettings(
      Map<SettingsType, NodeAndVariableSettingsRO> settings, PortObjectSpec[] specs);

  void toNodeSettings(
      String text,
      Map<SettingsType, NodeAndVariableSettingsRO> previous,
      Map<SettingsType, NodeAndVariableSettingsWO> settings)
      throws InvalidSettingsException;

  default void validateNodeSettingsAndVariables(
      Map<SettingsType, NodeAndVariableSettingsRO> settings) throws InvalidSettingsException {}

  default void deactivate() {}
}
