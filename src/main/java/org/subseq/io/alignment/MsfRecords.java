package org.subseq.io.alignment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;

/** GCG's MSF: a list of names and lengths, a line {@code //}, and the blocks. */
public final class MsfRecords extends AlignmentRecords {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)!![AN]A_MULTIPLE_ALIGNMENT|PileUp$|.{0,300}?\\bMSF:\\s*+\\d++\\s++Type:");
  private static final Pattern NAME =
      Pattern.compile("(?i)Name:\\s*+(\\S++).{0,200}?\\bLen:\\s*+(\\d{1,15})\\b");
  private static final Pattern RULER = Pattern.compile("[\\d\\s]*+");

  public MsfRecords(Lines lines, FileLimits limits, FileReport report) {
    super(lines, limits, report);
  }

  public static boolean recognises(List<String> lines) {
    return TITLE.matcher(lines.get(0)).lookingAt();
  }

  @Override
  void read(AlignedRows rows) throws IOException {
    long start = lines.number();
    List<Long> lengths = new ArrayList<>();
    Map<String, Integer> indices = new HashMap<>();
    for (; !line().equals("//"); lines.advance()) {
      if (lines.ended()) {
        throw report.fault(start, "starts an MSF file that has no line // below its list of names");
      }
      Matcher name = NAME.matcher(line());
      if (name.lookingAt()) {
        lengths.add(Long.valueOf(name.group(2)));
        rows.requireSize(0, lengths.get(lengths.size() - 1), lines.number());
        indices.putIfAbsent(name.group(1), rows.add(name.group(1), lines.number()));
      }
    }
    int last = -1;
    while (lines.advance()) {
      String line = line();
      String name = firstWord(line);
      // Shortened names may repeat; the order tells them apart.
      boolean inTurn = rows.size() > 0 && rows.name((last + 1) % rows.size()).equals(name);
      int row = inTurn ? (last + 1) % rows.size() : indices.getOrDefault(name, -1);
      if (RULER.matcher(line).matches()) {
        continue;
      }
      if (row >= 0) {
        rows.append(row, line.substring(name.length()), lines.number());
        last = row;
      } else if (TITLE.matcher(line).lookingAt()) {
        break;
      } else {
        throw report.fault(
            lines.number(),
            "starts with " + FileReport.quoted(name) + ", which no line \"Name:\" above lists");
      }
    }
    // A row may stop at its own length, or be filled up with gaps.
    long longest = lengths.stream().mapToLong(Long::longValue).max().orElse(0);
    for (int row = 0; row < rows.size(); row++) {
      if (rows.length(row) != longest) {
        rows.requireLength(row, lengths.get(row), "its \"Len:\" says");
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      rows.append(row, "-".repeat((int) longest - rows.length(row)), lines.number());
    }
    rows.useHyphenFor(".~");
  }
}
