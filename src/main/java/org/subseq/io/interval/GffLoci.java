package org.subseq.io.interval;

import java.util.List;
import java.util.stream.Stream;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;

/** Each line of a GFF3 or GTF file as a locus with a name, without its other attributes. */
public final class GffLoci extends LocusRows {
  public GffLoci(Lines lines, FileReport report) {
    super(lines, report, "seqid", "start", "end", "name", "score", "strand", "feature");
  }

  @Override
  List<String> cells(String text, long line) {
    List<String> columns = GffLine.columns(text, line, report);
    GffLine feature = GffLine.of(columns);
    if (feature.attributes().size() > 1) {
      report.warn(line, "Of a feature's attributes, only its name was taken");
    }
    String name =
        Stream.of("name", "gene_name", "gene", "id", "gene_id", "parent")
            .flatMap(tag -> feature.attribute(tag).stream())
            .findFirst()
            .orElse("");
    return List.of(
        feature.sequence(),
        columns.get(3),
        columns.get(4),
        name,
        columns.get(5),
        columns.get(6),
        columns.get(2));
  }
}
