package org.knime.core.webui.node.dialog;

import java.util.Optional;
import java.util.Set;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.data.RpcDataService;

public interface NodeDialog {
  Set<SettingsType> getSettingsTypes();

  NodeSettingsService getNodeSettingsService();

  Optional<RpcDataService> createRpcDataService();

  default Optional<OnApplyNodeModifier> getOnApplyNodeModifier() {
    throw new UnsupportedOperationException();
  }

  interface OnApplyNodeModifier {
    void onApply(
        NativeNodeContainer node,
        NodeSettingsRO previousModel,
        NodeSettingsRO updatedModel,
        NodeSettingsRO previousView,
        NodeSettingsRO updatedView);
  }
}
