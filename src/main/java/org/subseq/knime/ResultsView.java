package org.subseq.knime;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;
import org.subseq.picture.view.ViewerPage;

/** A node's view. It has no settings, and nothing to apply. */
class ResultsView implements NodeView {
  /** The view of a node with an input, whose changes of hiliting KNIME then tells the page of. */
  static final class OfTable extends ResultsView implements NodeTableView {
    OfTable(ViewService service) {
      super(service);
    }

    @Override
    public int getPortIndex() {
      return 0;
    }
  }

  private final ViewService service;

  ResultsView(ViewService service) {
    this.service = service;
  }

  @Override
  public Page getPage() {
    Page.StringSupplier page = ViewerPage::ofNode;
    return Page.create().fromString(page).relativePath("index.html");
  }

  /** KNIME asks for this whenever it shows a view; the viewer fetches all that it needs itself. */
  @Override
  @SuppressWarnings("unchecked") // KNIME declares the type, but only serialises the value.
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.of(InitialDataService.builder(() -> (D) "Subseq").build());
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.of(RpcDataService.builder(service).build());
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return Optional.empty();
  }

  @Override
  public void validateSettings(NodeSettingsRO settings) {}

  @Override
  public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
