package org.subseq.operation.write;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.OutputFormat;
import org.subseq.io.Row;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.ColumnGuess;

/** Finds the columns that the user has left to the Writer, by the names that results give them. */
public record WriteColumns(Header header, FrontEnd frontEnd) {
  /** What a column is for, with its option, its label and its usual names, the likeliest first. */
  public enum Role {
    SEQUENCE(
        "--column",
        "Sequence column",
        "Aligned,Masked," + PairExport.FIRST + ",sequence,Solution,Match"),
    NAME("--id", "Name the records by", "id,name,accession"),
    DESCRIPTION("--description", "Description", "description"),
    CHROMOSOME("--id", "Sequence name", "chrom,chromosome,chr,seqid,seqname,seqnames,id"),
    START("--start", "Start", "start,chromStart"),
    END("--end", "End", "end,chromEnd,stop"),
    STRAND("--orientation", "Strand", "orientation,strand"),
    LABEL("--label", "Label", "motif,unit,name,gene,label"),
    SCORE("--score", "Score", "score");

    private final String option;
    private final String label;
    private final String usualNames;

    Role(String option, String label, String usualNames) {
      this.option = option;
      this.label = label;
      this.usualNames = usualNames;
    }

    /** Returns the column that is taken if none is chosen. */
    public Optional<String> guess(Header header) {
      Optional<String> usual =
          header.findFirst(List.of(usualNames.split(","))).stream()
              .mapToObj(column -> latest(header, header.names().get(column)))
              .findFirst();
      List<String> likeliest = this == SEQUENCE ? ColumnGuess.likeliest(header) : List.of();
      return usual.or(() -> likeliest.stream().filter(only -> likeliest.size() == 1).findFirst());
    }

    /** A table that went through a node twice has its newer result in "Aligned (#1)". */
    private static String latest(Header header, String name) {
      String newest = name;
      for (int copy = 1; header.names().contains(name + " (#" + copy + ")"); copy++) {
        newest = name + " (#" + copy + ")";
      }
      return newest;
    }
  }

  /** Returns the format that a table's columns suggest. */
  public static OutputFormat suitableFormat(Header header) {
    if (Role.START.guess(header).isPresent() && Role.END.guess(header).isPresent()) {
      return OutputFormat.BED;
    }
    boolean lists =
        Role.SEQUENCE.guess(header).stream()
            .flatMapToInt(name -> header.find(name).stream())
            .anyMatch(column -> header.fields().get(column).kind() == Header.Kind.LIST);
    return lists ? OutputFormat.GRIMM : OutputFormat.FASTA;
  }

  /** Returns the chosen column, or else the usual one if there is one. */
  OptionalInt find(Role role, @Nullable String chosen) {
    return Optional.ofNullable(chosen).or(() -> role.guess(header)).stream()
        .mapToInt(header::require)
        .findFirst();
  }

  /**
   * Does so for a column that is needed.
   *
   * @param content what it holds, as a plural
   */
  int require(Role role, @Nullable String chosen, String content) {
    return find(role, chosen)
        .orElseThrow(
            () ->
                new BadInput(
                    frontEnd.say("Say with ", "Choose under ")
                        + setting(role)
                        + " where the "
                        + content
                        + " are in "
                        + header.source()
                        + header.listing()));
  }

  /** Returns the column of sequences or gene orders. */
  int sequences(@Nullable String chosen, String content) {
    return header.requireText(header.names().get(require(Role.SEQUENCE, chosen, content)));
  }

  /** Returns what a message calls the choice of a column. */
  String setting(Role role) {
    return frontEnd.say(role.option, '"' + role.label + '"');
  }

  /** Returns a cell's text, which is empty if there is no such column. */
  static String text(Row row, OptionalInt column) {
    return column.isPresent() ? row.cell(column.getAsInt()).text() : "";
  }

  /** Returns a row's name, or its key if it has none. Tables made from FASTA often keep the >. */
  static String name(Row row, OptionalInt column) {
    String text = text(row, column);
    String name = text.startsWith(">") ? text.substring(1) : text;
    return name.isBlank() ? row.key() : name;
  }
}
