package org.subseq.operation.write;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.OutputFormat;
import org.subseq.operation.Column;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.Result;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.solver.internal.Meter;

/**
 * The Sequence Writer: any table as a file of sequences, alignments, loci or gene orders. A column
 * that is null is {@linkplain WriteColumns found by its name}.
 *
 * @param file as the front end knows it; if it ends in {@code .gz}, it is packed
 * @param id the column that names the records, or for loci the sequence that each lies on
 */
public record WriteOperation(
    String file, OutputFormat format, @Nullable String id, Records records, Loci loci)
    implements Operation, TaskSolver<WrittenRow> {

  /**
   * The settings of all formats but BED and GFF3.
   *
   * @param group the column whose rows with one value form an alignment
   * @param numberGenes whether genes are written as 1, 2, 3 in place of their names
   */
  public record Records(
      @Nullable String column,
      @Nullable String description,
      @Nullable String group,
      boolean circular,
      boolean numberGenes)
      implements Serializable {
    public static final Records AUTOMATIC = new Records(null, null, null, false, false);
  }

  /**
   * The settings of BED and GFF3. All are columns, but for the last two.
   *
   * @param type what GFF3 calls the features
   * @param zeroBased whether the table's starts count from 0, as in BED
   */
  public record Loci(
      @Nullable String start,
      @Nullable String end,
      @Nullable String strand,
      @Nullable String label,
      @Nullable String score,
      @Nullable String type,
      boolean zeroBased)
      implements Serializable {
    public static final Loci AUTOMATIC = new Loci(null, null, null, null, null, null, false);
  }

  private static final Column NAME = Column.text("Name");
  private static final Column WRITTEN = Column.text("Name in file");

  @Override
  public Plan<WrittenRow> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (file.isBlank()) {
      throw new BadInput(frontEnd.say("Name the file to write", "Choose a file in the dialog"));
    }
    refuseStrayOptions(frontEnd);
    WriteColumns columns = new WriteColumns(headers.main(), frontEnd);
    Export export =
        switch (format.holds()) {
          case SEQUENCES, ALIGNMENTS ->
              PairExport.of(this, columns).orElseGet(() -> SequenceExport.of(this, columns));
          case LOCI -> LocusExport.of(this, columns);
          case GENE_ORDERS -> GeneOrderExport.of(this, columns);
        };
    Output names = Output.of(Output.RESULTS, List.of(NAME, WRITTEN));
    return new Plan<>(List.of(names), new ExportSource(file, format, export, frontEnd), c -> this)
        .withWarnings(misleadingName(frontEnd).stream().toList());
  }

  @Override
  public Result solve(WrittenRow row, double threshold, Meter meter) {
    return new Result()
        .add(Output.RESULTS, new Values().set(NAME, row.name()).set(WRITTEN, row.written()));
  }

  @Override
  public Result unsolved(WrittenRow row, Trouble trouble) {
    throw new BadInput("Cannot list " + row.place() + ": " + trouble.note());
  }

  @Override
  public boolean isLight() {
    return true;
  }

  private void refuseStrayOptions(FrontEnd frontEnd) {
    OutputFormat.Holds holds = format.holds();
    String not = ", not for " + format.title();
    frontEnd.refuseStray(
        holds != OutputFormat.Holds.LOCI && !loci.equals(Loci.AUTOMATIC),
        "--start, --end, --orientation, --label, --score, --type and --zero-based are for BED and GFF3"
            + not);
    frontEnd.refuseStray(
        holds == OutputFormat.Holds.LOCI && records.column() != null,
        "--column is for sequences and gene orders" + not + "; --id names a locus's sequence");
    frontEnd.refuseStray(
        format != OutputFormat.GFF3 && loci.type() != null, "--type is for GFF3" + not);
    frontEnd.refuseStray(
        format != OutputFormat.FASTA
            && format != OutputFormat.STOCKHOLM
            && records.description() != null,
        "--description is for FASTA and Stockholm" + not);
    frontEnd.refuseStray(
        (holds != OutputFormat.Holds.ALIGNMENTS || format == OutputFormat.NEXUS)
            && records.group() != null,
        "--group is for Clustal, Stockholm and PHYLIP, which hold several alignments" + not);
    frontEnd.refuseStray(
        format != OutputFormat.GRIMM && (records.circular() || records.numberGenes()),
        "--circular and --number-genes are for GRIMM" + not);
  }

  private Optional<String> misleadingName(FrontEnd frontEnd) {
    return OutputFormat.suggestedBy(file)
        .filter(other -> !format.suits(file))
        .map(
            other ->
                "The file's name suggests %s, but it is written as %s; change the name or %s"
                    .formatted(
                        other.title(), format.title(), frontEnd.say("--format", "\"Format\"")));
  }
}
