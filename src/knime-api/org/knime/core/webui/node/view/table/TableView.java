package org.knime.core.webui.node.view.table;

public interface TableView {
  int getPortIndex();
}
