package org.knime.core.util;

import java.io.File;
import java.io.IOException;

public final class FileUtil {
  private FileUtil() {}

  public static native File createTempDir(String prefix) throws IOException;

  public static native void copyDir(File source, File target) throws IOException;

  public static native boolean deleteRecursively(File folder);
}
