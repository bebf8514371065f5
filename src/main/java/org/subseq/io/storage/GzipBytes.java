package org.subseq.io.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.subseq.io.text.FileLimits;

/**
 * Unpacks gzip of one or many members, as bgzip and {@code cat} write them.
 *
 * <p>The JDK's stream is not used because it loses data silently: it ends after any member when a
 * pipe has nothing ready, and when the next member's header is cut short or damaged.
 */
final class GzipBytes implements Bytes {
  private static final int MAGIC = 0x8b1f;
  private static final int DEFLATE = 8;
  private static final int HAS_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int BGZIP_FIELD = 'B' | ('C' << 8);

  private final Bytes packed;
  private final ByteBuffer input;
  private final FileLimits limits;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private long unpacked;
  private boolean inMember;

  /** Bgzip ends its files with an empty member, so any other of its members promises a next. */
  private boolean morePromised;

  /** Reads the bytes that remain in {@code start}, and then those of {@code packed}. */
  GzipBytes(ByteBuffer start, Bytes packed, FileLimits limits) {
    this.input = start;
    this.packed = packed;
    this.limits = limits;
  }

  static boolean begins(ByteBuffer start) {
    return start.remaining() >= 2 && Short.reverseBytes(start.getShort(0)) == (short) MAGIC;
  }

  @Override
  public boolean fill(ByteBuffer buffer) throws IOException {
    int from = buffer.position();
    while (buffer.position() == from) {
      if (!inMember && !startMember()) {
        return false;
      }
      inflate(buffer);
      checksum.update(buffer.array(), buffer.arrayOffset() + from, buffer.position() - from);
      if (inflater.finished()) {
        endMember();
      }
    }
    unpacked += buffer.position() - from;
    if (unpacked > Math.max(limits.unpacked(), limits.expansion() * used())) {
      throw new IOException(
          "its gzip data unpack to "
              + FileLimits.beyond(limits.expansion(), "times their size")
              + "; if the file is sound, unpack it first");
    }
    return true;
  }

  @Override
  public long used() {
    return packed.used() - input.remaining();
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    packed.close();
  }

  private void inflate(ByteBuffer buffer) throws IOException {
    if (!hasInput()) {
      throw cutShort();
    }
    inflater.setInput(input);
    try {
      inflater.inflate(buffer);
    } catch (DataFormatException fault) {
      throw damaged();
    }
  }

  private boolean startMember() throws IOException {
    // Tapes and some servers pad a file with zeros.
    while (hasInput() && input.get(input.position()) == 0) {
      input.get();
    }
    if (!hasInput()) {
      if (morePromised) {
        throw cutShort();
      }
      return false;
    }
    if (number(2) != MAGIC || number(1) != DEFLATE) {
      throw damaged();
    }
    int flags = number(1);
    skip(6);
    int extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2);
    morePromised = extra >= 2 && number(2) == BGZIP_FIELD;
    skip(extra >= 2 ? extra - 2 : extra);
    skipText((flags & HAS_NAME) != 0);
    skipText((flags & HAS_COMMENT) != 0);
    skip((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
    inflater.reset();
    checksum.reset();
    inMember = true;
    return true;
  }

  private void endMember() throws IOException {
    if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
      throw damaged();
    }
    morePromised &= inflater.getBytesWritten() > 0;
    inMember = false;
  }

  /** Reads a little-endian number. */
  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      if (!hasInput()) {
        throw cutShort();
      }
      value |= Byte.toUnsignedInt(input.get()) << (8 * i);
    }
    return value;
  }

  private void skip(int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      number(1);
    }
  }

  private void skipText(boolean present) throws IOException {
    boolean inText = present;
    while (inText) {
      inText = number(1) != 0;
    }
  }

  private boolean hasInput() throws IOException {
    if (!input.hasRemaining()) {
      packed.fill(input.clear());
      input.flip();
    }
    return input.hasRemaining();
  }

  private static IOException cutShort() {
    return new IOException("its gzip data are cut short; download or copy the file again");
  }

  private static IOException damaged() {
    return new IOException("its gzip data are damaged; download or copy the file again");
  }
}
