package org.subseq.io.alignment;

import java.io.IOException;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.sequence.Words;

/** A cursor over the characters and words of a NEXUS file, which passes over [comments]. */
final class NexusText {
  static final int END = -1;

  private final Lines lines;
  private final FileReport report;
  private int at;

  NexusText(Lines lines, FileReport report) {
    this.lines = lines;
    this.report = report;
  }

  /** Returns the next character outside comments; a line ends in {@code \n}. */
  int peek() throws IOException {
    while (raw() == '[') {
      long start = lines.number();
      int depth = 0;
      do {
        if (raw() == END) {
          throw report.fault(start, "opens a comment with [ that is never closed");
        }
        depth += raw() == '[' ? 1 : raw() == ']' ? -1 : 0;
        step();
      } while (depth > 0);
    }
    return raw();
  }

  void step() throws IOException {
    if (at++ >= lines.current().length()) {
      lines.advance();
      at = 0;
    }
  }

  /** Returns the next character that is no white space. */
  int peekVisible() throws IOException {
    while (peek() != END && Words.isSpace(peek())) {
      step();
    }
    return peek();
  }

  /** Takes a word, a quoted text, or one of {@code ;} and {@code =}; at the end, an empty text. */
  String word() throws IOException {
    int first = peekVisible();
    if (first == ';' || first == '=') {
      step();
      return Character.toString(first);
    }
    return first == '\'' || first == '"' ? quoted(first) : plain(";=");
  }

  /** Takes a sequence's name, which may hold {@code =}. */
  String name() throws IOException {
    return peekVisible() == '\'' || peek() == '"' ? word() : plain(";");
  }

  private String plain(String ends) throws IOException {
    StringBuilder word = new StringBuilder();
    for (int c = peek(); c != END && !Words.isSpace(c) && ends.indexOf(c) < 0; c = peek()) {
      // A tree is one word of any length, whose text is of no use.
      if (word.length() < FileLimits.TITLE) {
        word.append((char) c);
      }
      step();
    }
    return word.toString();
  }

  private String quoted(int quote) throws IOException {
    long start = lines.number();
    StringBuilder text = new StringBuilder();
    for (step(); raw() != END && text.length() < FileLimits.TITLE; step()) {
      if (raw() == quote) {
        step();
        if (raw() != quote) {
          return text.toString();
        }
      }
      text.append((char) raw());
    }
    throw report.fault(start, "opens a quote that is never closed");
  }

  private int raw() {
    return lines.ended() ? END : at < lines.current().length() ? lines.current().charAt(at) : '\n';
  }
}
