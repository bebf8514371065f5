package org.subseq.io.storage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.MemoryLimitException;
import org.jspecify.annotations.Nullable;
import org.subseq.io.text.FileLimits;

/** A file's content, unpacked within the limits if it is packed. Failures are in users' words. */
final class Unpacked implements AutoCloseable {
  private final Source source;
  private final BufferedInputStream stored;
  private final FileLimits limits;
  private Optional<Packing> packing = Optional.empty();
  private @Nullable InputStream content;
  private long given;
  private long used;
  private boolean trailer;

  Unpacked(InputStream stream, FileLimits limits) {
    this.source = new Source(stream);
    this.stored = new BufferedInputStream(source, 1 << 16);
    this.limits = limits;
  }

  /** Reads {@code length} bytes, or fewer at the end, and returns their number. */
  int read(byte[] target, int offset, int length) throws IOException {
    int count;
    try {
      if (content == null) {
        packing = Packing.of(stored);
        content = packing.isPresent() ? packing.get().unpack(stored, () -> trailer = true) : stored;
      }
      count = content.readNBytes(target, offset, length);
    } catch (IOException failure) {
      throw source.failed || packing.isEmpty() ? failure : explained(failure);
    }
    given += count;
    used = source.count - stored.available();
    if (given > Math.max(limits.unpacked(), limits.expansion() * used)) {
      throw tooLarge("unpack to " + FileLimits.beyond(limits.expansion(), "times their size"));
    }
    return count;
  }

  /** Refuses a packed file of so many lines, which take far more time than their bytes do. */
  void requireFewLines(long lines) throws IOException {
    if (lines > FileLimits.UNPACKED_LINES && given > limits.expansion() * used) {
      throw tooLarge("unpack to " + FileLimits.beyond(limits.expansion(), "times their size"));
    }
  }

  /** Returns whether other bytes followed the packed data. */
  boolean hadTrailer() {
    return trailer;
  }

  /** Returns how many bytes of the file itself have been used so far. */
  long used() {
    return used;
  }

  @Override
  public void close() throws IOException {
    try (stored) {
      if (content != null) {
        content.close();
      }
    }
  }

  private IOException explained(IOException failure) throws IOException {
    if (failure instanceof MemoryLimitException) {
      return tooLarge("need " + FileLimits.beyond(FileLimits.UNPACKING_MEGABYTES, "MB to unpack"));
    }
    if (String.valueOf(failure.getMessage()).contains("Garbage after")) {
      return new IOException(subject() + " are followed by other bytes; unpack it first", failure);
    }
    String state = source.ended && stored.available() == 0 ? "cut short" : "damaged";
    return new IOException(
        subject() + " are " + state + "; download or copy the file again", failure);
  }

  private IOException tooLarge(String predicate) {
    return new IOException(subject() + " " + predicate + "; if the file is sound, unpack it first");
  }

  private String subject() {
    return "its " + packing.orElseThrow() + " data";
  }

  /**
   * Watches the stream, to tell a cut file and a failing disk from damaged data. It never asks what
   * is available, which throws for a named pipe, nor reads past the end, where a terminal waits.
   */
  private static final class Source extends InputStream {
    private final InputStream stream;
    private long count;
    private boolean ended;
    private boolean failed;

    Source(InputStream stream) {
      this.stream = stream;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      // Small reads at first, or what gzip reads ahead would distort the estimate of rows.
      int wanted = (int) Math.min(length, 512 + count / 32);
      try {
        int got = ended ? -1 : stream.read(target, offset, wanted);
        ended = got < 0;
        count += Math.max(0, got);
        return got;
      } catch (IOException failure) {
        failed = true;
        throw failure;
      }
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
