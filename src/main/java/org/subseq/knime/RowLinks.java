package org.subseq.knime;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;
import org.subseq.operation.Origin;
import org.subseq.operation.OutputRow;

/** A file that tells for each row of an output which input rows it comes from. */
final class RowLinks implements Closeable {
  /** In place of the number of origins: they are those of the row before, as in a large group. */
  private static final int AS_BEFORE = -1;

  private static final int END = -2;

  /** An output's row, by its number from 0 and its RowID. */
  record Link(long number, String key, List<Origin> origins) {}

  private final DataOutputStream file;

  private @Nullable List<Origin> before;

  RowLinks(Path path) throws IOException {
    file = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path)));
  }

  static void visit(Path path, Consumer<Link> visitor) throws IOException {
    try (var file = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      List<Origin> origins = List.of();
      long number = 0;
      for (int count = file.readInt(); count != END; count = file.readInt()) {
        origins = count == AS_BEFORE ? origins : new ArrayList<>();
        for (int origin = 0; origin < count; origin++) {
          origins.add(new Origin(file.readBoolean() ? Input.MAIN : Input.SECOND, text(file)));
        }
        visitor.accept(new Link(number++, text(file), origins));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // The rows of a task share one list.
  void add(String key, OutputRow row) throws IOException {
    if (row.origins() == before) {
      file.writeInt(AS_BEFORE);
    } else {
      List<Origin> origins = row.origins();
      file.writeInt(origins.size());
      for (Origin origin : origins) {
        file.writeBoolean(origin.input().equals(Input.MAIN));
        write(origin.key());
      }
    }
    write(key);
    before = row.origins();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      file.writeInt(END);
    }
  }

  private void write(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    file.writeInt(bytes.length);
    file.write(bytes);
  }

  private static String text(DataInputStream file) throws IOException {
    return new String(file.readNBytes(file.readInt()), StandardCharsets.UTF_8);
  }
}
