package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.StreamableOperator;

public abstract class NodeModel {
  protected NodeModel(PortType[] inputs, PortType[] outputs) {}

  protected native DataTableSpec[] configure(DataTableSpec[] inputs)
      throws InvalidSettingsException;

  protected native BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context)
      throws Exception;

  protected abstract void saveSettingsTo(NodeSettingsWO settings);

  protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

  protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException;

  protected abstract void loadInternals(File directory, ExecutionMonitor monitor)
      throws IOException, CanceledExecutionException;

  protected abstract void saveInternals(File directory, ExecutionMonitor monitor)
      throws IOException, CanceledExecutionException;

  protected abstract void reset();

  protected native void onDispose();

  protected final native int getNrOutPorts();

  protected native void setInHiLiteHandler(int port, HiLiteHandler handler);

  protected native HiLiteHandler getOutHiLiteHandler(int port);

  protected final native void setWarningMessage(String message);

  public native InputPortRole[] getInputPortRoles();

  public native StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] inputs) throws InvalidSettingsException;
}
