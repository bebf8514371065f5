package org.knime.filehandling.core.connections;

public final class FSLocationUtil {
  private FSLocationUtil() {}

  public static native FSLocation createFromURL(String url);
}
