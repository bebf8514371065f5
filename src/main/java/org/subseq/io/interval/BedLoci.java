package org.subseq.io.interval;

import java.util.List;
import java.util.stream.IntStream;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;

/** The first six columns of a BED file. Its starts count from 0, as {@code chromStart} says. */
public final class BedLoci extends LocusRows {
  public BedLoci(Lines lines, FileReport report) {
    super(lines, report, "chrom", "chromStart", "chromEnd", "name", "score", "strand");
  }

  @Override
  List<String> cells(String text, long line) {
    List<String> columns = BedFile.columns(text, line, report);
    if (columns.size() > fields().size()) {
      report.warn(line, "The columns after the strand were left out");
    }
    return IntStream.range(0, fields().size())
        .mapToObj(at -> at < columns.size() ? columns.get(at) : "")
        .toList();
  }
}
