package org.subseq.io.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A file's content, unpacked. It never asks a stream what is available, which pipes cannot say. */
interface Bytes extends AutoCloseable {
  /** Adds at least one byte to a heap buffer that has room, or returns false at the end. */
  boolean fill(ByteBuffer buffer) throws IOException;

  /** Returns how many bytes of the file itself have been used so far. */
  long used();

  @Override
  void close() throws IOException;

  /** Returns the bytes of a stream as they are. */
  static Bytes of(InputStream stream) {
    return new Bytes() {
      private long used;
      private boolean ended;

      @Override
      public boolean fill(ByteBuffer buffer) throws IOException {
        int offset = buffer.arrayOffset() + buffer.position();
        int count = ended ? -1 : stream.read(buffer.array(), offset, buffer.remaining());
        ended = count < 0;
        if (!ended) {
          buffer.position(buffer.position() + count);
          used += count;
        }
        return !ended;
      }

      @Override
      public long used() {
        return used;
      }

      @Override
      public void close() throws IOException {
        stream.close();
      }
    };
  }
}
