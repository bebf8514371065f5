package org.subseq.io.annotation;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Records;

/** A file whose records have features. It gives their residues, gene orders or named features. */
public abstract class AnnotatedRecords implements Records {
  /** Beside a gene order, the bases of an organelle are of use, but not those of a chromosome. */
  private static final int LONGEST_BESIDE_GENES = 5_000_000;

  protected final Content content;
  protected final FileReport report;
  private final FeatureRows features;
  private Iterator<List<Cell>> rows = Collections.emptyIterator();

  protected AnnotatedRecords(Content content, FileReport report) {
    this.content = content;
    this.report = report;
    features = new FeatureRows(content.features(), content.translate(), content.names(), report);
  }

  /** Returns the next record, or nothing at the end. */
  protected abstract Optional<AnnotatedSequence> read() throws IOException;

  /** Returns what a warning says of a record without residues. */
  protected abstract String withoutResidues();

  /** Returns whether the rows are gene orders. */
  protected boolean givesGenes() {
    return content.genes();
  }

  protected final boolean keepsFeatures() {
    return givesGenes() || !content.features().isEmpty();
  }

  /** Returns whether a record of some length must come with its residues. */
  protected final boolean keepsResidues(long length) {
    return !content.genes() || length <= LONGEST_BESIDE_GENES;
  }

  @Override
  public final List<Header.Field> fields() {
    return content.features().isEmpty()
        ? Records.sequenceFields(givesGenes() ? Header.Kind.LIST : Header.Kind.TEXT)
        : FeatureRows.FIELDS;
  }

  @Override
  public final Optional<List<Cell>> next() throws IOException {
    while (!rows.hasNext()) {
      Optional<AnnotatedSequence> record = read();
      if (record.isEmpty() || content.features().isEmpty()) {
        return record.map(this::whole);
      }
      rows = features.of(record.get()).iterator();
    }
    return Optional.of(rows.next());
  }

  private List<Cell> whole(AnnotatedSequence record) {
    return List.of(
        new Cell.Text(record.id()),
        new Cell.Text(record.description()),
        givesGenes() ? order(record) : residues(record));
  }

  private Cell residues(AnnotatedSequence record) {
    if (record.residues().isEmpty()) {
      report.warn(record.line(), withoutResidues());
      return Cell.MISSING;
    }
    return new Cell.Text(record.residues());
  }

  private Cell order(AnnotatedSequence record) {
    Cell.Items order = GeneOrder.of(record, content, report);
    if (order.items().isEmpty()) {
      report.warn(record.line(), "A record names no genes, so its gene order is missing");
      return Cell.MISSING;
    }
    return order;
  }
}
