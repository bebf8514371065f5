package org.subseq.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.subseq.io.BadInput;
import org.subseq.io.Failures;
import org.subseq.io.Folders;
import org.subseq.operation.FileAccess;

/**
 * The files that all machines reach, on any file system that Hadoop knows.
 *
 * @param folder the driver's working folder, from which relative names count everywhere
 * @param inputs the names of files that must not be replaced
 */
record SharedFiles(SerializableConfiguration hadoop, String folder, List<String> inputs)
    implements FileAccess, Serializable {

  static SharedFiles of(SparkSession spark, List<String> inputs) {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    try {
      String folder = FileSystem.get(hadoop).makeQualified(new Path(".")).toString();
      return new SharedFiles(new SerializableConfiguration(hadoop), folder, inputs);
    } catch (IOException failure) {
      throw Failures.reading("Spark's default file system", failure);
    }
  }

  /** Returns the path that a name means on every machine. */
  Path path(String name) throws IOException {
    if (name.equals("-")) {
      throw new IOException("Spark has no standard input or output; name a file");
    }
    try {
      boolean isUri = name.matches("(?s)[A-Za-z][\\w+.-]*:/.*");
      // Hadoop would take whatever precedes a colon for a scheme.
      return new Path(
          new Path(folder),
          isUri ? new Path(name) : new Path(null, null, name.startsWith("/") ? name : "./" + name));
    } catch (IllegalArgumentException fault) {
      throw new IOException("it is not a file's name", fault);
    }
  }

  FileSystem system(Path path) throws IOException {
    return path.getFileSystem(hadoop.value());
  }

  /** Returns a hidden name beside a path, under which it can be written. */
  static Path draftOf(Path path) {
    return new Path(path.getParent(), ".subseq-" + UUID.randomUUID());
  }

  @Override
  public Opened open(String name) {
    try {
      Path path = path(name);
      if (isLocal(path)) {
        return Opened.of(local(path), name);
      }
      FileStatus status = system(path).getFileStatus(path);
      if (status.isDirectory()) {
        throw new IOException("it is a folder; choose a file in it");
      }
      return new Opened(system(path).open(path), name, OptionalLong.of(status.getLen()));
    } catch (FileNotFoundException absent) {
      throw Failures.reading(name, new NoSuchFileException(name));
    } catch (IOException failure) {
      throw Failures.reading(name, failure);
    }
  }

  @Override
  public Optional<List<String>> list(String name) {
    try {
      Path path = path(name);
      if (!system(path).getFileStatus(path).isDirectory()) {
        return Optional.empty();
      }
      List<String> files =
          Stream.of(system(path).listStatus(path))
              .filter(FileStatus::isFile)
              .map(file -> file.getPath().getName())
              .filter(Folders::isShown)
              .sorted()
              .map(file -> name.replaceFirst("/*$", "/") + file)
              .toList();
      if (files.isEmpty()) {
        throw new IOException("the folder holds no file");
      }
      return Optional.of(files);
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    } catch (IOException failure) {
      throw Failures.reading(name, failure);
    }
  }

  @Override
  public void write(String name, Content content) {
    try {
      Path path = path(name);
      for (String input : inputs) {
        if (isSame(path(input), path)) {
          throw new BadInput(name + " is an input, and would be lost; choose another output file");
        }
      }
      if (isLocal(path)) {
        LOCAL.write(local(path).toString(), content);
      } else {
        replace(path, content);
      }
    } catch (IOException failure) {
      throw Failures.writing(name, failure);
    }
  }

  private void replace(Path path, Content content) throws IOException {
    FileSystem system = system(path);
    if (system.exists(path) && system.getFileStatus(path).isDirectory()) {
      throw new IOException("it is a folder");
    }
    Path draft = draftOf(path);
    try {
      try (OutputStream bytes = system.create(draft)) {
        content.writeTo(bytes);
      }
      // Not every file system renames onto a file.
      system.delete(path, false);
      if (!system.rename(draft, path)) {
        throw new IOException("the finished file could not be given this name");
      }
    } finally {
      system.delete(draft, false);
    }
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    boolean here =
        isLocal(one) && isLocal(other) && Files.exists(local(one)) && Files.exists(local(other));
    return here ? Files.isSameFile(local(one), local(other)) : one.equals(other);
  }

  /** Hadoop's own local files come with checksum files beside them. */
  private static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  private static java.nio.file.Path local(Path path) {
    return FileAccess.localPath(path.toUri().getPath());
  }
}
