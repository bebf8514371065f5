package org.subseq.io.annotation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The features of one gene.
 *
 * @param features the first is the {@code gene} feature, if there is one
 */
public record Gene(List<Feature> features) {
  /** Such products would match each other though their genes have nothing in common. */
  private static final Predicate<String> TELLING =
      Pattern.compile(
              "(?i)hypothetical|unknown|unnamed|uncharacteri[sz]ed|predicted protein|^putative$")
          .asPredicate()
          .negate();

  /** A longer note is a remark, and no name. */
  private static final int LONGEST_NOTE = 50;

  public Feature main() {
    return features.get(0);
  }

  public boolean isReverse() {
    return main().location().first().reverse();
  }

  /**
   * Returns its lowest position, which is the same whether its exons or their span are written. Of
   * a gene that is trans-spliced or crosses the origin, only the piece that starts it counts.
   */
  public long place() {
    return piece(main().location()).low();
  }

  /**
   * Returns that piece of its first product, since some records let a gene span its whole operon.
   */
  Location.Part core() {
    return piece(
        features.stream().filter(Feature::isProduct).findFirst().orElse(main()).location());
  }

  private Location.Part piece(Location location) {
    boolean transSpliced =
        features.stream()
            .anyMatch(
                feature ->
                    feature.has("trans_splicing")
                        || feature.qualifier("exception").orElse("").startsWith("trans"));
    return transSpliced ? location.first() : location.spans().get(0);
  }

  /** Returns the best name that the record gives it. */
  public Optional<String> name() {
    return qualifier("gene")
        .or(() -> qualifier("standard_name"))
        .or(() -> qualifier("name"))
        .or(() -> product().filter(product -> isStructuralRna()))
        .or(() -> qualifier("locus_tag"))
        .or(() -> qualifier("label"))
        .or(this::product)
        .or(() -> qualifier("protein_id"))
        .or(() -> qualifier(Feature.GENE_ID))
        .or(this::note)
        .or(() -> qualifier("id"));
  }

  /** Returns the first value that any of its features has of a qualifier. */
  public Optional<String> qualifier(String name) {
    for (Feature feature : features) {
      Optional<String> value = feature.qualifier(name);
      if (value.isPresent()) {
        return value;
      }
    }
    return Optional.empty();
  }

  private boolean isStructuralRna() {
    return features.stream().map(Feature::key).anyMatch(List.of("tRNA", "rRNA")::contains);
  }

  private Optional<String> product() {
    return qualifier("product").filter(TELLING);
  }

  private Optional<String> note() {
    return qualifier("note")
        .map(note -> note.split(";", -1)[0].strip())
        .filter(TELLING.and(note -> !note.isEmpty() && note.length() <= LONGEST_NOTE));
  }
}
