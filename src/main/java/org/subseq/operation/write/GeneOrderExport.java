package org.subseq.operation.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.subseq.io.Cell;
import org.subseq.io.FormatWriter;
import org.subseq.io.OutputFormat;
import org.subseq.io.Row;
import org.subseq.io.SafeNames;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.write.WriteColumns.Role;
import org.subseq.sequence.Words;

/** Writes a genome for each row, from a list of genes or from a text of their names. */
record GeneOrderExport(
    int genes, OptionalInt id, boolean circular, boolean numbered, FrontEnd frontEnd)
    implements Export {

  private static final Set<String> CHROMOSOME_ENDS = Set.of("$", "|", "@", ")");
  private static final Pattern RESIDUES = Pattern.compile("[A-Za-z*.-]{20,}+|[ACGTUN-]{8,}+");

  static GeneOrderExport of(WriteOperation settings, WriteColumns columns) {
    WriteOperation.Records chosen = settings.records();
    return new GeneOrderExport(
        columns.sequences(chosen.column(), "gene orders"),
        columns.find(Role.NAME, settings.id()),
        chosen.circular(),
        chosen.numberGenes(),
        columns.frontEnd());
  }

  @Override
  public void write(Iterable<Row> rows, FormatWriter file, ExportLog log) throws IOException {
    SafeNames genomes = OutputFormat.GRIMM.names();
    Map<String, String> known = new HashMap<>();
    SafeNames names = OutputFormat.geneNames();
    for (Row row : rows) {
      String name = WriteColumns.name(row, id);
      if (row.cell(genes) instanceof Cell.Missing) {
        log.changed("Rows without genes were left out", () -> ExportLog.place(row.key(), name));
        continue;
      }
      UnaryOperator<String> spelling =
          numbered
              ? gene -> number(gene, known, row.key(), log)
              : gene -> known.computeIfAbsent(gene, unseen -> safe(gene, names, row.key(), log));
      String safe = genomes.next(name);
      file.genome(safe, chromosomes(words(row, name, log), spelling), circular);
      log.wrote(row.key(), name, safe);
    }
  }

  private List<String> words(Row row, String name, ExportLog log) {
    if (row.cell(genes) instanceof Cell.Items list) {
      int gap = list.items().indexOf("");
      if (gap >= 0) {
        throw log.fault(row.key(), name, "element " + (gap + 1) + " of its list is missing");
      }
      return list.items();
    }
    List<String> words = Words.split(row.cell(genes).text());
    if (words.size() == 1 && RESIDUES.matcher(words.get(0)).matches()) {
      throw log.fault(
          row.key(),
          name,
          "it holds letters, and no genes; "
              + frontEnd.say("give --format fasta", "choose FASTA under \"Format\""));
    }
    return words;
  }

  private static List<List<String>> chromosomes(
      List<String> words, UnaryOperator<String> spelling) {
    List<List<String>> chromosomes = new ArrayList<>();
    List<String> current = new ArrayList<>();
    for (String word : words) {
      if (!CHROMOSOME_ENDS.contains(word)) {
        int sign = word.length() > 1 && "+-".indexOf(word.charAt(0)) >= 0 ? 1 : 0;
        current.add(word.substring(0, sign) + spelling.apply(word.substring(sign)));
      } else if (!current.isEmpty()) {
        chromosomes.add(current);
        current = new ArrayList<>();
      }
    }
    if (!current.isEmpty() || chromosomes.isEmpty()) {
      chromosomes.add(current);
    }
    return chromosomes;
  }

  private static String safe(String gene, SafeNames names, String key, ExportLog log) {
    // A bracket that closes nothing would end the chromosome.
    String safe = names.next(gene.indexOf('(') < 0 ? gene.replace(')', '_') : gene);
    if (!safe.equals(gene)) {
      log.changed(
          "Names of genes that GRIMM cannot hold were changed",
          () -> ExportLog.quoted(gene) + " to " + ExportLog.quoted(safe) + " in row " + key);
      log.listed(key, gene, safe);
    }
    return safe;
  }

  /** Case is ignored, as it is when genes are compared. */
  private static String number(String gene, Map<String, String> known, String key, ExportLog log) {
    String next = Integer.toString(known.size() + 1);
    String earlier = known.putIfAbsent(gene.toUpperCase(Locale.ROOT), next);
    if (earlier == null) {
      log.listed(key, gene, next);
    }
    return earlier == null ? next : earlier;
  }
}
