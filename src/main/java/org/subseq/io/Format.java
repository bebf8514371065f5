package org.subseq.io;

import java.util.List;
import org.subseq.io.flatfile.GenBankRecords;
import org.subseq.io.geneorder.GeneOrderRecords;
import org.subseq.io.storage.ForeignFiles;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Preview;
import org.subseq.io.text.TitledRecords;

/** The formats that are read. A file's content tells which it has, never its name. */
enum Format {
  EMPTY,
  FASTA,
  GENBANK,
  GENE_ORDER,
  TABLE;

  /**
   * Recognises a format, or throws {@link BadInput} with the name of a foreign one.
   *
   * @param genes whether the user expects gene orders, which settles doubtful cases
   */
  static Format of(Preview preview, boolean genes, FileReport report) {
    ForeignFiles.text(preview)
        .ifPresent(
            message -> {
              throw report.fault(message);
            });
    List<String> lines = preview.lines();
    if (lines.isEmpty()) {
      return preview.whole() ? EMPTY : FASTA;
    }
    // Up to the first record, an open quote shows that the record is pasted into a table's cell.
    long quotes = 0;
    int comments = (int) lines.stream().takeWhile(TitledRecords::isComment).count();
    for (int at = comments; at < lines.size(); at++) {
      String line = lines.get(at);
      if (quotes % 2 == 0 && GenBankRecords.startsRecord(line)) {
        return GENBANK;
      }
      if (quotes % 2 == 0 && line.startsWith(">")) {
        return at > comments && isTableRow(lines, at)
            ? TABLE
            : titled(lines.subList(at, lines.size()), genes, report);
      }
      quotes += line.chars().filter(c -> c == '"').count();
    }
    return TABLE;
  }

  /** Tables made from FASTA files often keep the {@code >} in front of their ids. */
  private static boolean isTableRow(List<String> lines, int at) {

    List<String> around = lines.subList(at - 1, Math.min(at + 2, lines.size()));
    return ",;\t".chars().anyMatch(c -> around.stream().allMatch(line -> line.indexOf(c) >= 0))
        || (at > 1 && ColumnNames.isFamiliar(lines.get(0)));
  }

  private static Format titled(List<String> lines, boolean genes, FileReport report) {
    List<String> body =
        lines.stream()
            .filter(line -> !line.startsWith(">") && !TitledRecords.isComment(line))
            .toList();
    if (genes && GeneOrderRecords.excludes(body)) {
      throw report.fault(
          "it is FASTA, which holds letters and no genes; gene orders come from GenBank, GRIMM or"
              + " UniMoG files");
    }
    return genes || GeneOrderRecords.recognises(body) ? GENE_ORDER : FASTA;
  }
}
