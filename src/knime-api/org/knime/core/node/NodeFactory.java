package org.knime.core.node;

import java.io.IOException;
import org.xml.sax.SAXException;

public abstract class NodeFactory<T extends NodeModel> {
  public enum NodeType {
    Source,
    Sink,
    Manipulator
  }

  protected NodeFactory() {}

  public native void init();

  protected native NodeDescription createNodeDescription() throws SAXException, IOException;

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);

  protected abstract boolean hasDialog();
}
