package org.knime.core.node.context;

import java.util.Optional;
import org.knime.core.node.context.url.URLConfiguration;

public class NodeCreationConfiguration {
  private NodeCreationConfiguration() {}

  public native Optional<? extends URLConfiguration> getURLConfig();
}
