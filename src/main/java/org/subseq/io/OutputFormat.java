package org.subseq.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.subseq.io.alignment.ClustalWriter;
import org.subseq.io.alignment.NexusWriter;
import org.subseq.io.alignment.PhylipWriter;
import org.subseq.io.alignment.StockholmWriter;
import org.subseq.io.fasta.FastaWriter;
import org.subseq.io.geneorder.GrimmWriter;
import org.subseq.io.interval.BedWriter;
import org.subseq.io.interval.Gff3Writer;
import org.subseq.io.text.NameRule;

/** The formats that a {@link FormatWriter} writes, and what each can hold. */
public enum OutputFormat {
  FASTA("FASTA", Holds.SEQUENCES, "fasta fa fna faa ffn fas afa mfa"),
  CLUSTAL("Clustal", Holds.ALIGNMENTS, "aln clustal clw"),
  STOCKHOLM("Stockholm", Holds.ALIGNMENTS, "sto stk sth stockholm"),
  PHYLIP("PHYLIP", Holds.ALIGNMENTS, "phy phylip"),
  PHYLIP_RELAXED("relaxed PHYLIP", Holds.ALIGNMENTS, "phy phylip"),
  NEXUS("NEXUS", Holds.ALIGNMENTS, "nex nexus nxs"),
  BED("BED", Holds.LOCI, "bed"),
  GFF3("GFF3", Holds.LOCI, "gff3 gff"),
  GRIMM("GRIMM", Holds.GENE_ORDERS, "grimm");

  /** What a format's records are. */
  public enum Holds {
    SEQUENCES,
    ALIGNMENTS,
    LOCI,
    GENE_ORDERS
  }

  private final String title;
  private final Holds holds;
  private final String extensions;

  OutputFormat(String title, Holds holds, String extensions) {
    this.title = title;
    this.holds = holds;
    this.extensions = extensions;
  }

  /** Returns the first format that a file's name suggests, as {@code a.aln.gz} does Clustal. */
  public static Optional<OutputFormat> suggestedBy(String file) {
    return Arrays.stream(values()).filter(format -> format.suits(file)).findFirst();
  }

  /** Returns whether a file's name has one of this format's usual endings. */
  public boolean suits(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return List.of(extensions.split(" ")).stream().anyMatch(end -> name.endsWith("." + end));
  }

  /** Returns what messages call it. */
  public String title() {
    return title;
  }

  public Holds holds() {
    return holds;
  }

  /** Starts naming the records of one file or alignment; in BED and GFF3, the sequences. */
  public SafeNames names() {
    return new SafeNames(nameRule());
  }

  /** Starts naming the genes of one file. */
  public static SafeNames geneNames() {
    return new SafeNames(GrimmWriter.GENES);
  }

  /** Returns whether a sequence can have this character. */
  public boolean holdsLetter(char letter) {
    if (this == FASTA) {
      return FastaWriter.holds(letter);
    }
    return letter < 128 && (Character.isLetterOrDigit(letter) || marks().indexOf(letter) >= 0);
  }

  private String marks() {
    return this == STOCKHOLM ? "-*?." : "-*?";
  }

  private NameRule nameRule() {
    return switch (this) {
      case FASTA -> FastaWriter.NAMES;
      case CLUSTAL -> ClustalWriter.NAMES;
      case STOCKHOLM -> StockholmWriter.NAMES;
      case PHYLIP -> PhylipWriter.STRICT_NAMES;
      case PHYLIP_RELAXED -> PhylipWriter.RELAXED_NAMES;
      case NEXUS -> NexusWriter.NAMES;
      case BED -> BedWriter.NAMES;
      case GFF3 -> Gff3Writer.NAMES;
      case GRIMM -> GrimmWriter.GENOMES;
    };
  }
}
