package org.subseq.io.fasta;

import java.io.IOException;
import java.io.Writer;
import org.subseq.io.NamedSequence;
import org.subseq.io.text.NameRule;

/** Writes FASTA records. */
public final class FastaWriter {
  public static final NameRule NAMES = NameRule.word("", ">");

  private static final int LINE = 60;

  private FastaWriter() {}

  /** Returns whether a character is read as a symbol even at the start of a line. */
  public static boolean holds(char letter) {
    return letter != '>' && letter != ';' && letter != '#' && !Character.isISOControl(letter);
  }

  public static void write(NamedSequence record, Writer text) throws IOException {
    text.append('>').append(record.name());
    if (!record.description().isBlank()) {
      text.append(' ').append(NameRule.oneLine(record.description()));
    }
    text.append('\n');
    String letters = record.letters();
    // A line break inside a run such as A^120 would split its count.
    int line = letters.indexOf('^') < 0 ? LINE : letters.length();
    for (int start = 0, end; start < letters.length(); start = end) {
      end = Math.min(letters.length(), start + line);
      if (end < letters.length() && Character.isLowSurrogate(letters.charAt(end))) {
        end++;
      }
      text.write(letters, start, end - start);
      text.append('\n');
    }
  }
}
