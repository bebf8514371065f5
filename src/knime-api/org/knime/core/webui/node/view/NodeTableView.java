package org.knime.core.webui.node.view;

import org.knime.core.webui.node.view.table.TableView;

public interface NodeTableView extends TableView, NodeView {}
