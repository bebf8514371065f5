package org.subseq.io.table;

import java.io.IOException;
import java.io.Reader;

/** A text whose columns are set apart by spaces, with a tab for each such gap outside quotes. */
final class SpacesAsTabs extends Reader {
  private final Reader text;
  private final int columns;
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int end;
  private int cells;
  private boolean inCell;
  private boolean inQuotes;

  /** The last of so many columns takes the rest of its line. */
  SpacesAsTabs(Reader text, int columns) {
    this.text = text;
    this.columns = columns;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && hasText()) {
      char c = buffer[at];
      if (c == '\n' || c == '\r') {
        cells = 0;
        inCell = false;
        inQuotes = false;
      } else if (c <= ' ' && !inQuotes && cells < columns) {
        inCell = false;
        at++;
        continue;
      } else if (!inCell) {
        inCell = true;
        if (cells++ > 0) {
          target[offset + count++] = '\t';
          continue;
        }
      }
      inQuotes ^= c == '"';
      target[offset + count++] = c;
      at++;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private boolean hasText() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, text.read(buffer));
    }
    return at < end;
  }
}
