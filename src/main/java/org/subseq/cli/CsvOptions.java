package org.subseq.cli;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.subseq.io.CsvOutput;
import picocli.CommandLine.Option;

/** The options about tables that a spreadsheet may open, and the outputs that follow them. */
final class CsvOptions {
  @Option(
      names = "--bom",
      order = 88,
      description = "Start each table with a byte-order mark, by which Excel knows UTF-8.")
  private boolean byteOrderMark;

  @Option(
      names = "--raw",
      order = 89,
      description = "In files, do not guard cells that a spreadsheet would take for formulas.")
  private boolean raw;

  private final List<CsvOutput> files = new ArrayList<>();

  CsvOutput standardOutput(Writer writer) {
    return new CsvOutput(writer, "standard output", CsvOutput.Reader.PROGRAM, byteOrderMark);
  }

  CsvOutput file(Writer writer, String name) {
    CsvOutput.Reader reader = raw ? CsvOutput.Reader.ANY : CsvOutput.Reader.SPREADSHEET;
    CsvOutput file = new CsvOutput(writer, name, reader, byteOrderMark);
    files.add(file);
    return file;
  }

  /** Returns the one warning about all guarded cells, if there are any. */
  Optional<String> warning() {
    long cells = files.stream().mapToLong(CsvOutput::guardedCells).sum();
    return files.stream()
        .flatMap(file -> file.firstGuarded().stream())
        .findFirst()
        .map(
            first ->
                String.format(
                    Locale.ROOT,
                    "%s an apostrophe in front, lest a spreadsheet take %s for a formula; Subseq"
                        + " removes it when it reads the file, and for other programs give --raw (%s%s)",
                    cells == 1 ? "1 cell got" : String.format(Locale.ROOT, "%,d cells got", cells),
                    cells == 1 ? "it" : "one",
                    cells == 1 ? "" : "first in ",
                    first));
  }
}
