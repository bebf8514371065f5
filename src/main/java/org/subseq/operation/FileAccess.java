package org.subseq.operation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.subseq.io.BadInput;
import org.subseq.io.Failures;
import org.subseq.io.Folders;
import org.subseq.io.OutputFiles;

/** Opens the files that an operation's settings name, wherever the front end keeps them. */
public interface FileAccess {
  /** The files of this computer. */
  FileAccess LOCAL = name -> Opened.of(localPath(name), name);

  /**
   * An open file, which its reader closes.
   *
   * @param source what messages call it
   * @param bytes its size, if known, from which the time left is estimated
   */
  record Opened(InputStream stream, String source, OptionalLong bytes) {
    /** Opens a file on any file system, or throws {@link BadInput}. */
    public static Opened of(Path file, String source) {
      try {
        if (Files.isDirectory(file)) {
          throw new IOException("it is a folder; choose a file in it");
        }
        OptionalLong bytes = size(file);
        return new Opened(Files.newInputStream(file), source, bytes);
      } catch (IOException failure) {
        throw Failures.reading(source, failure);
      }
    }

    /** A pipe or a URL may have no size. */
    private static OptionalLong size(Path file) {
      try {
        long bytes = Files.size(file);
        return bytes > 0 ? OptionalLong.of(bytes) : OptionalLong.empty();
      } catch (IOException unknown) {
        return OptionalLong.empty();
      }
    }
  }

  /** Opens a file, or throws {@link BadInput}. */
  Opened open(String name);

  /**
   * Returns the files in a folder, by the names that {@link #open} takes; nothing if it is no
   * folder. By default it lies on this computer.
   */
  default Optional<List<String>> list(String name) {
    Path folder = localPath(name);
    return Files.isDirectory(folder)
        ? Optional.of(Folders.files(folder, name, "", false).stream().map(Path::toString).toList())
        : Optional.empty();
  }

  /** The bytes of a file that is being written. */
  interface Content {
    /** Writes them all, and leaves the stream open. */
    void writeTo(OutputStream bytes) throws IOException;
  }

  /**
   * Writes a file whole or not at all, by default on this computer. It is there at the latest when
   * the run has succeeded.
   *
   * @throws BadInput if it cannot be written
   */
  default void write(String name, Content content) {
    try (OutputFiles files = new OutputFiles()) {
      content.writeTo(files.create(Path.of(name)).bytes());
      files.commit();
    } catch (IOException failure) {
      throw Failures.writing(name, failure);
    }
  }

  /** Returns the path of a file on this computer, or throws {@link BadInput}. */
  static Path localPath(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException fault) {
      throw new BadInput("Cannot read " + name + ": " + fault.getReason(), fault);
    }
  }
}
