package org.subseq.io.alignment;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.subseq.io.NamedSequence;
import org.subseq.io.text.NameRule;

/** Writes Clustal's blocks, with a star under each column in which all rows have one letter. */
public final class ClustalWriter {
  /** The name of a program that writes this format would start another alignment. */
  public static final NameRule NAMES =
      NameRule.asciiWord("", "CLUSTAL|(MUSCLE|PROBCONS|MSAPROBS|Kalign|Biopython)$|[>#]|[*:.]+$");

  private static final int BLOCK = 60;
  private static final int NAME_WIDTH = 15;

  private ClustalWriter() {}

  public static void write(List<NamedSequence> rows, Writer text) throws IOException {
    NameColumn names = NameColumn.of(rows, NAME_WIDTH);
    int length = rows.get(0).letters().length();
    text.write("CLUSTAL W multiple sequence alignment\n\n");
    for (int start = 0; start < length; start += BLOCK) {
      int end = Math.min(length, start + BLOCK);
      text.append('\n');
      for (NamedSequence row : rows) {
        text.write(names.padded(row.name()));
        text.write(row.letters(), start, end - start);
        text.write('\n');
      }
      text.append(names.padded(""));
      for (int column = start; column < end; column++) {
        text.append(isConserved(rows, column) ? '*' : ' ');
      }
      text.append('\n');
    }
    text.append('\n');
  }

  private static boolean isConserved(List<NamedSequence> rows, int column) {
    char first = Character.toUpperCase(rows.get(0).letters().charAt(column));
    return Character.isLetterOrDigit(first)
        && rows.stream()
            .allMatch(row -> Character.toUpperCase(row.letters().charAt(column)) == first);
  }
}
