package org.subseq.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.subseq.io.fasta.FastaRecords;
import org.subseq.io.flatfile.GenBankRecords;
import org.subseq.io.geneorder.GeneOrderRecords;
import org.subseq.io.storage.FileText;
import org.subseq.io.table.DelimitedRecords;
import org.subseq.io.table.TableLayout;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.Preview;
import org.subseq.io.text.Records;

/**
 * Opens a FASTA, GenBank, GRIMM, UniMoG, CSV or TSV file, packed or not, by its content. Every
 * method throws {@link BadInput} if that cannot be done.
 *
 * <p>A file of sequences is a table of {@code id}, {@code description} and {@code sequence}. Where
 * it gives gene orders, the last is a column of lists.
 */
public final class TableFiles {
  /** What to take from a file that could give either. */
  public enum Content {
    /** A GenBank record's residues. A file of gene orders still gives its genes. */
    LETTERS,
    /** A GenBank record's genes. A FASTA file of residues is refused. */
    GENES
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
      Preview preview = text.start();
      boolean genes = content == Content.GENES;
      Format format = Format.of(preview, genes, report);
      Lines lines = new Lines(text, limits, report);
      Records records =
          switch (format) {
            case EMPTY, FASTA -> new FastaRecords(lines, limits, report);
            case GENBANK -> new GenBankRecords(lines, genes, limits, report);
            case GENE_ORDER -> new GeneOrderRecords(lines, report);
            case TABLE -> new DelimitedRecords(text, TableLayout.of(preview), limits, report);
          };
      String name = format == Format.EMPTY ? source + " (an empty file)" : source;
      return new TableFile(new Header(name, records.fields()), records, text, bytes, report);
    } catch (IOException failure) {
      throw closing(text, Failures.reading(source, failure));
    } catch (RuntimeException failure) {
      throw closing(text, failure);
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
