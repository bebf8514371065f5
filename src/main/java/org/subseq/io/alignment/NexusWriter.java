package org.subseq.io.alignment;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.subseq.io.NamedSequence;
import org.subseq.io.text.NameRule;

/**
 * Writes one DATA block of NEXUS (Maddison, Swofford and Maddison, "NEXUS: an extensible file
 * format for systematic information").
 */
public final class NexusWriter {
  /** A number would stand for the taxon at that place. */
  public static final NameRule NAMES = NameRule.asciiWord("'\"[];", "\\d+$").ignoringCase();

  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w.|]+");

  private NexusWriter() {}

  public static void write(List<NamedSequence> rows, Writer text) throws IOException {
    NexusType type = NexusType.of(rows);
    String symbols =
        type == NexusType.STANDARD ? " symbols=\"" + NexusType.symbols(rows) + '"' : "";
    text.write("#NEXUS\n\nbegin data;\n");
    text.write(
        "  dimensions ntax=" + rows.size() + " nchar=" + rows.get(0).letters().length() + ";\n");
    text.write("  format datatype=" + type.name().toLowerCase(Locale.ROOT) + symbols);
    text.write(" missing=? gap=-;\n  matrix\n");
    List<NamedSequence> quoted = rows.stream().map(NexusWriter::quoted).toList();
    NameColumn names = NameColumn.of(quoted, 0);
    for (NamedSequence row : quoted) {
      text.append("    ").append(names.padded(row.name())).append(row.letters()).append('\n');
    }
    text.write("  ;\nend;\n");
  }

  private static NamedSequence quoted(NamedSequence row) {
    return NEEDS_NO_QUOTES.matcher(row.name()).matches()
        ? row
        : new NamedSequence("'" + row.name() + "'", row.description(), row.letters());
  }
}
