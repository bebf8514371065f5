package org.subseq.knime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.subseq.io.OutputFiles;
import org.subseq.operation.FileAccess;

/** Writes whole or not at all on KNIME's own file systems, which have only the plainest calls. */
final class WholeFile {
  private WholeFile() {}

  /** Writes beside the target, and then renames. */
  static void replace(Path target, FileAccess.Content content) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    Path draft = OutputFiles.beside(target);
    try {
      fill(draft, content);
      Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Sends the content only once it is complete, since nothing can be renamed at a URL. */
  static void upload(Path target, FileAccess.Content content) throws IOException {
    Path draft = Files.createTempFile("subseq", ".tmp");
    try {
      fill(draft, content);
      fill(target, bytes -> Files.copy(draft, bytes));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, FileAccess.Content content) throws IOException {
    try (OutputStream bytes = Files.newOutputStream(file)) {
      content.writeTo(bytes);
    }
  }
}
