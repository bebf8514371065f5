package org.subseq.io.interval;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.subseq.io.LocusRecord;
import org.subseq.io.text.NameRule;

/** Writes GFF3, whose positions count from 1 and include the end. */
public final class Gff3Writer {
  /** A space could be escaped, but then the name would not be that of the FASTA record. */
  public static final NameRule NAMES = NameRule.word("", ">");

  private static final Pattern ESCAPED_IN_NAMES = Pattern.compile("[^a-zA-Z0-9.:^*$@!+_?|-]");
  private static final Pattern ESCAPED = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}%;=&,]|^ | $");
  private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

  private Gff3Writer() {}

  public static void start(Writer text) throws IOException {
    text.write("##gff-version 3\n");
  }

  /** Writes a feature, whose number makes its ID unique. */
  public static void write(LocusRecord locus, long number, Writer text) throws IOException {
    String score =
        locus.score().isEmpty()
            ? "."
            : BigDecimal.valueOf(locus.score().getAsDouble()).stripTrailingZeros().toPlainString();
    text.write(escaped(locus.sequence(), ESCAPED_IN_NAMES) + "\tSubseq\t");
    text.write(escaped(locus.type(), ESCAPED) + '\t' + locus.first() + '\t' + locus.last());
    text.write('\t' + score + '\t' + locus.strand() + "\t.\tID=locus" + number);
    if (!locus.label().isBlank()) {
      text.write(";Name=" + escaped(locus.label(), ESCAPED));
    }
    for (Map.Entry<String, String> attribute : locus.attributes().entrySet()) {
      text.write(';' + escaped(attribute.getKey(), ESCAPED));
      text.write('=' + escaped(attribute.getValue(), ESCAPED));
    }
    text.append('\n');
  }

  private static String escaped(String value, Pattern special) {
    return special
        .matcher(value)
        .replaceAll(found -> PERCENT.formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
  }
}
