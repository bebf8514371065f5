package org.subseq.knime;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeAndVariableSettingsRO;
import org.knime.core.webui.node.dialog.NodeAndVariableSettingsWO;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.NodeSettingsService;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialogUIExtension;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.subseq.io.Failures;
import org.subseq.operation.FileAccess;

/**
 * The calls to types that KNIME marks as internal, which its own nodes use too. If a later KNIME
 * moves them, this is the place to follow.
 */
public final class Internals {
  private Internals() {}

  /** A factory whose dialog is generated from a parameters class. */
  abstract static class DialogFactory extends ConfigurableNodeFactory<NodeModel>
      implements NodeDialogFactory {
    DialogFactory() {
      super(/* lazyInitialization= */ true);
    }

    protected abstract Class<? extends NodeParameters> parameters();

    @Override
    public final NodeDialog createNodeDialog() {
      return new Dialog(
          new DefaultNodeDialog(
              SettingsType.MODEL,
              parameters(),
              (node, modelBefore, model, viewBefore, view) ->
                  ((OperationModel) node.getNodeModel()).confirm()),
          parameters());
    }

    /** Gives the classic interface its tab of flow variables. */
    @Override
    protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
      return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }

    @Override
    @SuppressWarnings("removal") // KNIME still requires it.
    protected final boolean hasDialog() {
      return true;
    }
  }

  /** KNIME's generated dialog, whose Apply also takes {@link BlankNumbers}. */
  private record Dialog(NodeDialog generated, Class<? extends NodeParameters> parameters)
      implements NodeDialog, DefaultNodeDialogUIExtension {
    @Override
    public Set<SettingsType> getSettingsTypes() {
      return generated.getSettingsTypes();
    }

    @Override
    public NodeSettingsService getNodeSettingsService() {
      return new DialogService(generated.getNodeSettingsService(), parameters);
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
      return generated.createRpcDataService();
    }

    @Override
    public Optional<OnApplyNodeModifier> getOnApplyNodeModifier() {
      return generated.getOnApplyNodeModifier();
    }
  }

  private record DialogService(
      NodeSettingsService generated, Class<? extends NodeParameters> parameters)
      implements NodeSettingsService {
    @Override
    public String fromNodeSettings(
        Map<SettingsType, NodeAndVariableSettingsRO> settings, PortObjectSpec[] specs) {
      return generated.fromNodeSettings(settings, specs);
    }

    @Override
    public void toNodeSettings(
        String applied,
        Map<SettingsType, NodeAndVariableSettingsRO> previous,
        Map<SettingsType, NodeAndVariableSettingsWO> settings)
        throws InvalidSettingsException {
      generated.toNodeSettings(BlankNumbers.fill(applied, parameters), previous, settings);
    }

    @Override
    public void validateNodeSettingsAndVariables(
        Map<SettingsType, NodeAndVariableSettingsRO> settings) throws InvalidSettingsException {
      generated.validateNodeSettingsAndVariables(settings);
    }

    @Override
    public void deactivate() {
      generated.deactivate();
    }
  }

  /** Settings that start with a file to read, on any of KNIME's file systems. */
  public abstract static class SequenceFileParameters extends OperationParameters {
    @Widget(
        title = "Sequence file",
        description =
            "A FASTA, GenBank or GRIMM/UniMoG file, plain or packed (gzip, bzip2, xz). A file in the workflow's data folder (<i>Embedded data</i>) travels with the workflow.")
    @FileReaderWidget
    FileSelection file = new FileSelection(new FSLocation("LOCAL", ""));

    protected SequenceFileParameters() {}

    /** Returns the chosen file, as {@link #files} knows it. */
    protected final List<String> fileNames() {
      return TextField.entries(file.getFSLocation().getPath());
    }

    @Override
    protected final FileAccess files() {
      return name -> open(file.getFSLocation());
    }
  }

  /** Opens a file, whose file system stays connected until the stream is closed. */
  private static FileAccess.Opened open(FSLocation location) {
    FSPathProviderFactory system = FSPathProviderFactory.newFactory(Optional.empty(), location);
    try {
      FSPathProvider provider = system.create(location);
      FileAccess.Opened file = FileAccess.Opened.of(provider.getPath(), location.getPath());
      InputStream stream =
          new FilterInputStream(file.stream()) {
            @Override
            public void close() throws IOException {
              try (system;
                  provider) {
                super.close();
              }
            }
          };
      return new FileAccess.Opened(stream, file.source(), file.bytes());
    } catch (RuntimeException failure) {
      try (system) {
        throw failure;
      } catch (IOException second) {
        throw Failures.reading(location.getPath(), second);
      }
    }
  }

  static <P extends NodeParameters> P defaults(Class<P> type) {
    return NodeParametersUtil.createSettings(type);
  }

  static <P extends NodeParameters> P load(Class<P> type, NodeSettingsRO settings)
      throws InvalidSettingsException {
    return NodeParametersUtil.loadSettings(settings, type);
  }

  static void save(NodeParameters parameters, NodeSettingsWO settings) {
    NodeParametersUtil.saveSettings(parameters.getClass(), parameters, settings);
  }
}
