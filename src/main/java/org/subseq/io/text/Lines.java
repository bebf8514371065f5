package org.subseq.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import org.subseq.sequence.Words;

/** A cursor over numbered lines of bounded length, which end in LF, CRLF or CR. */
public final class Lines {
  /** The most characters that are read at a time. */
  public static final int BUFFER = 1 << 16;

  /** For {@link #expectTitles}; the text holds no such character. */
  public static final char NO_TITLES = 0;

  static final char NO_BREAK = '\u00a0';

  private final Reader text;
  private final int longest;
  private final FileReport report;
  private final char[] buffer = new char[BUFFER];
  private final LongText pieces = new LongText();
  private byte[] letters = {};
  private char titleMark = NO_TITLES;
  private boolean plainSpaces;
  private int position;
  private int end;
  private boolean afterReturn;
  private String current = "";
  private boolean ended;
  private long number;
  private long passed;

  /** Starts on an empty line before the first. */
  public Lines(Reader text, FileLimits limits, FileReport report) {
    this.text = text;
    this.longest = limits.line();
    this.report = report;
  }

  /** Returns a text without white space of any kind, or a byte-order mark, around it. */
  public static String stripped(String line) {
    int from = 0;
    int to = line.length();
    while (from < to && Words.isSpace(line.charAt(from))) {
      from++;
    }
    while (to > from && Words.isSpace(line.charAt(to - 1))) {
      to--;
    }
    return line.substring(from, to);
  }

  /** Returns the line at the cursor; an empty one at the end. */
  public String current() {
    return current;
  }

  public long number() {
    return number;
  }

  public boolean ended() {
    return ended;
  }

  /** Returns about how many characters lie before the cursor. */
  public long passed() {
    return passed;
  }

  /** Holds the coming lines that start with a mark to the limit for titles. */
  public void expectTitles(char mark) {
    titleMark = mark;
  }

  /** Turns the no-break spaces of the coming lines, as web pages have them, into plain ones. */
  public void usePlainSpaces() {
    plainSpaces = true;
  }

  /** Moves on while the line at the cursor is blank, and returns whether there is another. */
  public boolean skipBlank() throws IOException {
    while (!ended && stripped(current).isEmpty()) {
      advance();
    }
    return !ended;
  }

  /** Moves to the next line, and returns whether there is one. */
  public boolean advance() throws IOException {
    passed += current.length() + (afterReturn ? 2 : 1);
    current = "";
    if (afterReturn && hasText() && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    ended = !hasText();
    if (ended) {
      return false;
    }
    number++;
    int most = buffer[position] == titleMark ? Math.min(longest, FileLimits.TITLE) : longest;
    do {
      int from = position;
      int to = lineEnd(from);
      if (pieces.length() + to - from > most) {
        String units = most == longest ? "characters" : "characters for a title";
        throw report.fault(number, "has " + FileLimits.beyond(most, units));
      }
      String raw = new String(buffer, from, to - from);
      String piece = plainSpaces ? raw.replace(NO_BREAK, ' ') : raw;
      position = Math.min(to + 1, end);
      afterReturn = to < end && buffer[to] == '\r';
      if (to < end && pieces.length() == 0) {
        current = piece;
        return true;
      }
      pieces.add(piece);
      HeapRoom.require(2 * pieces.length(), number, report);
      if (to < end) {
        break;
      }
    } while (hasText());
    current = pieces.take();
    return true;
  }

  /** Apart from its caller, which Java would otherwise compile with all that reads the file. */
  private int lineEnd(int from) {
    int to = from;
    while (to < end && buffer[to] != '\n' && buffer[to] != '\r') {
      to++;
    }
    return to;
  }

  /**
   * Passes over the next lines that are already buffered and hold only the letters A to Z in either
   * case, and returns them joined. That spares a genome a string for each of its lines.
   */
  public String advanceOverLetters() {
    int first = position + (afterReturn && position < end && buffer[position] == '\n' ? 1 : 0);
    if (letters.length < end) {
      letters = new byte[end];
    }
    int joined = 0;
    for (int from = first, to = from; from < end; from = to) {
      to = copyLetters(from, joined);
      int length = to - from;
      to += to < end && buffer[to] == '\r' ? 1 : 0;
      if (to == end || buffer[to++] != '\n' || length > longest) {
        break;
      }
      joined += length;
      passed += to - position;
      position = to;
      afterReturn = false;
      number++;
    }
    return new String(letters, 0, joined, ISO_8859_1);
  }

  /** Copies buffered letters to an index of {@link #letters}, and returns where they end. */
  private int copyLetters(int from, int target) {
    int at = from;
    for (; at < end && (char) ((buffer[at] | ' ') - 'a') < 26; at++) {
      letters[target - from + at] = (byte) buffer[at];
    }
    return at;
  }

  private boolean hasText() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, text.read(buffer));
    }
    return position < end;
  }
}
