package org.subseq.io.geneorder;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;
import org.subseq.io.text.NameList;
import org.subseq.io.text.Records;
import org.subseq.io.text.TitledRecords;
import org.subseq.sequence.NameLists;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GenomeNotes;
import org.subseq.sequence.genes.Topology;

/**
 * GRIMM and UniMoG gene orders. The whole title is the genome's name. Its chromosomes, which end in
 * {@code $} or {@code |} if linear and in {@code @} or {@code )} if circular, are joined in order;
 * where they end can be noted beside the list.
 */
public final class GeneOrderRecords extends TitledRecords {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d++");

  /** A signed name, or one such as {@code cox1} or {@code rbcL}, but not runs such as A12C3. */
  private static final Pattern GENE =
      Pattern.compile(
          "[+-][^\\W_][\\w.()]*+|[A-Za-z]{2,6}+\\d{1,6}+[A-Za-z]?|(?![acgtun]{3})[a-z]{3}[A-Z]");

  private static final Pattern WORD = Pattern.compile("[^\\h\\v,;\\u200B\\u2060\\uFEFF]++");

  /** An RNA's structure ends in a bracket, and its energy has a sign. */
  private static final Pattern STRUCTURE = Pattern.compile("[.(){}\\[\\]|,]{3}|frequency of mfe");

  private static final Pattern RESIDUES = Pattern.compile("[A-Za-z*.-]++");
  private static final int BLOCK = 10;

  /** A mark that touches the next chromosome, as in {@code 2$3}; names may hold | and @. */
  private static final Pattern INNER_END =
      Pattern.compile("(?<=\\$)(?=.)|(?<=\\d[|@)])(?=[+-]?\\d++$)");

  private final int longest;
  private final NameList.Builder genes = new NameList.Builder();
  private final boolean notesChromosomes;
  private Topology.Marks marks = new Topology.Marks();

  public GeneOrderRecords(
      Lines lines, boolean notesChromosomes, FileLimits limits, FileReport report) {
    super(lines, report);
    this.notesChromosomes = notesChromosomes;
    longest = limits.sequence();
  }

  /** Returns whether the lines of some records' bodies are genes, and not letters in blocks. */
  public static boolean recognises(List<String> body) {
    if (body.stream().allMatch(RESIDUES.asMatchPredicate())) {
      return false;
    }
    List<List<String>> rows =
        body.stream()
            .filter(line -> !STRUCTURE.matcher(line).lookingAt())
            .map(GeneOrderRecords::words)
            .toList();
    List<String> words = rows.stream().flatMap(List::stream).toList();
    if (rows.stream().anyMatch(GeneOrderRecords::endsChromosome)) {
      return true;
    }
    if (rows.stream().allMatch(row -> row.size() < 2) || isInBlocks(rows)) {
      return false;
    }
    return words.stream().allMatch(NUMBER.asMatchPredicate())
        || 4 * words.stream().filter(GENE.asMatchPredicate()).count() >= words.size();
  }

  /** Returns whether the lines are residues beyond doubt, so that they cannot be names of genes. */
  public static boolean excludes(List<String> body) {
    return body.stream().allMatch(RESIDUES.asMatchPredicate())
        && body.stream().anyMatch(ColumnNames::looksLikeSequence);
  }

  @Override
  public List<Header.Field> fields() {
    return Records.sequenceFields(Header.Kind.LIST);
  }

  @Override
  protected void add(String line) {
    if (line.startsWith(";") && !isGenes(words(line))) {
      report.warn(lines.number(), "A line that starts with ; was left out as a comment");
      return;
    }
    if (line.startsWith("!")) {
      return;
    }
    if (line.startsWith(";")) {
      marks.close(false);
    }
    // A whole genome may be one line, so its words are not listed.
    Matcher words = WORD.matcher(NameLists.withoutOpenings(line));
    while (words.find() && !startsComment(words.group())) {
      String word = words.group();
      boolean marked = word.chars().anyMatch(c -> Topology.MARKS.indexOf(c) >= 0);
      for (String piece : marked ? INNER_END.split(word) : new String[] {word}) {
        addWord(piece);
      }
    }
  }

  private void addWord(String word) {
    String gene = marks.gene(word);
    if (gene.equals("-") || gene.equals("+")) {
      throw report.fault(lines.number(), "has a sign without a gene; write -x, not - x");
    }
    if (!gene.isEmpty()) {
      genes.add(gene);
    }
    if (genes.size() > FileLimits.GENES) {
      throw report.fault(
          lines.number(), "gives a genome " + FileLimits.beyond(FileLimits.GENES, "genes"));
    }
    if (genes.characters() > longest) {
      throw report.fault(
          lines.number(), "gives a genome " + FileLimits.beyond(longest, "characters"));
    }
    HeapRoom.require(2 * genes.characters(), lines.number(), report);
  }

  @Override
  protected List<Cell> finish(String title, long titleLine) {
    Topology topology = marks.finish();
    marks = new Topology.Marks();
    if (topology.parts().size() > 1 && !notesChromosomes) {
      report.warn(titleLine, "A genome's chromosomes were joined in the order of the file");
    }
    GenomeNotes notes =
        notesChromosomes ? new GenomeNotes(topology, false, List.of()) : GenomeNotes.NONE;
    Cell order = new Cell.Items(genes.build(), notes);
    return List.of(new Cell.Text(title), new Cell.Text(""), order);
  }

  private static List<String> words(String line) {
    return Words.split(line).stream().takeWhile(word -> !startsComment(word)).toList();
  }

  private static boolean startsComment(String word) {
    return word.startsWith("#") || word.startsWith("//");
  }

  /** In GRIMM a semicolon ends a chromosome, and in FASTA it starts a comment. */
  private static boolean isGenes(List<String> words) {
    return words.isEmpty()
        || endsChromosome(words)
        || words.stream().allMatch(NUMBER.asMatchPredicate().or(GENE.asMatchPredicate()));
  }

  private static boolean endsChromosome(List<String> row) {
    if (row.size() < 2) {
      return row.equals(List.of("$")) || row.equals(List.of("|"));
    }
    // The brackets of a remark, or of an RNA structure with its energy, come in pairs.
    int closed =
        row.stream().flatMapToInt(String::chars).map(c -> c == ')' ? 1 : c == '(' ? -1 : 0).sum();
    String last = row.get(row.size() - 1);
    return Topology.endsChromosome(last) && (closed > 0 || !last.endsWith(")"));
  }

  private static boolean isInBlocks(List<List<String>> rows) {
    return rows.stream()
        .allMatch(row -> row.stream().limit(row.size() - 1L).allMatch(w -> w.length() == BLOCK));
  }
}
