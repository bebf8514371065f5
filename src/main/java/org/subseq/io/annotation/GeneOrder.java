package org.subseq.io.annotation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.subseq.io.Cell;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileReport;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GenomeNotes;
import org.subseq.sequence.genes.Naming;
import org.subseq.sequence.genes.Topology;

/**
 * Turns a record's {@link Genes} into signed names, which are the standard ones if those are
 * wanted.
 */
final class GeneOrder {
  /** Keeps the ordering linear; no real gene holds more others. */
  private static final int MOST_NESTED = 200;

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
    if (content.chromosomes() || content.names().standard()) {
      orderAlikeOnBothStrands(genes);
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
        new GenomeNotes(
            topology,
            content.names().isActive(),
            names.stream().filter(Naming::isNotable).toList()));
  }

  /**
   * Puts a gene that lies in another, as matK does in trnK, after it in that one's direction. By
   * their lowest positions alone, the two would change places in a record of the other strand.
   */
  private static void orderAlikeOnBothStrands(List<Gene> genes) {
    record Placed(Gene gene, Location.Part core) {}
    List<Placed> order =
        new ArrayList<>(genes.stream().map(gene -> new Placed(gene, gene.core())).toList());
    order.sort(
        Comparator.<Placed>comparingLong(one -> one.core.low())
            .thenComparingLong(one -> -one.core.high()));
    for (int host = order.size() - 2; host >= 0; host--) {
      Location.Part outer = order.get(host).core;
      int last = Math.min(order.size() - 1, host + MOST_NESTED);
      for (int at = host;
          outer.reverse() && at < last && order.get(at + 1).core.high() <= outer.high();
          at++) {
        Collections.swap(order, at, at + 1);
      }
    }
    genes.clear();
    order.forEach(one -> genes.add(one.gene));
  }
}
