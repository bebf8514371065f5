package org.subseq.operation.tree;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.FrontEnd;

/** Where a table of pairs has its two names and its value. */
public record PairTableColumns(Header header, int first, int second, int value) {
  private static final List<String> FIRST = List.of("ID 1", "ID1", "query", "qseqid");
  private static final List<String> SECOND = List.of("ID 2", "ID2", "target", "subject", "sseqid");

  /** The likeliest first. Gene orders have a similarity too, but their distance is the better. */
  private static final List<String> VALUES =
      List.of(
          "Distance", "Rearrangements", "Similarity", "Identity", "pident", "Differences", "Score");

  /** Returns the column that names one side of a pair, 0 or 1, if the user chooses none. */
  public static OptionalInt usualName(Header header, int side) {
    OptionalInt named = header.findFirst(side == 0 ? FIRST : SECOND);
    return named.isPresent() || side >= header.fields().size() ? named : OptionalInt.of(side);
  }

  /** Returns the column of values, if the user chooses none. */
  public static OptionalInt usualValue(Header header) {
    OptionalInt named = header.findFirst(VALUES);
    // A FASTA file has three columns too.
    boolean bare = header.fields().size() == 3 && header.find("sequence").isEmpty();
    return named.isEmpty() && bare ? OptionalInt.of(2) : named;
  }

  /** Finds the columns, or throws {@link BadInput}. */
  static PairTableColumns of(TreeOperation settings, Header header, FrontEnd frontEnd) {
    if (settings.value() == null && header.findFirst(VALUES).isEmpty()) {
      refusePairAsNames(header, frontEnd);
    }
    int first = column(header, settings.first(), usualName(header, 0), frontEnd);
    int second = column(header, settings.second(), usualName(header, 1), frontEnd);
    int value = column(header, settings.value(), usualValue(header), frontEnd);
    if (first == second || value == first || value == second) {
      throw new BadInput(
          "The two names and the value of a pair must be three different columns, but \"%s\" is used twice; choose them %s"
              .formatted(
                  header.names().get(first == second ? first : value),
                  frontEnd.say("with --first, --second and --value", "in the dialog")));
    }
    return new PairTableColumns(header, first, second, value);
  }

  String valueName() {
    return header.names().get(value);
  }

  /** BLAST, vsearch and Mash write no names, and the first pair must not be lost as a header. */
  private static void refusePairAsNames(Header header, FrontEnd frontEnd) {
    List<String> names = header.names();
    if (names.size() > 2 && PairTableReader.isNumber(names.get(2))) {
      throw new BadInput(
          "The third column of %s is named \"%s\", so its first pair seems to have been read as the column names. %s"
              .formatted(
                  header.source(),
                  names.get(2),
                  frontEnd.say(
                      "Put a line of names above it, starting like ID 1, ID 2 and Distance or Similarity; or if that is its name, give it as --value",
                      "Read the file without a column header; or if that is its name, choose the column in the dialog")));
    }
  }

  private static int column(
      Header header, @Nullable String chosen, OptionalInt usual, FrontEnd frontEnd) {
    if (chosen != null) {
      return header.require(chosen);
    }
    return usual.orElseThrow(
        () ->
            new BadInput(
                "A tree needs a table of pairs, such as "
                    + frontEnd.say(
                        "lcs, align or gene-order writes. Say with --value",
                        "Longest Common Subsequence or Gene Order Comparison gives. Choose")
                    + " which column of "
                    + header.source()
                    + " has each pair's similarity or distance"
                    + header.listing()));
  }
}
