package org.subseq.io.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.subseq.io.Cell;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileReport;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GeneClues;
import org.subseq.sequence.genes.GenomeNotes;
import org.subseq.sequence.genes.Naming;
import org.subseq.sequence.genes.Organelle;
import org.subseq.sequence.genes.Topology;

/**
 * Turns a record's {@link Genes} into signed names, which are the standard ones if those are
 * wanted.
 */
final class GeneOrder {
  private GeneOrder() {}

  static Cell.Items of(AnnotatedSequence record, Content content, FileReport report) {
    List<Gene> genes = new ArrayList<>();
    for (Gene gene : Genes.of(record.features())) {
      if (gene.name().map(Words::asName).orElse("").isEmpty()) {
        report.warn(gene.main().line(), "A gene without any name was left out");
      } else {
        genes.add(gene);
      }
    }
    List<Naming> names = RecordNames.of(genes, record, content.names());
    List<String> order = new ArrayList<>(genes.size());
    for (int at = 0; at < genes.size(); at++) {
      boolean turned = names.get(at).reason() == Naming.Reason.OTHER_STRAND;
      if (turned) {
        report.warn(
            genes.get(at).main().line(),
            "A tRNA's bases show that it is annotated on the wrong strand, so its sign was changed");
      }
      order.add((genes.get(at).isReverse() != turned ? "-" : "") + names.get(at).standard());
    }
    Topology topology =
        content.chromosomes() ? Topology.of(order.size(), record.circular()) : Topology.UNKNOWN;
    return new Cell.Items(
        order,
        new GenomeNotes(topology, content.names().isActive(), names.stream().filter(Naming::isNotable).toList()));
  }

}
