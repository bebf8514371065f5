package org.subseq.io.alignment;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.subseq.io.NamedSequence;
import org.subseq.io.text.NameRule;

/** Writes Stockholm with a line for each row, as Pfam does. */
public final class StockholmWriter {
  public static final NameRule NAMES = NameRule.asciiWord("", "[#>]|//");

  private StockholmWriter() {}

  public static void write(String title, List<NamedSequence> rows, Writer text) throws IOException {
    NameColumn names = NameColumn.of(rows, 0);
    text.write("# STOCKHOLM 1.0\n");
    if (!title.isEmpty()) {
      text.write("#=GF ID " + NAMES.safe(title) + "\n");
    }
    for (NamedSequence row : rows) {
      String description = NameRule.oneLine(row.description());
      if (!description.isEmpty()) {
        text.write("#=GS " + names.padded(row.name()) + "DE " + description + "\n");
      }
    }
    for (NamedSequence row : rows) {
      text.append(names.padded(row.name())).append(row.letters()).append('\n');
    }
    text.write("//\n");
  }
}
