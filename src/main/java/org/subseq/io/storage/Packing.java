package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.subseq.io.text.FileLimits;

/**
 * The kinds of packed file that Commons Compress reads. A file may have many members, as bgzip,
 * pbzip2 and {@code cat} write them.
 */
enum Packing {
  GZIP("\\x1f\\x8b") {
    @Override
    InputStream unpack(BufferedInputStream packed, Runnable onTrailer) throws IOException {
      return GzipCompressorInputStream.builder()
          .setInputStream(packed)
          .setDecompressConcatenated(true)
          .setOnMemberEnd(gzip -> afterMember(gzip.getMetaData(), packed, onTrailer))
          .get();
    }
  },

  /** The library's own test stops at "BZh", with which a table's first name may start. */
  BZIP2("BZh[1-9](1AY&SY|\\x17rE8P\\x90)") {
    @Override
    InputStream unpack(BufferedInputStream packed, Runnable onTrailer) throws IOException {
      return new BZip2CompressorInputStream(packed, true);
    }
  },

  XZ("\\xfd7zXZ\\x00") {
    @Override
    InputStream unpack(BufferedInputStream packed, Runnable onTrailer) throws IOException {
      return XZCompressorInputStream.builder()
          .setInputStream(packed)
          .setDecompressConcatenated(true)
          .setMemoryLimitKiB(FileLimits.UNPACKING_MEGABYTES << 10)
          .get();
    }
  };

  private static final int LONGEST_SIGNATURE = 10;

  /** A pattern for the first bytes, each as one character. */
  private final String signature;

  Packing(String signature) {
    this.signature = signature;
  }

  /** Looks at a stream's first bytes, which will still be read. */
  static Optional<Packing> of(BufferedInputStream stream) throws IOException {
    stream.mark(LONGEST_SIGNATURE);
    String start = new String(stream.readNBytes(LONGEST_SIGNATURE), ISO_8859_1);
    stream.reset();
    return Arrays.stream(values())
        .filter(packing -> Pattern.compile(packing.signature).matcher(start).lookingAt())
        .findFirst();
  }

  static String anySignature() {
    return Arrays.stream(values())
        .map(packing -> packing.signature)
        .collect(Collectors.joining("|"));
  }

  /**
   * Returns the content. {@code onTrailer} is told of other bytes after it, which are passed over.
   */
  abstract InputStream unpack(BufferedInputStream packed, Runnable onTrailer) throws IOException;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Adds what gunzip does and the library does not. Tapes and some servers pad a member with zeros,
   * or leave other bytes after the last. And bgzip ends its files with an empty member, so a file
   * that ends after any other was cut.
   */
  private static void afterMember(
      GzipParameters member, BufferedInputStream rest, Runnable onTrailer) throws IOException {
    int next;
    do {
      rest.mark(2);
      next = rest.read();
    } while (next == 0);
    int second = rest.read();
    rest.reset();
    boolean trailer = next > 0 && (next != 0x1f || (second >= 0 && second != 0x8b));
    if (trailer) {
      onTrailer.run();
      rest.transferTo(OutputStream.nullOutputStream());
    }
    ExtraField extra = member.getExtraField();
    boolean bgzip = extra != null && extra.findFirstSubField("BC") != null;
    if ((next < 0 || trailer) && bgzip && member.getTrailerISize() > 0) {
      throw new IOException("No end marker");
    }
  }
}
