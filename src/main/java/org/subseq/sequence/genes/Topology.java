package org.subseq.sequence.genes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Placeholders;
import org.subseq.sequence.Words;

/**
 * How a list of genes falls into chromosomes. In a table's column it is written {@code circular},
 * or for several chromosomes with their numbers of genes: {@code linear 120, linear 85, circular
 * 37}.
 *
 * @param parts empty if it is not known
 */
public record Topology(List<Part> parts) implements Serializable {
  /** The name of the column. */
  public static final String COLUMN = "topology";

  public static final Topology UNKNOWN = new Topology(List.of());

  /**
   * What ends a chromosome in GRIMM and UniMoG: the first two a linear one, the others a circle.
   */
  public static final String MARKS = "$|@)";

  private static final Pattern PART =
      Pattern.compile("(?i)\\s*(linear|circular)\\s*(\\d{1,9})?\\s*");

  /** One chromosome. */
  public record Part(int genes, boolean circular) implements Serializable {}

  /** Collects the chromosomes of a gene order whose words may end in GRIMM's and UniMoG's marks. */
  public static final class Marks {
    private final List<Part> parts = new ArrayList<>();
    private int open;

    /** Counts a word, and returns it without a mark; that is empty if the mark stands alone. */
    public String gene(String word) {
      boolean last = endsChromosome(word);
      String gene = last ? word.substring(0, word.length() - 1) : word;
      open += gene.isEmpty() ? 0 : 1;
      if (last) {
        close(word.endsWith(")") || word.endsWith("@"));
      }
      return gene;
    }

    /** Ends the chromosome, if it has any gene. */
    public void close(boolean circular) {
      if (open > 0) {
        parts.add(new Part(open, circular));
        open = 0;
      }
    }

    /** Returns the chromosomes; genes after the last mark are a linear one. */
    public Topology finish() {
      if (!parts.isEmpty()) {
        close(false);
      }
      return new Topology(parts);
    }
  }

  public Topology {
    parts = List.copyOf(parts);
  }

  /** Returns one chromosome. */
  public static Topology of(int genes, boolean circular) {
    return new Topology(List.of(new Part(genes, circular)));
  }

  /** Returns whether a word ends in a mark; the bracket that closes trnL(UUR) is none. */
  public static boolean endsChromosome(String word) {
    char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
    return MARKS.indexOf(last) >= 0 && (last != ')' || word.indexOf('(') < 0);
  }

  /**
   * Reads the cell that belongs to a list of so many genes.
   *
   * @throws InvalidText if it is no topology, or has another number of genes
   */
  public static Topology parse(String text, int genes) {
    if (text.isBlank() || Placeholders.isMissing(text)) {
      return UNKNOWN;
    }
    String[] pieces = text.split(",", -1);
    List<Part> parts = new ArrayList<>();
    for (String piece : pieces) {
      Matcher part = PART.matcher(piece);
      if (!part.matches() || (part.group(2) == null && pieces.length > 1)) {
        throw new InvalidText(
            "its topology \""
                + Words.excerpt(text, 40)
                + "\" is not circular, linear, or a list such as \"linear 120, circular 37\"");
      }
      int size = Optional.ofNullable(part.group(2)).map(Integer::parseInt).orElse(genes);
      parts.add(new Part(size, part.group(1).equalsIgnoreCase("circular")));
    }
    long listed = parts.stream().mapToLong(Part::genes).sum();
    if (listed != genes) {
      throw new InvalidText("it has " + genes + " genes, but its topology has " + listed);
    }
    return new Topology(parts);
  }

  public boolean isKnown() {
    return !parts.isEmpty();
  }

  /** Returns the column's text. */
  public String text() {
    return parts.stream()
        .map(
            part ->
                (part.circular ? "circular" : "linear")
                    + (parts.size() > 1 ? " " + part.genes : ""))
        .collect(Collectors.joining(", "));
  }
}
