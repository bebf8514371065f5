package org.subseq.io.text;

import java.util.Locale;
import org.subseq.sequence.Sequence;

/**
 * The sizes beyond which a file is refused.
 *
 * @param sequence characters in a record's sequence, or in a table's cell
 * @param line characters in a line, or in a table's row
 * @param unpacked bytes that any packed file may unpack to
 * @param expansion how many times its own size a packed file may unpack to, beyond {@code unpacked}
 */
public record FileLimits(int sequence, int line, long unpacked, int expansion) {
  /** A row holds two chromosomes, and a chromosome of one letter may be packed. */
  public static final FileLimits STANDARD =
      new FileLimits(Sequence.LONGEST, 2 * Sequence.LONGEST, 1_000_000_000, 200);

  public static final int COLUMNS = 100_000;

  /** Characters in a record's title; one that lists a protein's every copy has under a million. */
  public static final int TITLE = 10_000_000;

  /** Sequences in one alignment; Pfam's largest families have a few million. */
  public static final int ALIGNED_ROWS = 5_000_000;

  /** Lines that any packed file may unpack to; a billion bases take 17 million. */
  public static final int UNPACKED_LINES = 20_000_000;

  /** Genes, features or segments in one record; the richest genomes have 100,000 genes. */
  public static final int GENES = 5_000_000;

  /** Bytes in an Excel workbook, which is held whole. */
  public static final int WORKBOOK = 50_000_000;

  /** Bytes that it may unpack to; a million rows of short sequences take 200 million. */
  public static final int WORKBOOK_CONTENT = 500_000_000;

  /** Memory for unpacking; the strongest preset of xz needs 65. */
  public static final int UNPACKING_MEGABYTES = 128;

  public static String beyond(long limit, String units) {
    return String.format(Locale.ROOT, "more than the limit of %,d %s", limit, units);
  }
}
