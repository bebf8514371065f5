package org.subseq.io.alignment;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.subseq.io.NamedSequence;
import org.subseq.io.text.NameRule;

/**
 * Writes PHYLIP with a line for each row, which is both sequential and interleaved. A space follows
 * the name's field, so a file with strict names is relaxed PHYLIP too.
 */
public final class PhylipWriter {
  private static final int STRICT_WIDTH = 10;

  /** Names go on into Newick trees, where these characters have a meaning. */
  public static final NameRule RELAXED_NAMES = NameRule.asciiWord("():;,[]'>", "#");

  public static final NameRule STRICT_NAMES = RELAXED_NAMES.upTo(STRICT_WIDTH);

  private PhylipWriter() {}

  public static void write(List<NamedSequence> rows, Writer text) throws IOException {
    NameColumn names = NameColumn.of(rows, STRICT_WIDTH);
    text.write(" " + rows.size() + " " + rows.get(0).letters().length() + "\n");
    for (NamedSequence row : rows) {
      text.append(names.padded(row.name())).append(row.letters()).append('\n');
    }
  }
}
