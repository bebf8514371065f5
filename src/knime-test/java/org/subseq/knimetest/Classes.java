package org.subseq.knimetest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;

/** Finds compiled classes. */
final class Classes {
  private Classes() {}

  /** A new instance of a class of Subseq's bundle, or of the fragment in trial/. */
  static Object inSubseq(String name) throws ReflectiveOperationException {
    return Platform.getBundle("org.subseq").loadClass(name).getConstructor().newInstance();
  }

  /** The binary names of the classes under a folder, or under the root of an opened jar. */
  static List<String> in(Path root) throws IOException {
    try (var files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
          .map(name -> name.replaceAll("\\.class$", "").replaceAll("[/\\\\]", "."))
          .sorted()
          .toList();
    }
  }
}
