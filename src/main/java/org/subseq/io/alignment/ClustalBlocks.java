package org.subseq.io.alignment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.text.FileReport;

/**
 * Notices that a Clustal alignment has lost whole blocks. The format states no sizes, so this goes
 * by the first row's position numbers, the ranges in names, and the lines below the blocks.
 */
final class ClustalBlocks {
  private static final Pattern POSITION = Pattern.compile("(?<=\\s)\\d{1,15}+$");
  private static final Pattern RANGE = Pattern.compile("/(\\d{1,15})-(\\d{1,15})$");

  private final FileReport report;
  private int blocks;
  private int firstWidth;
  private int width;
  private long lastLine;
  private long position = -1;
  private boolean afterRow;
  private int blocksWithConservation;
  private boolean lastHasConservation;

  ClustalBlocks(FileReport report) {
    this.report = report;
  }

  /** Takes a row's line, of which {@code text} follows the name. */
  void row(int index, String text, int columns, long line) {
    afterRow = true;
    lastLine = line;
    if (index > 0) {
      return;
    }
    firstWidth = blocks++ == 0 ? columns : firstWidth;
    width = columns;
    lastHasConservation = false;
    Matcher number = POSITION.matcher(text);
    long previous = position;
    position = number.find() ? Long.parseLong(number.group()) : -1;
    if (previous > 0 && position - previous > columns) {
      report.warn(line, "The position numbers jump, so a block of the alignment seems to be lost");
    }
  }

  /** Takes a line between blocks. One of only spaces is that of a block with nothing conserved. */
  void below(boolean conservation) {
    if (afterRow && conservation) {
      blocksWithConservation++;
      lastHasConservation = true;
    }
    afterRow = false;
  }

  /** Only a last block that is as wide as the first can have had another after it. */
  void finish(AlignedRows rows) {
    if (blocks == 0 || width != firstWidth) {
      return;
    }
    if (blocks > 1 && !lastHasConservation && blocksWithConservation == blocks - 1) {
      report.warn(
          lastLine,
          "The last block lacks the line of *:. that the others have, so the file may be cut short");
    } else if (allFallShort(rows)) {
      report.warn(
          lastLine,
          "The sequences are shorter than the ranges in their names, so the file may be cut short");
    }
  }

  private static boolean allFallShort(AlignedRows rows) {
    for (int row = 0; row < rows.size(); row++) {
      Matcher range = RANGE.matcher(rows.name(row));
      if (!range.find()
          || rows.letters(row)
              > Math.abs(Long.parseLong(range.group(2)) - Long.parseLong(range.group(1)))) {
        return false;
      }
    }
    return true;
  }
}
