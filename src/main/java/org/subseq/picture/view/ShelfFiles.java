package org.subseq.picture.view;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Shelves of parts in a folder. Each has a file of the parts, and one of where each ends, in 8
 * bytes. Saved workflows hold them, so what they contain may only grow.
 */
public final class ShelfFiles implements Closeable {
  private static final String DATA = ".json";
  private static final String INDEX = ".index";

  private static final class Shelf {
    final OutputStream data;
    final DataOutputStream index;
    long length;

    Shelf(Path folder, String name) throws IOException {
      data = create(folder.resolve(name + DATA));
      index = new DataOutputStream(create(folder.resolve(name + INDEX)));
    }

    private static OutputStream create(Path file) throws IOException {
      return new BufferedOutputStream(Files.newOutputStream(file));
    }
  }

  private final Path folder;
  private final Map<String, Shelf> shelves = new HashMap<>();

  /** Starts to write in a folder, which is made if need be. */
  public ShelfFiles(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  /** Returns a part, if the folder has it. */
  public static Optional<String> read(Path folder, String shelf, long number) throws IOException {
    if (!shelf.matches("[a-z0-9-]+") || !Files.exists(folder.resolve(shelf + INDEX))) {
      return Optional.empty();
    }
    try (var index = new RandomAccessFile(folder.resolve(shelf + INDEX).toFile(), "r");
        var data = new RandomAccessFile(folder.resolve(shelf + DATA).toFile(), "r")) {
      if (number < 0 || number >= index.length() / Long.BYTES) {
        return Optional.empty();
      }
      index.seek(Math.max(0, number - 1) * Long.BYTES);
      long start = number == 0 ? 0 : index.readLong();
      long end = index.readLong();
      if (start < 0 || end < start || end > data.length()) {
        throw new IOException("The stored rows are damaged");
      }
      byte[] bytes = new byte[Math.toIntExact(end - start)];
      data.seek(start);
      data.readFully(bytes);
      return Optional.of(new String(bytes, StandardCharsets.UTF_8));
    }
  }

  /** Adds a shelf's next part. */
  public void add(String name, String json) throws IOException {
    Shelf shelf = shelves.get(name);
    if (shelf == null) {
      shelf = new Shelf(folder, name);
      shelves.put(name, shelf);
    }
    byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
    shelf.data.write(bytes);
    shelf.length += bytes.length;
    shelf.index.writeLong(shelf.length);
  }

  @Override
  public void close() throws IOException {
    for (Shelf shelf : shelves.values()) {
      try (shelf.index) {
        shelf.data.close();
      }
    }
  }
}
