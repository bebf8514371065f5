package org.subseq.io.alignment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;
import org.subseq.sequence.Words;

/**
 * PHYLIP. A file does not say whether its names are ten characters wide or end at a space, nor
 * whether it is interleaved. Each of the four layouts is tried against the counts in its first
 * line.
 */
public final class PhylipRecords extends AlignmentRecords {
  private static final Pattern COUNTS =
      Pattern.compile("(\\d{1,15})\\s++(\\d{1,15})(?<options>(?:\\s++[A-Za-z]{1,2}\\b){0,5}+)");
  private static final Pattern BODY = Pattern.compile("[^,;>]*+");

  /** Trees may follow, after their number. */
  private static final Pattern TREES = Pattern.compile("\\d{1,4}|\\(.*+");

  private static final int STRICT_NAME = 10;

  private record Line(String text, long number, int symbols, boolean afterGap) {}

  /** One way to read the lines: for each line used, its row and where its symbols start. */
  private static final class Layout {
    private final boolean interleaved;
    private final List<String> names = new ArrayList<>();
    private final int[] rowOf;
    private final int[] from;
    private final long[] lengths;
    private int used;

    Layout(List<Line> body, int count, long columns, boolean interleaved, boolean strict) {
      this.interleaved = interleaved;
      rowOf = new int[body.size()];
      from = new int[body.size()];
      lengths = new long[Math.min(count, body.size())];
      for (int row = 0; used < body.size() && row < count; used++) {
        Line line = body.get(used);
        if (row == names.size()) {
          from[used] = strict ? Math.min(STRICT_NAME, line.text.length()) : nameEnd(line.text);
          names.add(Lines.stripped(line.text.substring(0, from[used])));
        } else if (interleaved && repeatsName(line.text, names.get(row))) {
          from[used] = nameEnd(line.text);
        }
        rowOf[used] = row;
        lengths[row] += line.symbols - symbols(line.text.substring(0, from[used]));
        boolean full = lengths[row] >= columns;
        row = interleaved ? (row + 1 < count || full ? row + 1 : 0) : full ? row + 1 : row;
      }
    }

    long fullRows(long columns) {
      return IntStream.range(0, names.size()).filter(row -> lengths[row] == columns).count();
    }

    private static int nameEnd(String line) {
      String bare = line.stripLeading();
      return line.length() - bare.length() + Words.firstSpace(bare);
    }

    /** A name of letters alone could be a block of residues. */
    private static boolean repeatsName(String line, String name) {
      return line.startsWith(name + "  ") || (line.startsWith(name + " ") && name.length() != 10);
    }
  }

  public PhylipRecords(Lines lines, FileLimits limits, FileReport report) {
    super(lines, limits, report);
  }

  /**
   * Returns whether some lines start an alignment, and are no column of numbered genes.
   *
   * @param above the lines before them
   */
  public static boolean recognises(List<String> lines, List<String> above) {
    return COUNTS.matcher(lines.get(0)).matches()
        && lines.size() > 1
        && (above.isEmpty() || lines.get(1).chars().anyMatch(Character::isLetter))
        && BODY.matcher(firstWord(lines.get(1))).matches()
        && !COUNTS.matcher(lines.get(1)).matches();
  }

  @Override
  void read(AlignedRows rows) throws IOException {
    long start = lines.number();
    Matcher counts = COUNTS.matcher(line());
    if (!counts.matches()) {
      throw report.fault(start, "should give the numbers of sequences and of columns");
    }
    long columns = Long.parseLong(counts.group(2));
    rows.requireSize(Long.parseLong(counts.group(1)), columns, start);
    int count = Integer.parseInt(counts.group(1));
    List<Line> body = body(count * (columns + 1));
    List<Layout> layouts = new ArrayList<>();
    for (boolean strict : new boolean[] {false, true}) {
      for (boolean interleaved : new boolean[] {true, false}) {
        layouts.add(new Layout(body, count, columns, interleaved, strict));
      }
    }
    List<Layout> fitting =
        layouts.stream()
            .filter(layout -> layout.fullRows(columns) == count && leavesOnlyTrees(layout, body))
            .toList();
    Layout chosen =
        fitting.isEmpty()
            ? layouts.stream().max(Comparator.comparingLong(l -> l.fullRows(columns))).orElseThrow()
            : choose(fitting, body, counts.group("options").toUpperCase(Locale.ROOT), start);
    fill(rows, chosen, body);
    IntStream.range(0, rows.size())
        .forEach(row -> rows.requireLength(row, columns, "line " + start + " says"));
    if (fitting.isEmpty()) {
      throw report.fault(
          start,
          "announces %d sequences, but %s follow"
              .formatted(count, rows.size() < count ? "only " + rows.size() : "more lines"));
    }
    rows.fillMatchDots();
  }

  /** Reads up to the next alignment, whose first line cannot come before so many symbols. */
  private List<Line> body(long fewest) throws IOException {
    HeapRoom room = new HeapRoom(report);
    List<Line> body = new ArrayList<>();
    long symbols = 0;
    boolean afterGap = false;
    while (lines.advance() && !(symbols >= fewest && afterAll(line(), body))) {
      String text = lines.current();
      int own = symbols(text);
      if (own > 0) {
        room.take(2L * HeapRoom.OBJECT + text.length(), lines.number());
        body.add(new Line(text, lines.number(), own, afterGap));
      }
      symbols += own;
      afterGap = own == 0;
    }
    return body;
  }

  /** Where the symbols are digits, a line of two blocks looks like the counts. */
  private static boolean afterAll(String line, List<Line> body) {
    return COUNTS.matcher(line).matches() && !(line.matches("\\d{10} \\d++") && !body.isEmpty());
  }

  private static boolean leavesOnlyTrees(Layout layout, List<Line> body) {
    return layout.used == body.size()
        || (TREES.matcher(body.get(layout.used).text.strip()).matches()
            && body.get(body.size() - 1).text.strip().endsWith(";"));
  }

  private Layout choose(List<Layout> fitting, List<Line> body, String options, long start) {
    Layout first = fitting.get(0);
    int count = first.names.size();
    if (fitting.stream().allMatch(layout -> layout.names.equals(first.names))
        || fitting.stream().allMatch(layout -> layout.interleaved == first.interleaved)
        || first.used == count) {
      return first;
    }
    boolean secondBlock = body.get(count).afterGap && !body.get(count - 1).afterGap;
    boolean continued = Words.isSpace(body.get(1).text.charAt(0));
    if (options.isBlank() && secondBlock == continued) {
      throw report.fault(
          start,
          "starts a PHYLIP alignment that could be interleaved or sequential; add I or S to that"
              + " line");
    }
    boolean interleaved = options.isBlank() ? secondBlock : options.contains("I");
    return fitting.stream().filter(l -> l.interleaved == interleaved).findFirst().orElseThrow();
  }

  private static void fill(AlignedRows rows, Layout layout, List<Line> body) {
    for (int at = 0; at < layout.used; at++) {
      Line line = body.set(at, new Line("", 0, 0, false));
      int row = layout.rowOf[at];
      if (row == rows.size()) {
        rows.add(layout.names.get(row), line.number);
      }
      rows.append(row, line.text.substring(layout.from[at]), line.number);
    }
  }

  private static int symbols(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      count += Words.isSpace(text.charAt(at)) ? 0 : 1;
    }
    return count;
  }
}
