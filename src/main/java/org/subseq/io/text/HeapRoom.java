package org.subseq.io.text;

/**
 * Counts what a parser holds, so that a record which cannot fit is refused before it fills a heap
 * that other nodes use too.
 */
public final class HeapRoom {
  /** About what a short string or a small record takes, with the reference to it. */
  public static final int OBJECT = 56;

  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final long USABLE = HEAP / 10 * 9;

  /** The end of a message about what does not fit. */
  public static final String TOO_MUCH =
      "more data than can be held at once in Java's heap of "
          + (HEAP >> 20)
          + " MB; split them, or raise the heap (-Xmx in knime.ini, or JAVA_TOOL_OPTIONS=-Xmx8g for"
          + " the command)";

  private final FileReport report;
  private long held;

  public HeapRoom(FileReport report) {
    this.report = report;
  }

  public static boolean fits(long bytes) {
    return bytes <= USABLE;
  }

  /** Refuses the file if a line brings what is needed at once to so many bytes. */
  public static void require(long bytes, long line, FileReport report) {
    if (!fits(bytes)) {
      throw report.fault(line, "belongs to " + TOO_MUCH);
    }
  }

  /** Adds to what is held. It counts twice, since the rows are made from it. */
  public void take(long bytes, long line) {
    held += bytes;
    require(2 * held, line, report);
  }
}
