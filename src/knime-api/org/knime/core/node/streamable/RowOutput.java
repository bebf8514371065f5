package org.knime.core.node.streamable;

import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;

public abstract class RowOutput extends PortOutput {
  public abstract void push(DataRow row) throws InterruptedException;

  public native void setFully(BufferedDataTable table) throws InterruptedException;

  public abstract void close() throws InterruptedException;
}
