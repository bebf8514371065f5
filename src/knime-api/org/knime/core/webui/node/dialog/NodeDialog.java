package org.knime.core.webui.node.dialog;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.workflow.NativeNodeContainer;

public interface NodeDialog {
  interface OnApplyNodeModifier {
    void onApply(
        NativeNodeContainer node,
        NodeSettingsRO previousModel,
        NodeSettingsRO updatedModel,
        NodeSettingsRO previousView,
        NodeSettingsRO updatedView);
  }
}
