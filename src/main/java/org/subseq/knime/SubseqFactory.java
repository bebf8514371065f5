package org.subseq.knime;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.ViewDescription;

/**
 * A node that runs an operation, with table ports, a generated dialog and description, and a view
 * of its results.
 */
public abstract class SubseqFactory extends Internals.DialogFactory
    implements NodeViewFactory<NodeModel> {
  private static final String VIEW =
      "Lists the rows to sort, filter and search, and draws each result from an overview down to its letters. Figures save as SVG and PNG. Selected rows are hilited in the output, and their sequences in the input.";

  private final Class<? extends OperationParameters> parameters;

  protected SubseqFactory(Class<? extends OperationParameters> parameters) {
    this.parameters = parameters;
    init();
  }

  protected abstract About about();

  /** Returns the inputs, the main one first. */
  protected abstract List<InputPort> inputs();

  /** Returns a port for each output of the operation's plan, in that order. */
  protected abstract List<Port> outputs();

  /** Returns what gives the node its colour. */
  protected NodeType kind() {
    return inputs().isEmpty() ? NodeType.Source : NodeType.Manipulator;
  }

  /** Returns XHTML that follows the node's own text. */
  protected String closingText() {
    return "";
  }

  @Override
  protected final Class<? extends OperationParameters> parameters() {
    return parameters;
  }

  @Override
  protected final NodeDescription createNodeDescription() {
    About about = about();
    return DefaultNodeDescriptionUtil.createNodeDescription(
        about.name(),
        "/icons/" + about.icon() + ".png",
        inputs().stream().map(InputPort::describe).toList(),
        outputs().stream().map(Port::describe).toList(),
        about.summary(),
        about.text() + closingText(),
        List.of(),
        parameters,
        List.of(new ViewDescription("Results", VIEW)),
        kind(),
        Stream.concat(about.keywords().stream(), Stream.of("Subseq", "bioinformatics")).toList(),
        null);
  }

  @Override
  protected final NodeModel createNodeModel(NodeCreationConfiguration configuration) {
    OperationModel model = new OperationModel(inputs(), outputs().size(), parameters);
    configuration.getURLConfig().ifPresent(file -> model.startWith(file.getUrl().toString()));
    return model;
  }

  @Override
  protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    return Optional.empty();
  }

  @Override
  public final org.knime.core.webui.node.view.NodeView createNodeView(NodeModel model) {
    return ((OperationModel) model).view();
  }

  /** KNIME wants it to match the description, though the view is none of Swing's. */
  @Override
  protected final int getNrNodeViews() {
    return 1;
  }

  @Override
  @SuppressWarnings("removal") // KNIME still requires it.
  public final NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    throw new UnsupportedOperationException("Open the results with \"Open view\"");
  }
}
