package org.subseq.operation.geneorder;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.genes.GeneNames;

/** Reads the user's own names for genes. Its methods throw {@link BadInput}. */
public final class Synonyms {
  private Synonyms() {}

  /** Reads rules such as {@code COI=cox1}, apart by line breaks, commas or semicolons. */
  public static GeneNames typed(boolean standard, String text) {
    return of(standard, List.of(text.split("[\\v,;]")), "");
  }

  /**
   * Reads a table of a name and the name to use, or of such rules. A header is one more synonym,
   * which does no harm, so the file may lack it. The {@link NameTable} can be edited and given
   * back.
   */
  public static GeneNames read(boolean standard, Table table) {
    Header header = table.header();
    OptionalInt names = header.find(NameTable.NAME.name());
    OptionalInt wanted = header.find(NameTable.STANDARD.name());
    boolean titled = names.isPresent() && wanted.isPresent();
    int columns = header.fields().size();
    if (!titled && columns > 2) {
      throw new BadInput(
          "The synonyms in "
              + header.source()
              + " need two columns, or ones called \"Name\" and \"Standard name\""
              + header.listing());
    }
    List<String> rules = new ArrayList<>();
    String top = String.join("=", header.names());
    if (!titled && top.contains("=")) {
      rules.add(top);
    }
    for (Row row : table.rows()) {
      String name = row.cell(titled ? names.getAsInt() : 0).text();
      String use = columns == 1 ? "" : row.cell(titled ? wanted.getAsInt() : 1).text();
      if (!use.isBlank() || !titled) {
        rules.add(use.isBlank() ? name : name + "=" + use);
      }
    }
    return of(standard, rules, " (in " + header.source() + ")");
  }

  private static GeneNames of(boolean standard, List<String> rules, String place) {
    try {
      return GeneNames.of(standard, rules.stream().filter(rule -> !rule.isBlank()).toList());
    } catch (InvalidText fault) {
      throw new BadInput(fault.getMessage() + place, fault);
    }
  }
}
