package org.subseq.knime;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileWriterWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FolderSelectionWidget;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationUtil;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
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

  /** The choice of a file or a folder to read, on any of KNIME's file systems. */
  public abstract static class InputFileParameters extends OperationParameters {
    @Widget(
        title = "Read",
        description = "For a folder, a column <i>file</i> names the file of each row.")
    @ValueSwitchWidget
    @ValueReference(SequenceFileParameters.InFolder.class)
    @Layout(SequenceFileParameters.Files.class)
    SequenceFileParameters.Source source = SequenceFileParameters.Source.FILE;

    @Widget(
        title = "Sequence file",
        description =
            "Its content tells the format. It may be packed (gzip, bzip2, xz). A file in the workflow's data folder (<i>Embedded data</i>) travels with the workflow.")
    @FileReaderWidget
    @Effect(predicate = SequenceFileParameters.InFolder.class, type = Effect.EffectType.HIDE)
    @Layout(SequenceFileParameters.Files.class)
    FileSelection file = new FileSelection(new FSLocation("LOCAL", ""));

    @Widget(
        title = "Folder",
        description = "Its files are read in the order of their names, and may differ in format.")
    @FolderSelectionWidget
    @Effect(predicate = SequenceFileParameters.InFolder.class, type = Effect.EffectType.SHOW)
    @Layout(SequenceFileParameters.Files.class)
    FileSelection folder = new FileSelection(new FSLocation("LOCAL", ""));

    InputFileParameters() {}

    @Override
    protected void startWith(String url) {
      file = new FileSelection(FSLocationUtil.createFromURL(url));
    }

    final String chosenName() {
      return chosen().getPath();
    }

    /** Returns what some work makes of the chosen path, while its file system is connected. */
    final <T> T atChosen(Function<Path, T> work) {
      try (FSPathProviderFactory system =
              FSPathProviderFactory.newFactory(Optional.empty(), chosen());
          FSPathProvider provider = system.create(chosen())) {
        return work.apply(provider.getPath());
      } catch (IOException failure) {
        throw Failures.reading(chosenName(), failure);
      }
    }

    /** Opens a file at or below the chosen path; messages call it {@code name}. */
    final FileAccess.Opened openChosen(UnaryOperator<Path> which, String name) {
      return open(chosen(), which, name);
    }

    private FSLocation chosen() {
      return (source == SequenceFileParameters.Source.FOLDER ? folder : file).getFSLocation();
    }
  }

  /** Opens a file, whose file system stays connected until the stream is closed. */
  private static FileAccess.Opened open(
      FSLocation location, UnaryOperator<Path> which, String name) {
    FSPathProviderFactory system = FSPathProviderFactory.newFactory(Optional.empty(), location);
    try {
      FSPathProvider provider = system.create(location);
      FileAccess.Opened file = FileAccess.Opened.of(which.apply(provider.getPath()), name);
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

  /** Settings that start with a file to write, on any of KNIME's file systems. */
  public abstract static class OutputFileParameters extends OperationParameters {
    /** The dialog's first part. */
    @Section(title = "File")
    public interface OutputFile {}

    @Widget(
        title = "File to write",
        description = "Its folder must exist. A file whose name ends in <tt>.gz</tt> is packed.")
    @FileWriterWidget
    @Layout(OutputFile.class)
    FileSelection file = new FileSelection(new FSLocation("LOCAL", ""));

    @Widget(
        title = "Replace the file if it exists",
        description = "The earlier file stays as it is until the new one is complete.")
    @Layout(OutputFile.class)
    boolean overwrite;

    protected OutputFileParameters() {}

    /** Returns the chosen file, as {@link #files} knows it. */
    protected final String fileName() {
      return TextField.text(file.getFSLocation().getPath());
    }

    @Override
    protected final FileAccess files() {
      return new FileAccess() {
        @Override
        public Opened open(String name) {
          return LOCAL.open(name);
        }

        @Override
        public void write(String name, Content content) {
          Internals.write(file.getFSLocation(), overwrite, content);
        }
      };
    }
  }

  private static void write(FSLocation location, boolean overwrite, FileAccess.Content content) {
    try (FSPathProviderFactory system =
            FSPathProviderFactory.newFactory(Optional.empty(), location);
        FSPathProvider provider = system.create(location)) {
      Path target = provider.getPath();
      if (!overwrite && Files.isRegularFile(target)) {
        throw new IOException(
            "it exists; choose another, or tick \"Replace the file if it exists\"");
      }
      switch (location.getFileSystemCategory()) {
        case "LOCAL" -> FileAccess.LOCAL.write(target.toAbsolutePath().toString(), content);
        case "CUSTOM_URL" -> WholeFile.upload(target, content);
        default -> WholeFile.replace(target, content);
      }
    } catch (IOException failure) {
      throw Failures.writing(location.getPath(), failure);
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
