package org.subseq.io.alignment;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.sequence.Words;

/**
 * Reads the command MATRIX of a NEXUS file.
 *
 * @param settings what DIMENSIONS and FORMAT have said, by names in lower case
 */
record NexusMatrix(
    NexusText text,
    Lines lines,
    Map<String, String> settings,
    AlignedRows rows,
    FileReport report) {
  /** The IUPAC codes; a code's index has a bit for each of A, C, G and T that it may be. */
  private static final String CODES = "?ACMGRSVTWYHKDBN";

  /** Symbols that are gathered before they go to their row. */
  private static final int PIECE = 1 << 12;

  void read(boolean aligned) throws IOException {
    long start = lines.number();
    long count = number("ntax");
    long columns = aligned ? number("nchar") : Long.MAX_VALUE;
    if (columns < 0) {
      throw report.fault(start, "starts a matrix whose DIMENSIONS give no NCHAR");
    }
    rows.requireSize(count, aligned ? columns : 0, start);
    boolean interleaved = !settings.getOrDefault("interleave", "no").equalsIgnoreCase("no");
    Map<String, Integer> indices = new HashMap<>();
    for (int turn = 0; text.peekVisible() != ';'; turn++) {
      if (text.peek() == NexusText.END) {
        throw report.fault(start, "starts a matrix that is cut short, without its closing ;");
      }
      long line = lines.number();
      String name = text.name();
      int row = interleaved ? known(name, turn, count, indices) : -1;
      if (row < 0) {
        row = rows.add(name, line);
        indices.putIfAbsent(folded(name), row);
      }
      readSymbols(row, interleaved ? Long.MAX_VALUE : columns, interleaved, aligned);
    }
    for (int row = 0; aligned && row < rows.size(); row++) {
      rows.requireLength(row, columns, "NCHAR says");
    }
    if (count >= 0 && rows.size() != count) {
      throw report.fault(
          start, "starts a matrix of %d sequences, but NTAX says %d".formatted(rows.size(), count));
    }
    rows.useHyphenFor(settings.getOrDefault("gap", "-"));
    String match = settings.getOrDefault("matchchar", "");
    if (aligned && !match.isEmpty()) {
      rows.fillMatches(match.charAt(0));
    } else {
      rows.fillMatchDots();
    }
  }

  /** Returns the row of a name in an interleaved matrix, or -1 if it starts a new one. */
  private int known(String name, int turn, long count, Map<String, Integer> indices) {
    if (turn < count) {
      return -1;
    }
    boolean inTurn = count > 0 && rows.name((int) (turn % count)).equals(name);
    return inTurn ? (int) (turn % count) : indices.getOrDefault(folded(name), -1);
  }

  private void readSymbols(int row, long most, boolean oneLine, boolean aligned)
      throws IOException {
    StringBuilder piece = new StringBuilder();
    long line = lines.number();
    long count = 0;
    for (int c = text.peek(); count < most && c != NexusText.END && c != ';'; c = text.peek()) {
      if (c == '\n' && oneLine) {
        break;
      }
      line = c == '\n' ? line : lines.number();
      text.step();
      if (c == ',' && !aligned) {
        break;
      }
      if (!Words.isSpace(c)) {
        piece.append(c == '{' || c == '(' ? choice() : (char) c);
        count++;
      }
      if (piece.length() == PIECE) {
        rows.append(row, piece, line);
        piece.setLength(0);
      }
    }
    rows.append(row, piece, line);
    int next = text.peek();
    if (count == most && next != ';' && next != NexusText.END && !Words.isSpace(next)) {
      throw report.fault(
          line,
          "does not end the sequence %s after the %d columns that NCHAR says; if the matrix is in blocks, its FORMAT must say INTERLEAVE"
              .formatted(FileReport.quoted(rows.name(row)), most));
    }
  }

  /** Takes the rest of a set of states, such as {AG}, and returns one symbol for it. */
  private char choice() throws IOException {
    long line = lines.number();
    int bases = 0;
    for (int c = text.peek(); c != '}' && c != ')'; c = text.peek()) {
      if (c == NexusText.END || c == ';') {
        throw report.fault(line, "opens a set of states that is never closed");
      }
      int base = "ACGTU".indexOf(Character.toUpperCase(c));
      bases |= base < 0 ? 0 : 1 << Math.min(base, 3);
      text.step();
    }
    text.step();
    String type = settings.getOrDefault("datatype", "").toLowerCase(Locale.ROOT);
    if (type.matches("dna|rna|nucleotide")) {
      return CODES.charAt(bases);
    }
    char unknown = type.equals("protein") ? 'X' : '?';
    report.warn(line, "A set of several states was read as " + unknown);
    return unknown;
  }

  private long number(String name) {
    String value = settings.getOrDefault(name, "");
    return value.matches("\\d{1,15}") ? Long.parseLong(value) : -1;
  }

  /** NEXUS ignores case, and an underscore is a space. */
  private static String folded(String name) {
    return name.replace('_', ' ').toLowerCase(Locale.ROOT);
  }
}
