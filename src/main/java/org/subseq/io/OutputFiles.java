package org.subseq.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Writes files whole or not at all.
 *
 * <p>While the work runs, the bytes go to a file that has no name, so that even a killed process
 * leaves nothing behind. {@link #commit} copies every file beside its target, and only then renames
 * them. A device, a pipe or a descriptor such as {@code /dev/fd/3} cannot be replaced, and is
 * written directly.
 */
public final class OutputFiles implements AutoCloseable {
  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");
  private static final int MOST_LINKS = 40;

  /** Where the bytes of one output end up. */
  private sealed interface Target {}

  private record Replaced(Path file, Path copy) implements Target {}

  private record Appended(OutputStream stream) implements Target {}

  private record Direct() implements Target {}

  /** One output, which is written as bytes or as text. */
  public static final class Draft {
    private final String name;
    private final Target target;
    private final FileChannel channel;
    private Flushable buffer = () -> {};

    private Draft(String name, Target target, FileChannel channel) {
      this.name = name;
      this.target = target;
      this.channel = channel;
    }

    /** Returns a stream without a buffer, which must be left open. */
    public OutputStream bytes() {
      return Channels.newOutputStream(channel);
    }

    /** Returns a writer of UTF-8, which the commit flushes. */
    public Writer text() {
      Writer writer =
          new BufferedWriter(new OutputStreamWriter(bytes(), StandardCharsets.UTF_8), 1 << 16);
      buffer = writer;
      return writer;
    }
  }

  private interface Step {
    void take(Draft draft) throws IOException;
  }

  private final List<Draft> drafts = new ArrayList<>();

  /** Starts a file, or throws {@link BadInput} at once if it cannot be written. */
  public Draft create(Path file) {
    try {
      Path target = followed(file);
      boolean exists = Files.exists(target);
      if (Files.isDirectory(target) || (exists && !isWritable(target))) {
        String reason = Files.isDirectory(target) ? "it is a folder" : "it is read-only";
        throw new FileSystemException(file.toString(), null, reason);
      }
      if (isDescriptor(target) || (exists && !Files.isRegularFile(target))) {
        return add(file.toString(), new Direct(), FileChannel.open(target, WRITE, APPEND));
      }
      if (drafts.stream().anyMatch(d -> d.target instanceof Replaced r && r.file.equals(target))) {
        throw new BadInput(file + " is named for two outputs; give each its own file");
      }
      return add(file.toString(), new Replaced(target, beside(target)), nameless(beside(target)));
    } catch (IOException failure) {
      throw Failures.writing(file.toString(), failure);
    }
  }

  /** Starts an output that the commit adds to a stream, after all that is in it by then. */
  public Draft append(OutputStream stream, String name) {
    Path temporary = beside(Path.of(System.getProperty("java.io.tmpdir"), "any"));
    try {
      return add(name, new Appended(stream), nameless(temporary));
    } catch (IOException failure) {
      throw Failures.writing("a temporary file in " + temporary.getParent(), failure);
    }
  }

  /** Puts every file in its place, or throws {@link BadInput} and leaves the earlier ones. */
  public void commit() {
    forEach(
        draft -> {
          draft.buffer.flush();
          if (draft.target instanceof Replaced replaced) {
            copy(draft.channel, replaced);
          }
        });
    forEach(
        draft -> {
          if (draft.target instanceof Appended appended) {
            Channels.newInputStream(draft.channel.position(0)).transferTo(appended.stream);
            appended.stream.flush();
          }
        });
    forEach(
        draft -> {
          if (draft.target instanceof Replaced replaced) {
            Files.move(replaced.copy, replaced.file, StandardCopyOption.ATOMIC_MOVE);
          }
        });
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    forEach(
        draft -> {
          draft.channel.close();
          if (draft.target instanceof Replaced replaced) {
            Files.deleteIfExists(replaced.copy);
          }
        });
  }

  /** Returns an unused name in the same folder. */
  public static Path beside(Path target) {
    return target.resolveSibling(".subseq-" + UUID.randomUUID() + ".tmp");
  }

  private Draft add(String name, Target target, FileChannel channel) {
    Draft draft = new Draft(name, target, channel);
    drafts.add(draft);
    return draft;
  }

  private void forEach(Step step) {
    for (Draft draft : drafts) {
      try {
        step.take(draft);
      } catch (IOException failure) {
        throw Failures.writing(draft.name, failure);
      }
    }
  }

  /**
   * Follows links as the system does, up to a file that need not exist or up to a descriptor. A
   * {@code ..} after a link leads to the parent of the link's target.
   */
  private static Path followed(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = path.getParent();
      path = folder == null ? path : folder.toRealPath().resolve(path.getFileName());
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(file.toString(), null, "its links lead in a circle");
  }

  private static boolean isDescriptor(Path path) {
    return DESCRIPTORS.matcher(String.valueOf(path.getParent())).matches();
  }

  /** A descriptor that the shell has not opened for writing may be one of Java's own files. */
  private static boolean isWritable(Path path) throws IOException {
    return isDescriptor(path)
        ? Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE)
        : Files.isWritable(path);
  }

  private static FileChannel nameless(Path unused) throws IOException {
    return FileChannel.open(unused, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
  }

  private static void copy(FileChannel draft, Replaced target) throws IOException {
    target.copy.toFile().deleteOnExit();
    try (FileChannel copy = FileChannel.open(target.copy, CREATE_NEW, WRITE)) {
      PosixFileAttributeView earlier =
          Files.getFileAttributeView(target.file, PosixFileAttributeView.class);
      if (earlier != null && Files.exists(target.file)) {
        Files.setPosixFilePermissions(target.copy, earlier.readAttributes().permissions());
      }
      long size = draft.size();
      for (long done = 0; done < size; ) {
        done += draft.transferTo(done, size - done, copy);
      }
      copy.force(true);
    }
  }
}
