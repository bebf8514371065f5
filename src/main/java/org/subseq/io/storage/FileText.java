package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Optional;
import org.subseq.io.SheetChoice;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Preview;

/** A file's text: unpacked, decoded, and without its byte-order mark. It holds no NUL. */
public final class FileText extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final FileReport report;
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final Unpacked stored;
  private final FileLimits limits;
  private Unpacked source;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private CharsetDecoder decoder = UTF_8.newDecoder();
  private boolean ended;
  private long decoded;
  private long line = 1;
  private boolean afterReturn;
  private long lastWindowsLine;

  public FileText(InputStream stream, FileLimits limits, FileReport report) {
    this.stored = new Unpacked(stream, limits);
    this.source = stored;
    this.limits = limits;
    this.report = report;
  }

  /** Finds out how the text is stored, and returns its start, which will still be read. */
  public Preview start() throws IOException {
    return start(SheetChoice.AUTOMATIC);
  }

  /** Does so for a file that may be a workbook, and must be one if a sheet is named. */
  public Preview start(SheetChoice sheet) throws IOException {
    topUp();
    if (Workbook.START
        .matcher(new String(bytes.array(), 0, bytes.limit(), ISO_8859_1))
        .lookingAt()) {
      source = new Unpacked(new Workbook(wholeFile(), sheet, report), limits);
      topUp();
    } else if (!sheet.name().isEmpty()) {
      throw report.fault("it is no Excel workbook (.xlsx), so leave out " + sheet.option());
    }
    byte[] start = Arrays.copyOf(bytes.array(), bytes.limit());
    decoder = Encodings.of(start).newDecoder();
    Optional<String> foreign =
        ForeignFiles.binary(new String(start, ISO_8859_1), decoder.charset().equals(UTF_8));
    if (foreign.isPresent()) {
      throw report.fault(foreign.get());
    }
    decode();
    while (chars.hasRemaining() && chars.charAt(0) == BYTE_ORDER_MARK) {
      chars.get();
    }
    return new Preview(chars.toString(), ended && !bytes.hasRemaining());
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      topUp();
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  /** Estimates the number of characters in the whole file, from its size in bytes. */
  public double estimatedLength(long fileSize) {
    return (double) decoded * (double) fileSize / (double) Math.max(1, source.used());
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }

  /** Takes all bytes, or a few more than a workbook may have. */
  private byte[] wholeFile() throws IOException {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    while (bytes.hasRemaining() && whole.size() <= FileLimits.WORKBOOK) {
      whole.write(bytes.array(), 0, bytes.limit());
      bytes.position(bytes.limit());
      topUp();
    }
    return whole.toByteArray();
  }

  private void topUp() throws IOException {
    bytes.compact();
    int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
    source.requireFewLines(line);
  }

  /** Decodes the buffered bytes, which never give more characters than there is room for. */
  private void decode() {
    chars.clear();
    while (true) {
      int from = chars.position();
      int firstByte = bytes.position();
      CoderResult result = decoder.decode(bytes, chars, ended);
      countLines(from, firstByte);
      if (!result.isError()) {
        break;
      }
      if (!decoder.charset().equals(UTF_8)) {
        throw report.fault(line, "is not valid " + decoder.charset() + "; save the file as UTF-8");
      }
      chars.put(Encodings.stray(bytes.get()));
      afterReturn = false;
      if (lastWindowsLine != line) {
        lastWindowsLine = line;
        report.warn(line, "Text that is not UTF-8 was read as Windows-1252");
      }
    }
    decoded += chars.flip().remaining();
    if (ended && !bytes.hasRemaining() && source.hadTrailer()) {
      report.warn(
          line,
          "Trailing bytes after the end of the gzip data were left out; if rows are missing, the file is damaged");
    }
  }

  private void countLines(int from, int firstByte) {
    char[] text = chars.array();
    int end = chars.position();
    // A string is searched many characters at a time, which a genome's lines make worthwhile.
    // In UTF-8 the bytes hold the same line breaks, and become a string by a plain copy.
    String stretch =
        decoder.charset().equals(UTF_8)
            ? new String(bytes.array(), firstByte, bytes.position() - firstByte, ISO_8859_1)
            : new String(text, from, end - from);
    if (!afterReturn && stretch.indexOf('\r') < 0 && stretch.indexOf(0) < 0) {
      for (int at = stretch.indexOf('\n'); at >= 0; at = stretch.indexOf('\n', at + 1)) {
        line++;
      }
      return;
    }
    for (int i = from; i < end; i++) {
      char c = text[i];
      if (c > '\r') {
        continue;
      }
      if (c == 0) {
        throw report.fault(line, "holds a NUL character, so the file is damaged or is not text");
      }
      if (c == '\r' || (c == '\n' && !(i == from ? afterReturn : text[i - 1] == '\r'))) {
        line++;
      }
    }
    afterReturn = end > from ? text[end - 1] == '\r' : afterReturn;
  }
}
