package org.subseq.io.annotation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.subseq.io.annotation.Location.Part;

/**
 * Finds out which features are one gene.
 *
 * <p>Each {@code gene} feature counts, and so does each product that belongs to none, as the tRNAs
 * of many mitochondrial records do. Features of one name that mostly overlap count once. A named
 * transcript counts where nothing else stands for its gene.
 */
public final class Genes {
  /** Keeps the sweep linear; no real base lies in more genes. */
  private static final int MOST_OPEN = 200;

  /** Keeps a comparison of two features short; titin has 363 exons. */
  private static final int MOST_PARTS = 400;

  private static final Pattern NO_GENE =
      Pattern.compile("(?i)spacer|\\bITS|contains|leader|riboswitch|region");
  private static final Pattern RNA_GENE = Pattern.compile("(?i)trn[a-z]\\b|trn[a-z]\\d|rrn");

  /** A gene while its features are being collected. */
  private static final class Open {
    private final List<Feature> features = new ArrayList<>();
    private long high;

    Feature main() {
      return features.get(0);
    }

    void add(Feature feature) {
      boolean leads = features.isEmpty() || (feature.isGene() && !main().isGene());
      features.add(leads ? 0 : features.size(), feature);
      high = Math.max(high, feature.location().high());
    }
  }

  private record Placed<T>(long place, long line, T item) {}

  private Genes() {}

  /** Returns a record's genes in the order of their places. */
  public static List<Gene> of(List<Feature> features) {
    Map<String, Open> stated = new HashMap<>();
    List<Open> linked = new ArrayList<>();
    List<Placed<Feature>> loose = new ArrayList<>();
    for (Feature feature : features) {
      Optional<String> id = feature.qualifier(Feature.GENE_ID);
      if (id.isPresent() && Feature.isAboutGene(feature.key())) {
        Open gene = stated.get(id.get());
        // Copies of a gene may share an id.
        if (gene == null || (feature.isGene() && gene.main().isGene())) {
          gene = new Open();
          stated.put(id.get(), gene);
          linked.add(gene);
        }
        gene.add(feature);
      } else if (feature.isGene() || feature.isProduct() || isNamedTranscript(feature)) {
        loose.add(new Placed<>(feature.location().low(), feature.line(), feature));
      }
    }
    return inOrder(
        Stream.concat(linked.stream(), sweep(inOrder(loose.stream())).stream())
            .map(open -> new Gene(List.copyOf(open.features)))
            .map(gene -> new Placed<>(gene.place(), gene.main().line(), gene)));
  }

  private static <T> List<T> inOrder(Stream<Placed<T>> items) {
    return items
        .sorted(Comparator.<Placed<T>>comparingLong(Placed::place).thenComparingLong(Placed::line))
        .map(Placed::item)
        .toList();
  }

  private static boolean isNamedTranscript(Feature feature) {
    if (!feature.key().equals("misc_RNA")) {
      return feature.isTranscript() && feature.qualifier("gene").isPresent();
    }
    return Stream.of("gene", "locus_tag", "name", "product")
        .flatMap(name -> feature.qualifier(name).stream())
        .findFirst()
        .filter(NO_GENE.asPredicate().negate())
        .isPresent();
  }

  /**
   * Sweeps along the record. {@code open} holds the genes that reach the current feature, the
   * innermost first. Transcripts are kept apart, and dropped when a gene turns out to cover them.
   */
  private static List<Open> sweep(List<Feature> features) {
    List<Open> genes = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    for (Feature feature : features) {
      long low = feature.location().low();
      open.removeIf(gene -> gene.high < low);
      Optional<Open> owner = open.stream().filter(gene -> owns(gene, feature)).findFirst();
      Open gene = owner.orElseGet(Open::new);
      gene.add(feature);
      if (owner.isEmpty()) {
        genes.add(gene);
        open.push(gene);
      }
      if (!feature.isTranscript()) {
        dropTranscripts(open, feature);
      }
      if (open.size() > MOST_OPEN) {
        open.removeLast();
      }
    }
    genes.removeIf(gene -> gene.features.isEmpty());
    return genes;
  }

  private static void dropTranscripts(Deque<Open> open, Feature feature) {
    for (Iterator<Open> rest = open.iterator(); rest.hasNext(); ) {
      Open other = rest.next();
      if (other.main().isTranscript() && standsFor(feature, other.main())) {
        other.features.clear();
        rest.remove();
      }
    }
  }

  private static boolean owns(Open gene, Feature feature) {
    Feature main = gene.main();
    if (feature.isTranscript()) {
      return standsFor(main, feature);
    }
    if (main.isTranscript()) {
      return false;
    }
    if (main.isGene() == feature.isGene() && areCopies(main, feature)) {
      return true;
    }
    if (main.isGene() && feature.isGene()) {
      return false;
    }
    Feature outer = feature.isGene() ? feature : main;
    Feature inner = feature.isGene() ? main : feature;
    List<Part> parts = outer.location().parts();
    if (parts.equals(inner.location().parts())) {
      return true;
    }
    Optional<Boolean> named = sameName(outer, inner);
    if (named.isPresent()) {
      return named.get() && shared(parts, inner.location().parts()) > 0;
    }
    return outer.isGene()
        && parts.stream().anyMatch(part -> part.contains(inner.location().first()))
        && !liesInIntron(inner, outer, gene);
  }

  /** A {@code misc_RNA} may be a gene of its own inside another; an mRNA only repeats its genes. */
  private static boolean standsFor(Feature feature, Feature transcript) {
    List<Part> spans = transcript.location().spans();
    long shared = shared(feature.location().spans(), spans);
    boolean own = transcript.key().equals("misc_RNA") || feature.isTranscript();
    return shared > 0
        && (!own || sameName(feature, transcript).orElse(2 * shared >= length(spans)));
  }

  /** Returns nothing if the two have no kind of name in common. */
  private static Optional<Boolean> sameName(Feature one, Feature other) {
    return same("locus_tag", one, other).or(() -> same("gene", one, other));
  }

  private static Optional<Boolean> same(String name, Feature one, Feature other) {
    return one.qualifier(name).flatMap(own -> other.qualifier(name).map(own::equalsIgnoreCase));
  }

  /** Neighbours of one name, such as two trnL, may share a few bases and are still two genes. */
  private static boolean areCopies(Feature one, Feature other) {
    Optional<String> name = new Gene(List.of(one)).name();
    if (name.isEmpty()
        || new Gene(List.of(other)).name().filter(name.get()::equalsIgnoreCase).isEmpty()) {
      return false;
    }
    List<Part> first = one.location().spans();
    List<Part> second = other.location().spans();
    return one.location().first().reverse() == other.location().first().reverse()
        && 2 * shared(first, second) > Math.min(length(first), length(second));
  }

  private static boolean liesInIntron(Feature product, Feature outer, Open gene) {
    if (product.key().equals("CDS")
        && RNA_GENE.matcher(outer.qualifier("gene").orElse("")).lookingAt()) {
      return true;
    }
    List<Part> parts = product.location().parts();
    return gene.features.stream()
        .filter(Feature::isProduct)
        .limit(1)
        .map(Feature::location)
        .anyMatch(host -> shared(host.parts(), parts) == 0 && shared(host.spans(), parts) > 0);
  }

  private static long shared(List<Part> first, List<Part> second) {
    long shared = 0;
    for (Part one : first.subList(0, Math.min(first.size(), MOST_PARTS))) {
      for (Part other : second.subList(0, Math.min(second.size(), MOST_PARTS))) {
        shared += one.shared(other);
      }
    }
    return shared;
  }

  private static long length(List<Part> parts) {
    return parts.stream().mapToLong(Part::length).sum();
  }
}
