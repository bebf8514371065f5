package org.subseq.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileLimits;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * A whole file, which messages call x. A row is its cells joined by |, with ? for a missing one.
 */
public record Read(Header header, List<String> rows, List<String> warnings) {
  public static Read of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public static Read of(byte[] bytes) {
    return of(new ByteArrayInputStream(bytes), Content.LETTERS, FileLimits.STANDARD);
  }

  public static Read genes(String text) {
    return of(new ByteArrayInputStream(text.getBytes(UTF_8)), Content.GENES, FileLimits.STANDARD);
  }

  public static Read features(String text, boolean translate, String... names) {
    Content content = new Content(false, List.of(names), translate);
    return of(new ByteArrayInputStream(text.getBytes(UTF_8)), content, FileLimits.STANDARD);
  }

  public static Read of(InputStream stream, Content content, FileLimits limits) {
    try (TableFile file = TableFiles.open(stream, "x", OptionalLong.empty(), content, limits)) {
      List<String> rows = new ArrayList<>();
      for (Optional<Row> row = file.next(); row.isPresent(); row = file.next()) {
        rows.add(
            IntStream.range(0, file.header().fields().size())
                .mapToObj(row.get()::cell)
                .map(cell -> cell instanceof Cell.Missing ? "?" : cell.text())
                .collect(Collectors.joining("|")));
      }
      return new Read(file.header(), rows, file.warnings());
    }
  }

  public static AbstractStringAssert<?> assertRefusal(ThrowingCallable reading) {
    BadInput refusal = catchThrowableOfType(BadInput.class, reading);
    assertThat(refusal).as("the refusal").isNotNull();
    return assertThat(refusal.getMessage());
  }

  public static AbstractStringAssert<?> assertRefusal(String text) {
    return assertRefusal(() -> of(text));
  }

  public static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return packed.toByteArray();
  }

  public static byte[] gzip(String text) {
    return gzip(text.getBytes(UTF_8));
  }

  /** Packs a text as "gzip", "bzip2" or "xz". */
  public static byte[] pack(String kind, String text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream =
        switch (kind) {
          case "gzip" -> new GZIPOutputStream(packed);
          case "bzip2" -> new BZip2CompressorOutputStream(packed, 1);
          case "xz" -> new XZOutputStream(packed, new LZMA2Options(0));
          default -> throw new IllegalArgumentException(kind);
        }) {
      stream.write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return packed.toByteArray();
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  /** Returns one cell of each row. */
  public List<String> column(String name) {
    return rows.stream().map(row -> row.split("\\|", -1)[header.require(name)]).toList();
  }

  public Header.Kind sequenceKind() {
    return header.fields().get(header.require("sequence")).kind();
  }
}
