package org.subseq.io.text;

import java.util.List;

/**
 * The start of a file's text, by which its format is recognised.
 *
 * @param whole whether the file ends here; if not, the last line may be incomplete
 */
public record Preview(String text, boolean whole) {
  /** Returns the lines that are not blank, without the white space around them. */
  public List<String> lines() {
    return text.replace(Lines.NO_BREAK, ' ')
        .lines()
        .map(Lines::stripped)
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
