package org.knime.core.webui.node.dialog.defaultdialog;

import java.util.Optional;
import java.util.Set;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeSettingsService;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.node.parameters.NodeParameters;

public final class DefaultNodeDialog implements NodeDialog {
  public DefaultNodeDialog(
      SettingsType type, Class<? extends NodeParameters> parameters, OnApplyNodeModifier onApply) {}

  @Override
  public Set<SettingsType> getSettingsTypes() {
    throw new UnsupportedOperationException();
  }

  @Override
  public NodeSettingsService getNodeSettingsService() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    throw new UnsupportedOperationException();
  }
}
