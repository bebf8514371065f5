package org.subseq.io.annotation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One annotated stretch of a record. It has at least one part there.
 *
 * @param key its kind, as a feature table spells it: gene, CDS, tRNA and so on
 * @param qualifiers each one's values, by its name in lower case; a flag has one empty value
 * @param line where the file has it
 */
public record Feature(
    String key, Location location, Map<String, List<String>> qualifiers, long line) {
  /** The qualifier that is equal in all features of one gene, where a format says so outright. */
  public static final String GENE_ID = "gene_id";

  /** What a gene is there to make. */
  private static final Set<String> PRODUCTS =
      Set.of("CDS", "tRNA", "rRNA", "tmRNA", "ncRNA", "snRNA", "snoRNA", "scRNA");

  /** These may stand for a gene, but also for an operon, a spacer or a part of one. */
  private static final Set<String> TRANSCRIPTS =
      Set.of(
          "misc_RNA",
          "mRNA",
          "precursor_RNA",
          "prim_transcript",
          "pseudogene",
          "V_segment",
          "D_segment",
          "J_segment",
          "C_region");

  /** Returns a key of genes and their products in its usual case, and any other as it is. */
  public static String spelled(String key) {
    for (Set<String> keys : List.of(Set.of("gene"), PRODUCTS, TRANSCRIPTS)) {
      for (String usual : keys) {
        if (usual.equalsIgnoreCase(key)) {
          return usual;
        }
      }
    }
    return key;
  }

  /** Returns whether a feature of this kind can count as a gene. */
  public static boolean isAboutGene(String key) {
    return key.equals("gene") || PRODUCTS.contains(key) || TRANSCRIPTS.contains(key);
  }

  public boolean isGene() {
    return key.equals("gene");
  }

  public boolean isProduct() {
    return PRODUCTS.contains(key);
  }

  boolean isTranscript() {
    return TRANSCRIPTS.contains(key);
  }

  /** Returns a qualifier's first value that is not empty. */
  public Optional<String> qualifier(String name) {
    for (String value : values(name)) {
      if (!value.isEmpty()) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  public List<String> values(String name) {
    return qualifiers.getOrDefault(name, List.of());
  }

  public boolean has(String name) {
    return qualifiers.containsKey(name);
  }
}
