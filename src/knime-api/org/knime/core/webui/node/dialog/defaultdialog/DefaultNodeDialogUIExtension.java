package org.knime.core.webui.node.dialog.defaultdialog;

public interface DefaultNodeDialogUIExtension {}
