package org.knime.core.node.property.hilite;

import java.util.EventListener;

public interface HiLiteListener extends EventListener {
  void hiLite(KeyEvent event);

  void unHiLite(KeyEvent event);

  void unHiLiteAll(KeyEvent event);

  default void replaceHiLite(KeyEvent event) {}
}
