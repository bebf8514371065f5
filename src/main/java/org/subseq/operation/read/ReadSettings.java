package org.subseq.operation.read;

import java.io.Serializable;
import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.io.SheetChoice;
import org.subseq.io.TableFiles;
import org.subseq.operation.FrontEnd;

/**
 * What the Sequence Reader takes from its files.
 *
 * @param genes each record's gene order in place of its bases
 * @param genesAsText those orders as text, and not as lists
 * @param features the names of features that each get a row; none for whole records
 * @param translate those features' proteins in place of their bases
 * @param fileColumn whether a column names each row's file
 */
public record ReadSettings(
    boolean genes,
    boolean genesAsText,
    List<String> features,
    boolean translate,
    boolean fileColumn,
    GenomeSettings genomes,
    SheetChoice sheet)
    implements Serializable {

  public ReadSettings {
    features = features.stream().map(String::strip).toList();
  }

  /** Leaves the choice of a workbook's sheet to the Reader. */
  public ReadSettings(
      boolean genes,
      boolean genesAsText,
      List<String> features,
      boolean translate,
      boolean fileColumn,
      GenomeSettings genomes) {
    this(genes, genesAsText, features, translate, fileColumn, genomes, SheetChoice.AUTOMATIC);
  }

  /** Leaves genes as the files have them. */
  public ReadSettings(
      boolean genes,
      boolean genesAsText,
      List<String> features,
      boolean translate,
      boolean fileColumn) {
    this(genes, genesAsText, features, translate, fileColumn, GenomeSettings.NONE);
  }

  /** Returns the settings for whole records. */
  public static ReadSettings of(boolean genes) {
    return new ReadSettings(genes, false, List.of(), false, false);
  }

  void check(FrontEnd frontEnd) {
    String feature = frontEnd.say("--feature", "\"Only these genes or features\"");
    if (features.contains("")) {
      throw new BadInput(feature + " needs a name, such as cox1 or CDS");
    }
    if (genes && !features.isEmpty()) {
      throw new BadInput(
          frontEnd.say("--genes", "\"Read gene orders\"")
              + " gives a row for each record, and "
              + feature
              + " one for each feature; choose one");
    }
    if (genomes.listNames() && !(genes && genomes.names().isActive())) {
      throw new BadInput(
          frontEnd.say(
              "--list-names needs gene orders with --standard-names or --synonyms",
              "To list the changed names, choose standard names or give your own synonyms"));
    }
    if (translate && features.isEmpty()) {
      throw new BadInput(
          frontEnd.say("--translate", "\"Translate them to proteins\"")
              + " needs "
              + feature
              + ": a gene's name, or CDS for every protein");
    }
  }

  TableFiles.Content content() {
    return new TableFiles.Content(genes, features, translate, genomes.names(), givesTopology())
        .in(sheet);
  }

  boolean givesTopology() {
    return genes && genomes.givesTopology();
  }

  /** Returns whether a gene order needs more than its names as the file has them. */
  boolean completesGenomes() {
    return givesTopology() || (genes && genomes.names().isActive());
  }
}
