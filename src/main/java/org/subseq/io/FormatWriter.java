package org.subseq.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.subseq.io.alignment.ClustalWriter;
import org.subseq.io.alignment.NexusWriter;
import org.subseq.io.alignment.PhylipWriter;
import org.subseq.io.alignment.StockholmWriter;
import org.subseq.io.fasta.FastaWriter;
import org.subseq.io.geneorder.GrimmWriter;
import org.subseq.io.interval.BedWriter;
import org.subseq.io.interval.Gff3Writer;

/**
 * Writes one file's text. Use the method for what the format {@linkplain OutputFormat#holds holds},
 * with names from its {@link SafeNames}.
 */
public final class FormatWriter {
  /** The highest score in BED; the lowest is 0. */
  public static final int HIGHEST_BED_SCORE = BedWriter.HIGHEST_SCORE;

  private final OutputFormat format;
  private final Writer text;
  private long loci;

  /** Starts the file. */
  public FormatWriter(OutputFormat format, Writer text) throws IOException {
    this.format = format;
    this.text = text;
    if (format == OutputFormat.GFF3) {
      Gff3Writer.start(text);
    }
  }

  public void sequence(NamedSequence record) throws IOException {
    FastaWriter.write(record, text);
  }

  /**
   * Writes at least one row, all of one length above 0.
   *
   * @param title empty for none
   */
  public void alignment(String title, List<NamedSequence> rows) throws IOException {
    switch (format) {
      case CLUSTAL -> ClustalWriter.write(rows, text);
      case STOCKHOLM -> StockholmWriter.write(title, rows, text);
      case PHYLIP, PHYLIP_RELAXED -> PhylipWriter.write(rows, text);
      case NEXUS -> NexusWriter.write(rows, text);
      default -> throw new IllegalStateException(format + " holds no alignment");
    }
  }

  public void locus(LocusRecord locus) throws IOException {
    if (format == OutputFormat.BED) {
      BedWriter.write(locus, text);
    } else {
      Gff3Writer.write(locus, ++loci, text);
    }
  }

  /** Writes a genome's chromosomes, which are lists of genes with their signs. */
  public void genome(String name, List<List<String>> chromosomes, boolean circular)
      throws IOException {
    GrimmWriter.write(name, chromosomes, circular, text);
  }
}
