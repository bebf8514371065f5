package org.subseq.picture;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.sequence.SequenceFormat;

/**
 * The scenes of one table's rows, in a folder, from which each is read when it is asked for.
 *
 * <p>One file holds the sequences and the scenes: a row's key, the scene's kind and version, and
 * what it wrote. The other holds where each scene starts, in 8 bytes. A folder without these files
 * is an empty store, as that of a workflow which was saved before scenes were.
 */
public final class SceneStore {
  // The number is the version of the files' layout, and of the sequences' format.
  static final String DATA = "data-1";
  static final String INDEX = "index-1";

  private interface Reading<T> {
    T from(DataInputStream bytes) throws IOException;
  }

  private final Path folder;
  private final List<SceneKind> kinds;
  private @Nullable Map<String, Long> numbers;

  /** Opens the store in a folder, for reading scenes of these kinds. */
  public SceneStore(Path folder, List<SceneKind> kinds) {
    this.folder = folder;
    this.kinds = kinds;
  }

  /** Returns the number of scenes. */
  public long size() throws IOException {
    return Files.exists(folder.resolve(INDEX)) ? Files.size(folder.resolve(INDEX)) / Long.BYTES : 0;
  }

  /** Returns the key of a scene's row. Scenes count from 0, in the order of their rows. */
  public String key(long number) throws IOException {
    return read(DATA, start(number), bytes -> input(bytes).text());
  }

  /** Returns a scene, or nothing if it is of another kind or of a later version. */
  public Optional<Scene> scene(long number) throws IOException {
    return read(DATA, start(number), bytes -> scene(input(bytes)));
  }

  /** Returns the scene of a row, if it has one. The first call reads all keys into memory. */
  public synchronized Optional<Scene> find(String key) throws IOException {
    if (numbers == null) {
      Map<String, Long> all = new HashMap<>();
      for (long number = size() - 1; number >= 0; number--) {
        all.put(key(number), number);
      }
      numbers = all;
    }
    Long number = numbers.get(key);
    return number == null ? Optional.empty() : scene(number);
  }

  private Optional<Scene> scene(SceneInput input) throws IOException {
    input.text();
    String name = input.text();
    long version = input.number();
    for (SceneKind kind : kinds) {
      if (kind.name().equals(name) && version <= kind.version()) {
        return Optional.of(kind.reader().read(input, (int) version));
      }
    }
    return Optional.empty();
  }

  private long start(long number) throws IOException {
    return read(INDEX, number * Long.BYTES, DataInputStream::readLong);
  }

  private SceneInput input(DataInputStream bytes) {
    return new SceneInput(bytes, offset -> read(DATA, offset, SequenceFormat::read));
  }

  private <T> T read(String file, long offset, Reading<T> reading) throws IOException {
    try (InputStream stream = Files.newInputStream(folder.resolve(file))) {
      stream.skipNBytes(offset);
      return reading.from(new DataInputStream(new BufferedInputStream(stream)));
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException nonsense) {
      throw new IOException("The stored scenes are damaged", nonsense);
    }
  }
}
