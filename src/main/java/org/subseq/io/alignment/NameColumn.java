package org.subseq.io.alignment;

import java.util.List;
import org.subseq.io.NamedSequence;

/** The names at the left of an alignment, padded so that its columns line up. */
record NameColumn(int width) {
  /** Makes room for the longest name, or for so many characters, and a space after them. */
  static NameColumn of(List<NamedSequence> rows, int least) {
    int longest = rows.stream().mapToInt(row -> row.name().length()).max().orElse(0);
    return new NameColumn(Math.max(least, longest) + 1);
  }

  String padded(String name) {
    return name + " ".repeat(width - name.length());
  }
}
