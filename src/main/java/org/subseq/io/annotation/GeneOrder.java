package org.subseq.io.annotation;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.text.FileReport;
import org.subseq.sequence.Words;

/** Turns a record's {@link Genes} into signed names. */
final class GeneOrder {
  private GeneOrder() {}

  static List<String> of(AnnotatedSequence record, FileReport report) {
    List<String> order = new ArrayList<>();
    for (Gene gene : Genes.of(record.features())) {
      String name = gene.name().map(Words::asName).orElse("");
      if (name.isEmpty()) {
        report.warn(gene.main().line(), "A gene without any name was left out");
      } else {
        order.add(gene.isReverse() ? "-" + name : name);
      }
    }
    return order;
  }
}
