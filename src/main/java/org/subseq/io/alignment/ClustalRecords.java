package org.subseq.io.alignment;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;

/**
 * Clustal, as many programs write it under their own names. Each block has a line for each
 * sequence, always in the same order; names may repeat, since they are often shortened.
 */
public final class ClustalRecords extends AlignmentRecords {
  private static final Pattern NAMED = Pattern.compile("(?i)CLUSTAL[ _]?([WXO]|OMEGA|FORMAT)?\\b");
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i).{0,80}?(multiple sequence alignment|\\bclustal ?w? format)|CLUSTAL$"
              + "|(CLUSTAL|MUSCLE|PROBCONS|MSAPROBS|KALIGN|T-COFFEE|MAFFT|PRANK|PROBALIGN)[ _,]++([WXO] ?)?"
              + "(\\(|v?\\d++\\.|version|format)|CLUSTAL [WXO]$");
  private static final Pattern CONSERVATION =
      Pattern.compile("[*:.\\s]*+|(Conservation|Consensus_(aa|ss)):.*+");

  /** Either two spaces or the first one end the name. Position numbers may stand at either end. */
  private static final Pattern ROW =
      Pattern.compile("(?<name>\\S++(?: \\S++){1,9}+(?=\\s\\s++[^\\s\\d])|\\S++)\\s++(?<rest>.++)");

  private static final Pattern NUMBERS = Pattern.compile("^\\d++\\s++(?=\\D)|(?<=\\S)\\s++\\d++$");
  private static final Pattern PLAIN_ROW =
      Pattern.compile("\\S++\\s++[A-Za-z*.?~-]++(\\s++\\d++)?");

  /** Rows that a file without a title is searched for the end of its first block. */
  private static final int FIRST_BLOCK = 1000;

  public ClustalRecords(Lines lines, FileLimits limits, FileReport report) {
    super(lines, limits, report);
  }

  /** Returns whether some lines start with a title above a block. */
  public static boolean recognises(List<String> lines) {
    if (!TITLE.matcher(lines.get(0)).lookingAt()) {
      return false;
    }
    List<String> rows = lines.stream().skip(1).limit(2).toList();
    return NAMED.matcher(lines.get(0)).lookingAt()
        ? rows.stream().limit(1).allMatch(row -> row.contains(" ") || row.contains("\t"))
        : !rows.isEmpty()
            && rows.stream()
                .allMatch(row -> PLAIN_ROW.matcher(row).matches() || isConservation(row))
            && !rows.get(0).matches("(?i)(id|name)\\s++seq.*");
  }

  /** Returns whether some lines start with a block that was copied without its title. */
  public static boolean recognisesUntitled(List<String> lines) {
    for (int at = 0; at < Math.min(FIRST_BLOCK, lines.size()); at++) {
      String line = lines.get(at);
      if (at > 1 && line.contains("*") && isConservation(line)) {
        return true;
      }
      if (line.indexOf('\t') >= 0 || !PLAIN_ROW.matcher(line).matches()) {
        return false;
      }
    }
    return false;
  }

  @Override
  void read(AlignedRows rows) throws IOException {
    if (TITLE.matcher(line()).lookingAt()) {
      lines.advance();
    }
    boolean firstBlock = true;
    boolean afterGap = false;
    int next = 0;
    ClustalBlocks blocks = new ClustalBlocks(report);
    for (; !lines.ended() && !isTitle(line()); lines.advance()) {
      String line = line();
      if (isConservation(line) || line.equals("//")) {
        blocks.below(!lines.current().isEmpty());
        afterGap = true;
        continue;
      }
      Matcher row = ROW.matcher(line);
      if (!row.matches() || line.startsWith(">")) {
        throw report.fault(
            lines.number(),
            "should hold a name and its part of the Clustal alignment, but holds "
                + FileReport.quoted(line));
      }
      String name = row.group("name");
      if (firstBlock && rows.size() > 0 && name.equals(rows.name(0))) {
        firstBlock = !afterGap;
        if (firstBlock) {
          report.warn(lines.number(), "A name comes again within a block, and was given a new row");
        }
      }
      int index = firstBlock ? rows.add(name, lines.number()) : next++ % rows.size();
      if (!name.equals(rows.name(index))) {
        throw report.fault(
            lines.number(),
            "has %s where the first block has %s; every block must list the same sequences"
                .formatted(FileReport.quoted(name), FileReport.quoted(rows.name(index))));
      }
      String rest = row.group("rest");
      int before = rows.length(index);
      rows.append(index, withoutNumbers(rest), lines.number());
      blocks.row(index, rest, rows.length(index) - before, lines.number());
      afterGap = false;
    }
    rows.requireEven();
    blocks.finish(rows);
    rows.fillMatchDots();
  }

  private static String withoutNumbers(String text) {
    boolean numbered =
        Character.isDigit(text.charAt(0)) || Character.isDigit(text.charAt(text.length() - 1));
    return numbered ? NUMBERS.matcher(text).replaceAll("") : text;
  }

  private static boolean isTitle(String line) {
    return line.equalsIgnoreCase("CLUSTAL W")
        || (!PLAIN_ROW.matcher(line).matches() && TITLE.matcher(line).lookingAt());
  }

  private static boolean isConservation(String line) {
    return CONSERVATION.matcher(line).matches();
  }
}
