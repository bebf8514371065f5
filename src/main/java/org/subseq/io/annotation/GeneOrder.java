package org.subseq.io.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.subseq.io.text.FileReport;
import org.subseq.sequence.Words;

/**
 * Turns a GenBank record's features into signed gene names.
 *
 * <p>Each {@code gene} feature counts once, and so does each product that belongs to none, as the
 * tRNAs of many mitochondrial records do. A gene in several parts (spliced, trans-spliced or across
 * the origin) has the place and strand of the part in which its transcription starts.
 */
public final class GeneOrder {
  /** Such products would match each other though their genes have nothing in common. */
  private static final Pattern VAGUE =
      Pattern.compile("(?i)hypothetical|unknown|unnamed|uncharacteri[sz]ed|predicted protein");

  /** The features of one gene. The first is the {@code gene} feature, if there is one. */
  private static final class Gene {
    private final List<Feature> features = new ArrayList<>();
    private long high;

    Feature main() {
      return features.get(0);
    }

    void add(Feature feature) {
      features.add(feature.isGene() ? 0 : features.size(), feature);
      high = Math.max(high, feature.location().high());
    }

    Optional<String> name() {
      return qualifier("gene")
          .or(() -> qualifier("standard_name"))
          .or(() -> product().filter(product -> isStructuralRna()))
          .or(() -> qualifier("locus_tag"))
          .or(() -> qualifier("label"))
          .or(this::product)
          .or(() -> qualifier("protein_id"));
    }

    private boolean isStructuralRna() {
      return features.stream().map(Feature::key).anyMatch(List.of("tRNA", "rRNA")::contains);
    }

    private Optional<String> product() {
      return qualifier("product").filter(VAGUE.asPredicate().negate());
    }

    private Optional<String> qualifier(String name) {
      return features.stream().flatMap(feature -> feature.qualifier(name).stream()).findFirst();
    }
  }

  private GeneOrder() {}

  public static List<String> of(List<Feature> features, FileReport report) {
    List<Gene> genes = group(features);
    genes.sort(
        Comparator.<Gene>comparingLong(gene -> gene.main().location().first().low())
            .thenComparingLong(gene -> gene.main().line()));
    List<String> order = new ArrayList<>();
    for (Gene gene : genes) {
      String name = gene.name().map(GeneOrder::asToken).orElse("");
      if (name.isEmpty()) {
        report.warn(gene.main().line(), "A gene without any name was left out");
      } else {
        order.add(gene.main().location().first().reverse() ? "-" + name : name);
      }
    }
    return order;
  }

  /** Sweeps along the record; {@code open} holds the genes that reach the current feature. */
  private static List<Gene> group(List<Feature> features) {
    List<Gene> genes = new ArrayList<>();
    List<Gene> open = new ArrayList<>();
    Comparator<Feature> along = Comparator.comparingLong(feature -> feature.location().low());
    for (Feature feature : features.stream().sorted(along).toList()) {
      long low = feature.location().low();
      open.removeIf(gene -> gene.high < low);
      Optional<Gene> owner =
          open.stream()
              .filter(gene -> belongTogether(gene.main(), feature))
              .reduce((outer, inner) -> inner);
      Gene gene = owner.orElseGet(Gene::new);
      gene.add(feature);
      if (owner.isEmpty()) {
        genes.add(gene);
        open.add(gene);
      }
    }
    return genes;
  }

  private static boolean belongTogether(Feature one, Feature other) {
    if (one.isGene() && other.isGene()) {
      return false;
    }
    Feature gene = other.isGene() ? other : one;
    Feature product = other.isGene() ? one : other;
    if (gene.location().equals(product.location())) {
      return true;
    }
    List<Location.Part> parts = gene.location().parts();
    for (String name : List.of("locus_tag", "gene")) {
      Optional<String> first = gene.qualifier(name);
      Optional<String> second = product.qualifier(name);
      if (first.isPresent() && second.isPresent()) {
        return first.get().equalsIgnoreCase(second.get())
            && product.location().parts().stream()
                .anyMatch(part -> parts.stream().anyMatch(part::overlaps));
      }
    }
    return gene.isGene()
        && parts.stream().anyMatch(part -> part.contains(product.location().first()));
  }

  /** Makes a name one token, whose first character cannot be taken for a strand. */
  private static String asToken(String name) {
    return String.join("_", Words.split(name)).replaceFirst("^[+-]", "_");
  }
}
