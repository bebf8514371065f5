package org.subseq.io.interval;

import java.io.IOException;
import java.io.Writer;
import org.subseq.io.LocusRecord;
import org.subseq.io.text.NameRule;
import org.subseq.sequence.Words;

/** Writes the first six fields of BED, whose start counts from 0 and whose end is not included. */
public final class BedWriter {
  public static final int HIGHEST_SCORE = 1000;

  public static final NameRule NAMES = NameRule.word("", "[#>]|(track|browser)$");

  /** With the dots that show a cut, this is the format's limit of 255. */
  private static final int LONGEST_LABEL = 252;

  private static final NameRule LABELS = NameRule.asciiWord("", "$");

  private BedWriter() {}

  public static void write(LocusRecord locus, Writer text) throws IOException {
    String label =
        locus.label().isBlank() ? "." : Words.excerpt(LABELS.safe(locus.label()), LONGEST_LABEL);
    long score = Math.max(0, Math.min(HIGHEST_SCORE, Math.round(locus.score().orElse(0))));
    text.write(locus.sequence() + '\t' + (locus.first() - 1) + '\t' + locus.last());
    text.write('\t' + label + '\t' + score + '\t' + locus.strand() + '\n');
  }
}
