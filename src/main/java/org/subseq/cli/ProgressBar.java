package org.subseq.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.subseq.operation.run.Progress;

/** One line on a terminal's standard error, which gives way to the table's rows. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 24;
  private static final long QUIET_MILLIS = 400;

  private final Console console;
  private int shown;

  ProgressBar(Console console) {
    this.console = console;
  }

  /** Draws the bar. Standard output must be at the start of a line. */
  void show(Progress progress) {
    if (!console.interactive() || progress.elapsed().toMillis() < QUIET_MILLIS) {
      return;
    }
    String line = progress.message();
    if (progress.fraction().isPresent()) {
      int filled = (int) (WIDTH * progress.fraction().getAsDouble());
      line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + line;
    }
    draw(line);
  }

  /** Prints a warning in place of the bar. */
  void warn(String warning) {
    wipe();
    console.err().println("subseq: warning: " + warning);
    console.err().flush();
  }

  /** Returns standard output, which wipes the bar before it writes. */
  OutputStream standardOutput() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        wipe();
        console.out().write(bytes, offset, length);
      }

      @Override
      public void flush() throws IOException {
        console.out().flush();
      }
    };
  }

  @Override
  public void close() {
    wipe();
  }

  private void wipe() {
    if (shown > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    console.err().print(line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
    console.err().flush();
    shown = line.length();
  }
}
