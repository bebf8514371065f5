package org.subseq.io.alignment;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;

/** Stockholm, as Pfam, Rfam and HMMER write it. Of its markup, only descriptions are kept. */
public final class StockholmRecords extends AlignmentRecords {
  private static final Pattern TITLE = Pattern.compile("(?i)#\\s?STOCKHOLM\\s++1");
  private static final Pattern DESCRIPTION =
      Pattern.compile("(?i)#=GS\\s++(\\S++)\\s++DE\\s++(.++)");
  private static final Pattern COUNT = Pattern.compile("(?i)#=GF\\s++SQ\\s++(\\d{1,9})");

  public StockholmRecords(Lines lines, FileLimits limits, FileReport report) {
    super(lines, limits, report);
  }

  public static boolean recognises(List<String> lines) {
    return TITLE.matcher(lines.get(0)).lookingAt() || lines.get(0).matches("#=G[FS] .*");
  }

  @Override
  void read(AlignedRows rows) throws IOException {
    long start = lines.number();
    if (!recognises(List.of(line()))) {
      throw report.fault(
          start, "follows the // that ends an alignment, but is no line # STOCKHOLM 1.0");
    }
    Map<String, Integer> indices = new HashMap<>();
    Map<String, String> descriptions = new HashMap<>();
    HeapRoom room = new HeapRoom(report);
    int stated = -1;
    for (; !line().equals("//"); lines.advance()) {
      String line = line();
      long number = lines.number();
      if (lines.ended() || (number > start && TITLE.matcher(line).lookingAt())) {
        throw report.fault(
            start, "starts a Stockholm alignment that is cut short, without its closing //");
      }
      if (line.startsWith("#")) {
        Matcher description = DESCRIPTION.matcher(line);
        Matcher count = COUNT.matcher(line);
        if (description.matches() && !descriptions.containsKey(description.group(1))) {
          room.take(2L * HeapRoom.OBJECT + line.length(), number);
          descriptions.put(description.group(1), description.group(2));
        } else if (count.matches()) {
          stated = Integer.parseInt(count.group(1));
        }
      } else if (!line.isEmpty()) {
        String name = firstWord(line);
        int row = indices.computeIfAbsent(name, unseen -> rows.add(name, number));
        rows.append(row, line.substring(name.length()), number);
      }
    }
    lines.advance();
    rows.requireEven();
    rows.useHyphenFor(".~_");
    indices.forEach((name, row) -> rows.describe(row, descriptions.getOrDefault(name, "")));
    if (stated > rows.size() || !indices.keySet().containsAll(descriptions.keySet())) {
      report.warn(start, "An alignment has fewer sequences than its #=GF SQ or #=GS lines say");
    }
  }
}
