package org.subseq.operation.runlength;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.motif.MotifTableRows;

/** Finds the one motif that holds for all rows: typed in, or in a table. */
final class SharedMotif {
  static final String ONE_MOTIF = "Run-Length LCS takes one motif";

  private SharedMotif() {}

  /**
   * Returns the motif's text; blank for none.
   *
   * @throws BadInput if there are several, or they come from more than one place
   */
  static String read(RunLengthOperation settings, Context context, FrontEnd frontEnd) {
    if (settings.include().size() > 1) {
      throw new BadInput(
          frontEnd.say(
              "run-length takes one --include, not "
                  + settings.include().size()
                  + "; the command motif takes more",
              ONE_MOTIF + "; Motif-Constrained LCS takes more"));
    }
    String typed = String.join("", settings.include());
    Optional<Table> table = context.tables().find(MotifSettings.TABLE);
    List<String> sources = new ArrayList<>();
    if (!typed.isBlank()) {
      sources.add("is typed in");
    }
    settings.constraintColumns().forEach(name -> sources.add("comes from the column " + name));
    table.ifPresent(rows -> sources.add("comes from " + rows.header().source()));
    if (sources.size() > 1) {
      throw new BadInput(
          ONE_MOTIF + ", but one " + String.join(" and one ", sources) + "; keep one of them");
    }
    String motif = table.map(SharedMotif::onlyMotif).orElse(typed);
    if (table.isPresent() && motif.isBlank()) {
      String source = table.get().header().source();
      context.warn("There is no motif below the header of " + source + ", so none was used");
    }
    return motif;
  }

  private static String onlyMotif(Table table) {
    Header header = table.header();
    String otherwise = header.names().size() == 1 ? header.names().get(0) : "motif";
    OptionalInt named = MotifTableRows.namedColumn(header);
    int column =
        header.requireText(named.isPresent() ? header.names().get(named.getAsInt()) : otherwise);
    OptionalInt kinds = header.find("kind");
    String motif = "";
    for (Row row : table.rows()) {
      String text = row.cell(column).text();
      String kind = kinds.isPresent() ? row.cell(kinds.getAsInt()).text().strip() : "";
      String place = "row " + row.key() + " of " + header.source();
      if (!kind.isEmpty() && !kind.equalsIgnoreCase(MotifKind.INCLUDE.word())) {
        throw new BadInput(ONE_MOTIF + " to include, but " + place + " has the kind " + kind);
      }
      if (!text.isBlank() && !motif.isBlank()) {
        throw new BadInput(ONE_MOTIF + ", but " + place + " holds a second");
      }
      motif = text.isBlank() ? motif : text;
    }
    return motif;
  }
}
