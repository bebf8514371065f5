package org.subseq.io.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GeneClues;
import org.subseq.sequence.genes.GeneNames;
import org.subseq.sequence.genes.Naming;
import org.subseq.sequence.genes.Organelle;

/** Gathers what a record says about each gene, from which that gets its standard name. */
final class RecordNames {
  /** The qualifiers that can say which gene it is, the most reliable first. */
  private static final List<String> LABELS =
      List.of("gene", "standard_name", "name", "product", "gene_synonym", "label", "note");

  private static final Pattern ANTICODON = Pattern.compile("(?i)(?:^|seq: ?)([acgtu]{3})\\b");

  /** No tRNA is longer without an intron. */
  private static final int LONGEST_TRNA = 200;

  private RecordNames() {}

  /** Names genes of a record, each of which has some name there. */
  static List<Naming> of(List<Gene> genes, AnnotatedSequence record, GeneNames names) {
    List<GeneClues> clues = new ArrayList<>(genes.size());
    for (Gene gene : genes) {
      String name = Words.asName(gene.name().orElseThrow());
      clues.add(names.isActive() ? clues(name, gene, record) : GeneClues.of(name));
    }
    return names.name(clues, organelle(record));
  }

  private static GeneClues clues(String name, Gene gene, AnnotatedSequence record) {
    List<String> labels = LABELS.stream().flatMap(label -> values(gene, label)).distinct().toList();
    Stream<String> anticodons =
        values(gene, "anticodon")
            .map(ANTICODON::matcher)
            .filter(Matcher::find)
            .map(found -> found.group(1));
    Stream<String> codons =
        values(gene, "codon_recognized").flatMap(text -> Words.split(text).stream());
    Feature rna =
        gene.features().stream()
            .filter(feature -> feature.key().equals("tRNA"))
            .findFirst()
            .orElse(gene.main());
    boolean mayBeTrna =
        rna.key().equals("tRNA") || gene.features().stream().noneMatch(Feature::isProduct);
    long length = rna.location().parts().stream().mapToLong(Location.Part::length).sum();
    String bases =
        mayBeTrna && length <= LONGEST_TRNA ? record.residuesAt(rna.location()).orElse("") : "";
    boolean intron =
        rna.location().spans().stream().mapToLong(Location.Part::length).sum() > LONGEST_TRNA;
    return new GeneClues(name, labels, Stream.concat(anticodons, codons).toList(), bases, intron);
  }

  private static Stream<String> values(Gene gene, String qualifier) {
    return gene.features().stream().flatMap(feature -> feature.values(qualifier).stream());
  }

  private static Optional<Organelle> organelle(AnnotatedSequence record) {
    return record.features().stream()
        .filter(feature -> feature.key().equals("source"))
        .flatMap(source -> source.qualifier("organelle").stream())
        .map(organelle -> organelle.toLowerCase(Locale.ROOT))
        .filter(
            organelle -> organelle.startsWith("plastid") || organelle.startsWith("mitochondrion"))
        .map(
            organelle ->
                organelle.startsWith("plastid")
                    ? Organelle.PLASTID
                    : Organelle.ANIMAL_MITOCHONDRION)
        .findFirst();
  }
}
