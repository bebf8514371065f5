package org.subseq.knime;

import org.knime.node.impl.description.PortDescription;

/** The words that the node's description has for a table port. */
public record Port(String name, String description) {
  PortDescription describe() {
    return PortDescription.fixedPort(name, description);
  }
}
