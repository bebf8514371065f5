package org.subseq.spark;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import scala.Tuple2;

/**
 * Numbered bytes in a temporary file, until the task ends. A source pushes its tasks and Spark
 * pulls them, so in between a table of any length must wait somewhere.
 */
final class Spool {
  private final FileChannel file;
  private final DataOutputStream end;
  private long entries;
  private long bytes;

  Spool() throws IOException {
    file = FileChannel.open(Files.createTempFile("subseq", ".tasks"), READ, WRITE, DELETE_ON_CLOSE);
    end = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
  }

  void add(long number, byte[] entry) {
    try {
      end.writeLong(number);
      end.writeInt(entry.length);
      end.write(entry);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    entries++;
    bytes += entry.length;
  }

  long bytes() {
    return bytes;
  }

  /** Returns the given entry, and then those that were added. */
  Iterator<Tuple2<Long, byte[]>> after(Tuple2<Long, byte[]> first) throws IOException {
    end.flush();
    DataInputStream start =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
    return LongStream.rangeClosed(0, entries)
        .mapToObj(at -> at == 0 ? first : read(start))
        .iterator();
  }

  private static Tuple2<Long, byte[]> read(DataInputStream entries) {
    try {
      return new Tuple2<>(entries.readLong(), entries.readNBytes(entries.readInt()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void close() {
    try {
      file.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
