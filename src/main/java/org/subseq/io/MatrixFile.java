package org.subseq.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.subseq.io.matrix.MatrixParser;
import org.subseq.io.storage.FileText;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;

/**
 * A square table of scores, with a row and a column for each label.
 *
 * @param source what messages call it
 */
public record MatrixFile(String source, List<String> labels, List<List<Integer>> scores)
    implements Serializable {
  /** Reads and closes a stream, or throws {@link BadInput} with the line at fault. */
  public static MatrixFile read(InputStream stream, String source) {
    FileReport report = new FileReport(source);
    try (FileText text = new FileText(stream, FileLimits.STANDARD, report)) {
      text.start();
      return new MatrixParser(new Lines(text, FileLimits.STANDARD, report), report).parse();
    } catch (IOException failure) {
      throw Failures.reading(source, failure);
    }
  }

  /** Reads a pasted text likewise. */
  public static MatrixFile read(String text, String source) {
    return read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), source);
  }
}
