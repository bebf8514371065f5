package org.subseq.knime;

/** The words of the two fields about the names of genes, which the Reader and other nodes have. */
public final class GeneNameTexts {
  public static final String STANDARD = "Use standard names for mitochondrial and plastid genes";
  public static final String STANDARD_HELP =
      "<tt>COX1</tt>, <tt>COI</tt> and <tt>cytochrome c oxidase subunit I</tt> all become <tt>cox1</tt>. The leucine and serine tRNAs of animals become <tt>trnL1</tt> (CUN), <tt>trnL2</tt> (UUR), <tt>trnS1</tt> (AGN) and <tt>trnS2</tt> (UCN). The genes of other genomes keep their names.";
  public static final String SYNONYMS = "Your own synonyms for genes";
  public static final String SYNONYMS_HELP =
      "One on each line: a name, and then the name to use, as in <tt>orf25=atp4</tt>. They come before the standard names.";

  private GeneNameTexts() {}
}
