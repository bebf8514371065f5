package org.subseq.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.subseq.io.alignment.ClustalRecords;
import org.subseq.io.alignment.MsfRecords;
import org.subseq.io.alignment.NexusRecords;
import org.subseq.io.alignment.PhylipRecords;
import org.subseq.io.alignment.StockholmRecords;
import org.subseq.io.fasta.FastaRecords;
import org.subseq.io.fasta.FastqRecords;
import org.subseq.io.flatfile.EmblRecords;
import org.subseq.io.flatfile.GenBankRecords;
import org.subseq.io.geneorder.GeneOrderRecords;
import org.subseq.io.interval.BedGenes;
import org.subseq.io.interval.BedLoci;
import org.subseq.io.interval.BedTracks;
import org.subseq.io.interval.GffLoci;
import org.subseq.io.interval.GffRecords;
import org.subseq.io.storage.FileText;
import org.subseq.io.table.DelimitedRecords;
import org.subseq.io.table.TableLayout;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Preview;
import org.subseq.io.text.Records;
import org.subseq.io.text.TitledRecords;
import org.subseq.sequence.genes.GeneNames;
import org.subseq.sequence.genes.GenomeNotes;

/**
 * Opens a file of any {@link Format}, packed or not, by its content. Every method throws {@link
 * BadInput} if that cannot be done.
 *
 * <p>A file of sequences is a table of {@code id}, {@code description} and {@code sequence}. Where
 * it gives gene orders or tracks, the last is a column of lists.
 */
public final class TableFiles {
  /**
   * What to take from a file that could give several things.
   *
   * @param genes each record's gene order
   * @param features names of features; each such feature is a row, with the further columns {@code
   *     feature}, {@code location} and {@code note}
   * @param translate those features' proteins in place of their bases
   * @param names how a record's genes are renamed, for which it knows more than their names
   * @param chromosomes whether a gene order comes with its {@link GenomeNotes#topology}
   * @param loci a row for each line of a BED, GFF3 or GTF file; other files are not affected
   */
  public record Content(
      boolean genes,
      List<String> features,
      boolean translate,
      GeneNames names,
      boolean chromosomes,
      boolean loci,
      SheetChoice sheet)
      implements Serializable {
    /** A record's residues, or a BED file's tracks. A file of only genes still gives those. */
    public static final Content LETTERS = new Content(false, List.of(), false);

    /** A record's genes. A file of only residues is refused. */
    public static final Content GENES = new Content(true, List.of(), false);

    /** The segments or features of a BED, GFF3 or GTF file. */
    public static final Content LOCI =
        new Content(
            false, List.of(), false, GeneNames.AS_WRITTEN, false, true, SheetChoice.AUTOMATIC);

    public Content(boolean genes, List<String> features, boolean translate) {
      this(genes, features, translate, GeneNames.AS_WRITTEN, false);
    }

    public Content(
        boolean genes,
        List<String> features,
        boolean translate,
        GeneNames names,
        boolean chromosomes) {
      this(genes, features, translate, names, chromosomes, false, SheetChoice.AUTOMATIC);
    }

    public Content in(SheetChoice chosen) {
      return new Content(genes, features, translate, names, chromosomes, loci, chosen);
    }

    /** Returns the content of gene orders. */
    public static Content genes(GeneNames names, boolean chromosomes) {
      return new Content(true, List.of(), false, names, chromosomes);
    }
  }

  private TableFiles() {}

  public static TableFile open(Path file) {
    return open(file, Content.LETTERS);
  }

  /** Opens a file or a named pipe. */
  public static TableFile open(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder; choose a file in it");
      }
      OptionalLong bytes =
          Files.isRegularFile(file) ? OptionalLong.of(Files.size(file)) : OptionalLong.empty();
      return open(Files.newInputStream(file), file.toString(), bytes, content);
    } catch (IOException failure) {
      throw Failures.reading(file.toString(), failure);
    }
  }

  /**
   * Opens a stream, which is closed with the table, or at once on failure.
   *
   * @param source what messages call the stream
   * @param bytes its size, if known, from which the number of rows is estimated
   */
  public static TableFile open(
      InputStream stream, String source, OptionalLong bytes, Content content) {
    return open(stream, source, bytes, content, FileLimits.STANDARD);
  }

  static TableFile open(
      InputStream stream, String source, OptionalLong bytes, Content content, FileLimits limits) {
    FileReport report = new FileReport(source);
    FileText text = new FileText(stream, limits, report);
    try {
      Preview preview = text.start(content.sheet());
      Format.Found found = Format.of(preview, content.genes(), report);
      Format format = found.format();
      refuseOtherContent(format, content, report);
      Lines lines = new Lines(text, limits, report);
      if (format != Format.FASTA && format != Format.GENE_ORDER) {
        lines.usePlainSpaces();
      }
      skipTitles(lines, found.titles(), report);
      Records records =
          switch (format) {
            case EMPTY ->
                content.features().isEmpty()
                    ? new FastaRecords(lines, limits, report)
                    : new GenBankRecords(lines, content, limits, report);
            case FASTA -> new FastaRecords(lines, limits, report);
            case FASTQ -> new FastqRecords(lines, limits, report);
            case GENBANK -> new GenBankRecords(lines, content, limits, report);
            case EMBL -> new EmblRecords(lines, content, limits, report);
            case CLUSTAL -> new ClustalRecords(lines, limits, report);
            case STOCKHOLM -> new StockholmRecords(lines, limits, report);
            case PHYLIP -> new PhylipRecords(lines, limits, report);
            case NEXUS -> new NexusRecords(lines, limits, report);
            case MSF -> new MsfRecords(lines, limits, report);
            case GFF ->
                content.loci()
                    ? new GffLoci(lines, report)
                    : new GffRecords(lines, content, limits, report);
            case BED -> bed(lines, content, report);
            case GENE_ORDER -> new GeneOrderRecords(lines, content.chromosomes(), limits, report);
            case TABLE -> new DelimitedRecords(text, TableLayout.of(preview), limits, report);
          };
      String name = format == Format.EMPTY ? source + " (" + format.label + ")" : source;
      return new TableFile(
          new Header(name, records.fields()), format, records, text, bytes, report);
    } catch (IOException failure) {
      throw closing(text, Failures.reading(source, failure));
    } catch (OutOfMemoryError shortage) {
      throw closing(text, report.fault("it has " + HeapRoom.TOO_MUCH));
    } catch (RuntimeException failure) {
      throw closing(text, failure);
    }
  }

  private static Records bed(Lines lines, Content content, FileReport report) throws IOException {
    if (content.loci()) {
      return new BedLoci(lines, report);
    }
    return content.genes() || !content.features().isEmpty()
        ? new BedGenes(lines, content, report)
        : new BedTracks(lines, report);
  }

  private static void refuseOtherContent(Format format, Content content, FileReport report) {
    if (format == Format.EMPTY || format.isAnnotated()) {
      return;
    }
    if (!content.features().isEmpty()) {
      throw report.fault(
          "it is "
              + format.label
              + ", which has no features; those come from GenBank, EMBL or GFF3 files");
    }
    if (content.genes() && format != Format.GENE_ORDER && format != Format.TABLE) {
      throw report.fault(Format.withoutGenes(format));
    }
  }

  /** Moves to the line after so many that are not blank. */
  private static void skipTitles(Lines lines, int titles, FileReport report) throws IOException {
    for (int skipped = 0; skipped < titles && lines.skipBlank(); skipped++) {
      if (!TitledRecords.isComment(Lines.stripped(lines.current()))) {
        report.warn(lines.number(), "Text before the first record was left out");
      }
      lines.advance();
    }
  }

  private static RuntimeException closing(FileText text, RuntimeException failure) {
    try {
      text.close();
    } catch (IOException second) {
      failure.addSuppressed(second);
    }
    return failure;
  }
}
