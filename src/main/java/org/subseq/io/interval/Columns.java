package org.subseq.io.interval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.subseq.io.text.Lines;

/** Splits a line of GFF or BED at its tabs, or at what an editor or spreadsheet made of them. */
final class Columns {
  private static final List<Pattern> SEPARATORS =
      List.of(
          Pattern.compile("\\t"),
          Pattern.compile("\\s++"),
          Pattern.compile(","),
          Pattern.compile(";"));
  private static final Pattern NAMES_SEQUENCES =
      Pattern.compile("(?i)\\b(seq|sequences?|motifs?|genes|peptide|protein)\\b[^ ]");

  /** R writes 100000 as 1e+05, and pandas may add .0; Excel's 1.23E+08 has lost digits. */
  private static final Pattern EXACT =
      Pattern.compile("\\d{1,15}\\.0|(\\d\\.\\d{1,14}e|\\d[eE])\\+?(0?\\d|1[0-4])");

  private static final int LONGEST_NUMBER = 15;

  private Columns() {}

  /** Returns the first way to split a line, into at most so many columns, that makes sense. */
  static Optional<List<String>> of(String line, int most, Predicate<List<String>> sensible) {
    for (Pattern separator : SEPARATORS) {
      List<String> columns = new ArrayList<>(most);
      for (String cell : separator.split(line, most)) {
        columns.add(unquoted(Lines.stripped(cell)));
      }
      if (sensible.test(columns)) {
        return Optional.of(columns);
      }
    }
    return Optional.empty();
  }

  /** Returns a position, or -1 if the text is none. */
  static long position(String text) {
    boolean digits = !text.isEmpty() && text.length() <= LONGEST_NUMBER;
    for (int at = 0; digits && at < text.length(); at++) {
      digits = text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
    if (digits || !EXACT.matcher(text).matches()) {
      return digits ? Long.parseLong(text) : -1;
    }
    BigDecimal value = new BigDecimal(text).stripTrailingZeros();
    return value.scale() > 0 ? -1 : value.longValue();
  }

  /** Returns whether a line is a spreadsheet's empty row. */
  static boolean isEmpty(String line) {
    return line.isEmpty() || (",;\"".indexOf(line.charAt(0)) >= 0 && line.matches("[,;\"\\s]++"));
  }

  /** Returns whether a line names a table's columns, of which one holds sequences. */
  static boolean namesSequences(String line) {
    return line.split("[\\t,;]", 3).length > 2 && NAMES_SEQUENCES.matcher(line + "\t").find();
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }
}
