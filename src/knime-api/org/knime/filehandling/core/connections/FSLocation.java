package org.knime.filehandling.core.connections;

public final class FSLocation implements FSLocationSpec {
  public FSLocation(String category, String path) {}

  public native String getFileSystemCategory();

  public native String getPath();
}
