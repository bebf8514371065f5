package org.subseq.io;

import java.util.List;
import java.util.Optional;
import org.subseq.io.alignment.ClustalRecords;
import org.subseq.io.alignment.MsfRecords;
import org.subseq.io.alignment.NexusRecords;
import org.subseq.io.alignment.PhylipRecords;
import org.subseq.io.alignment.StockholmRecords;
import org.subseq.io.fasta.FastqRecords;
import org.subseq.io.flatfile.EmblRecords;
import org.subseq.io.flatfile.GenBankRecords;
import org.subseq.io.geneorder.GeneOrderRecords;
import org.subseq.io.interval.BedFile;
import org.subseq.io.interval.GffRecords;
import org.subseq.io.storage.ForeignFiles;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Preview;
import org.subseq.io.text.TitledRecords;

/** The formats that are read. A file's content tells which it has, never its name. */
enum Format {
  EMPTY("an empty file"),
  FASTA("FASTA"),
  FASTQ("FASTQ"),
  GENBANK("GenBank"),
  EMBL("EMBL"),
  CLUSTAL("a Clustal alignment"),
  STOCKHOLM("a Stockholm alignment"),
  PHYLIP("a PHYLIP alignment"),
  NEXUS("a NEXUS alignment"),
  MSF("an MSF alignment"),
  GFF("GFF"),
  BED("BED"),
  GENE_ORDER("a list of gene orders"),
  TABLE("a table");

  /**
   * A file's format.
   *
   * @param titles the number of lines, not counting blank ones, that its parser must not see
   */
  record Found(Format format, int titles) {}

  /** Lines of text that may stand above a format's first line; comments do not count. */
  private static final int MOST_TITLES = 30;

  /** What messages call it. */
  final String label;

  Format(String label) {
    this.label = label;
  }

  /**
   * Recognises a format, or throws {@link BadInput} with the name of a foreign one.
   *
   * @param genes whether the user expects gene orders, which settles doubtful cases
   */
  static Found of(Preview preview, boolean genes, FileReport report) {
    ForeignFiles.text(preview)
        .ifPresent(
            message -> {
              throw report.fault(message);
            });
    List<String> lines = preview.lines();
    if (lines.isEmpty()) {
      return new Found(preview.whole() ? EMPTY : FASTA, 0);
    }
    // Up to the first record, an open quote shows that the record is pasted into a table's cell.
    long quotes = 0;
    int comments = (int) lines.stream().takeWhile(TitledRecords::isComment).count();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      List<String> rest = lines.subList(at, lines.size());
      if (quotes % 2 == 0) {
        if (GenBankRecords.recognises(line)) {
          return new Found(GENBANK, 0);
        }
        if (TitledRecords.isTitle(line) && (line.startsWith(">") || at == comments)) {
          boolean table = at > comments && isTableRow(lines, at);
          return new Found(table ? TABLE : titled(rest, genes, report), 0);
        }
        Optional<Format> marked =
            at < comments + MOST_TITLES ? marked(rest, lines.subList(0, at)) : Optional.empty();
        if (marked.isPresent()) {
          return new Found(marked.get(), at);
        }
      }
      quotes += at < comments ? 0 : line.chars().filter(c -> c == '"').count();
    }
    boolean untitled = ClustalRecords.recognisesUntitled(lines);
    return new Found(untitled ? CLUSTAL : TABLE, 0);
  }

  /** Returns whether its records can have features. */
  boolean isAnnotated() {
    return this == GENBANK || this == EMBL || this == GFF || this == BED;
  }

  /** Returns why a format of residues cannot give gene orders. */
  static String withoutGenes(Format format) {
    return "it is "
        + format.label
        + ", which holds letters and no genes; gene orders come from GenBank, EMBL, GFF, BED, GRIMM"
        + " or UniMoG files";
  }

  /** Returns the format that the first of some lines starts, if any. */
  private static Optional<Format> marked(List<String> lines, List<String> above) {
    for (Format format : values()) {
      boolean starts =
          switch (format) {
            case FASTQ -> FastqRecords.recognises(lines);
            case EMBL -> EmblRecords.recognises(lines);
            case CLUSTAL -> ClustalRecords.recognises(lines);
            case STOCKHOLM -> StockholmRecords.recognises(lines);
            case PHYLIP -> PhylipRecords.recognises(lines, above);
            case NEXUS -> NexusRecords.recognises(lines);
            case MSF -> MsfRecords.recognises(lines);
            case GFF -> GffRecords.recognises(lines, above);
            case BED -> BedFile.recognises(lines, above);
            default -> false;
          };
      if (starts) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Tables made from FASTA files often keep the {@code >} in front of their ids. */
  private static boolean isTableRow(List<String> lines, int at) {
    List<String> around = lines.subList(at - 1, Math.min(at + 2, lines.size()));
    return ",;\t".chars().anyMatch(c -> around.stream().allMatch(line -> hasCells(line, c)))
        || (at > 1 && ColumnNames.isFamiliar(lines.get(0)));
  }

  /** A spreadsheet leaves separators at the ends of a FASTA file's lines too. */
  private static boolean hasCells(String line, int separator) {
    return line.indexOf(separator) >= 0
        && (line.startsWith(">") || TitledRecords.withoutEmptyCells(line).indexOf(separator) >= 0);
  }

  private static Format titled(List<String> lines, boolean genes, FileReport report) {
    List<String> body =
        lines.stream()
            .filter(line -> !TitledRecords.isTitle(line) && !TitledRecords.isComment(line))
            .toList();
    if (genes && GeneOrderRecords.excludes(body)) {
      throw report.fault(withoutGenes(FASTA));
    }
    return genes || GeneOrderRecords.recognises(body) ? GENE_ORDER : FASTA;
  }
}
