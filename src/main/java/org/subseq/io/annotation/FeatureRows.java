package org.subseq.io.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Records;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GeneNames;
import org.subseq.sequence.genes.Naming;

/** Gives a row for each feature that the user has named, with its bases or its protein. */
final class FeatureRows {
  static final List<Header.Field> FIELDS =
      Stream.concat(
              Records.sequenceFields(Header.Kind.TEXT).stream(),
              Stream.of("feature", "location", "note")
                  .map(name -> new Header.Field(name, Header.Kind.TEXT)))
          .toList();

  private static final List<String> NAMING =
      List.of(
          "gene",
          "standard_name",
          "name",
          "locus_tag",
          "old_locus_tag",
          "label",
          "product",
          "protein_id",
          Feature.GENE_ID);
  private static final int NAMES_SHOWN = 15;

  private record Named(Feature feature, String name) {}

  private final List<String> names;
  private final boolean translate;
  private final GeneNames renaming;
  private final FileReport report;

  /** For each name that some record lacks, the warning; it lists the first such record's genes. */
  private final Map<String, String> absences = new LinkedHashMap<>();

  FeatureRows(List<String> names, boolean translate, GeneNames renaming, FileReport report) {
    this.renaming = renaming;
    this.names = names;
    this.translate = translate;
    this.report = report;
  }

  /** Returns the rows of a record, each made when it is asked for. */
  Stream<List<Cell>> of(AnnotatedSequence record) {
    List<Gene> genes = Genes.of(record.features());
    Map<Long, String> geneNames = new LinkedHashMap<>();
    for (Gene gene : genes) {
      gene.name().ifPresent(name -> gene.features().forEach(f -> geneNames.put(f.line(), name)));
    }
    List<Gene> named =
        renaming.isActive()
            ? genes.stream().filter(gene -> gene.name().isPresent()).toList()
            : List.of();
    List<Naming> renamed = RecordNames.of(named, record, renaming);
    Map<String, List<Gene>> byNewName = new HashMap<>();
    for (int at = 0; at < named.size(); at++) {
      String name = renamed.get(at).standard();
      named.get(at).features().forEach(feature -> geneNames.put(feature.line(), name));
      byNewName.computeIfAbsent(folded(name), unseen -> new ArrayList<>()).add(named.get(at));
    }
    Set<List<Object>> seen = new HashSet<>();
    List<Named> chosen = new ArrayList<>();
    for (String name : names) {
      String wanted = renaming.rename(List.of(Words.asName(name)), naming -> {}).get(0);
      List<Gene> standard = byNewName.get(folded(wanted));
      List<Feature> found =
          standard == null ? find(name, record, genes) : products(standard.stream());
      if (found.isEmpty()) {
        report.warn(record.line(), absences.computeIfAbsent(name, n -> absence(n, record, genes)));
      }
      for (Feature feature : found) {
        String own = new Gene(List.of(feature)).name().orElse(feature.key());
        if (seen.add(List.of(feature.key(), feature.location()))) {
          chosen.add(new Named(feature, geneNames.getOrDefault(feature.line(), own)));
        }
      }
    }
    chosen.sort(Comparator.comparingLong(one -> one.feature.line()));
    Optional<String> usualCode =
        record.features().stream().flatMap(f -> f.qualifier("transl_table").stream()).findFirst();
    return chosen.stream().map(one -> row(one, record, usualCode));
  }

  static String whyNoResidues(Feature feature, AnnotatedSequence record) {
    if (record.residues().isEmpty()) {
      return "The record holds no sequence";
    }
    return feature.location().elsewhere()
        ? "Part of the feature lies in another record"
        : "The feature reaches beyond the record's sequence";
  }

  /** A name may be a kind of feature, a gene's, a synonym, or that of any other feature. */
  private static List<Feature> find(String name, AnnotatedSequence record, List<Gene> genes) {
    String wanted = folded(name);
    List<Feature> found =
        record.features().stream().filter(feature -> folded(feature.key()).equals(wanted)).toList();
    if (found.isEmpty()) {
      found = products(genes.stream().filter(gene -> isCalled(gene, wanted)));
    }
    if (found.isEmpty()) {
      found = products(genes.stream().filter(gene -> hasSynonym(gene, wanted)));
    }
    return found.isEmpty()
        ? record.features().stream().filter(f -> isCalled(new Gene(List.of(f)), wanted)).toList()
        : found;
  }

  /** A gene's span holds its introns too, so it serves only where no product is annotated. */
  private static List<Feature> products(Stream<Gene> genes) {
    return genes
        .flatMap(
            gene ->
                gene.features().stream().anyMatch(Feature::isProduct)
                    ? gene.features().stream().filter(Feature::isProduct)
                    : gene.features().stream().anyMatch(Feature::isTranscript)
                        ? gene.features().stream().filter(Feature::isTranscript)
                        : Stream.of(gene.main()))
        .toList();
  }

  private static boolean isCalled(Gene gene, String wanted) {
    return Stream.concat(gene.name().stream(), values(gene, NAMING))
        .anyMatch(name -> folded(name).equals(wanted));
  }

  private static boolean hasSynonym(Gene gene, String wanted) {
    return values(gene, List.of("gene_synonym", "alias"))
        .flatMap(list -> Stream.of(list.split("[;,]")))
        .anyMatch(name -> folded(name).equals(wanted));
  }

  private static Stream<String> values(Gene gene, List<String> qualifiers) {
    return gene.features().stream()
        .flatMap(feature -> qualifiers.stream().flatMap(name -> feature.values(name).stream()));
  }

  /** A name can be typed as the record has it, or as its gene order does. */
  private static String folded(String name) {
    return Words.asName(name).toLowerCase(Locale.ROOT);
  }

  private static String absence(String name, AnnotatedSequence record, List<Gene> genes) {
    List<String> present = genes.stream().flatMap(gene -> gene.name().stream()).distinct().toList();
    String listed =
        present.stream()
            .limit(NAMES_SHOWN)
            .map(FileReport::quoted)
            .collect(Collectors.joining(", "));
    String more =
        present.size() > NAMES_SHOWN ? " and " + (present.size() - NAMES_SHOWN) + " more" : "";
    return "A record has no feature "
        + FileReport.quoted(name)
        + ", and so no row for it; "
        + FileReport.quoted(record.id())
        + (present.isEmpty() ? " names no genes" : " has the genes " + listed + more);
  }

  private List<Cell> row(Named named, AnnotatedSequence record, Optional<String> usualCode) {
    Feature feature = named.feature;
    String sequence;
    String note;
    if (translate && !record.protein()) {
      Translation translation = Translation.of(feature, record, usualCode);
      sequence = translation.protein();
      note = translation.note();
      if (translation.doubtful() && !sequence.isEmpty()) {
        report.warn(feature.line(), "A protein is in doubt; the column \"note\" says why");
      }
    } else {
      sequence = record.residuesAt(feature.location()).orElse("");
      note = sequence.isEmpty() ? whyNoResidues(feature, record) : "";
    }
    if (sequence.isEmpty()) {
      report.warn(feature.line(), "A feature's sequence is missing; the column \"note\" says why");
    }
    return List.of(
        new Cell.Text(record.id()),
        new Cell.Text(record.description()),
        sequence.isEmpty() ? Cell.MISSING : new Cell.Text(sequence),
        new Cell.Text(named.name),
        new Cell.Text(feature.location().toString()),
        new Cell.Text(note));
  }
}
