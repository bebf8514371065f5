package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Text is UTF-8, unless Commons IO finds another byte-order mark.
 *
 * <p>Two more rules are ours, because files that release 1.0 reads need them and no library has
 * them: {@link #isUnmarked} and {@link #stray}. Add no others. Statistical detectors are no
 * substitute, since sequences are not prose: ICU's reads "Peña" above DNA as ISO-8859-2, and misses
 * UTF-16 under a Russian title; Mozilla's finds no UTF-16 without a mark. Both give one encoding
 * for a file, from its start.
 */
final class Encodings {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private Encodings() {}

  /** Returns the encoding of a text that starts with these bytes. */
  static Charset of(byte[] start) throws IOException {
    try (BOMInputStream marked =
        BOMInputStream.builder()
            .setByteArray(start)
            .setByteOrderMarks(UTF_32LE, UTF_32BE, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      return marked.hasBOM()
          ? Charset.forName(marked.getBOMCharsetName())
          : Stream.of(UTF_16LE, UTF_16BE)
              .filter(wide -> isUnmarked(wide, start))
              .findFirst()
              .orElse(UTF_8);
    }
  }

  /**
   * Reads a byte that is not UTF-8 as Windows-1252. That is decided byte by byte, since files are
   * joined, and the first accent may come long after the first rows were handed on.
   */
  static String stray(byte value) {
    return new String(new byte[] {value}, WINDOWS);
  }

  /** UTF-16 without a mark shows by decoding to mostly ASCII, which no other text does. */
  private static boolean isUnmarked(Charset wide, byte[] start) {
    int units = Math.min(start.length / 2, 512);
    long ascii =
        new String(start, 0, 2 * units, wide).chars().filter(c -> c >= '\t' && c <= '~').count();
    return units >= 2 && 4 * ascii > 3L * units;
  }
}
