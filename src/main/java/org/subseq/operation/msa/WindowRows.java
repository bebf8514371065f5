package org.subseq.operation.msa;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Molecule;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.msa.ConservedWindow;

/** The third table: a row for each conserved window. */
record WindowRows(AlignedFamily family) {
  private static final Column START = Column.integer("Start");
  private static final Column END = Column.integer("End");
  private static final Column LENGTH = Column.integer("Length");
  private static final Column CONSENSUS = Column.text("Consensus");
  private static final Column OTHER_STRAND = Column.text("Reverse complement");
  private static final Column DEGENERACY = Column.integer("Degeneracy");
  private static final Column MEMBERS = Column.integer("Members");
  private static final Column SHARE = Column.decimal("Share");
  private static final Column GC = Column.decimal("GC content");

  static final List<Column> COLUMNS =
      List.of(START, END, LENGTH, CONSENSUS, OTHER_STRAND, DEGENERACY, MEMBERS, SHARE, GC);

  /** The IUPAC codes; the bits of a code's index are the bases A, C, G and T that it allows. */
  private static final String CODES = "-ACMGRSVTWYHKDBN";

  private static final int C_AND_G = CODES.indexOf('S');

  List<Values> rows(WindowSettings settings, Meter meter) {
    List<int[]> members =
        IntStream.range(0, family.alignment().members()).mapToObj(this::certain).toList();
    return settings
        .finder(family.molecule())
        .find(members, family.alignment(), meter.budget())
        .stream()
        .map(this::row)
        .toList();
  }

  /** Returns a member's letters, with −1 for each whose residue is not known. */
  private int[] certain(int member) {
    int[] symbols = family.member(member).symbols();
    int[] letters = family.letters(member);
    for (int at = 0; at < letters.length; at++) {
      boolean known =
          switch (family.molecule()) {
            case DNA -> "ACGTU".indexOf(letters[at]) >= 0;
            case PROTEIN -> "BJXZ*".indexOf(letters[at]) < 0;
            case AUTO, OTHER -> true;
          };
      letters[at] = known && symbols[at] >= 0 ? letters[at] : -1;
    }
    return letters;
  }

  private Values row(ConservedWindow window) {
    Values row =
        new Values()
            .set(START, window.start() + 1L)
            .set(END, window.end())
            .set(LENGTH, window.places().size())
            .set(DEGENERACY, window.degeneracy())
            .set(MEMBERS, window.members())
            .set(
                SHARE,
                ColumnRows.rounded((double) window.members() / family.alignment().members()));
    if (family.molecule() != Molecule.DNA) {
      return row.set(
          CONSENSUS, window.places().stream().map(WindowRows::asClass).collect(joining()));
    }
    int[] bases = window.places().stream().mapToInt(WindowRows::bases).toArray();
    double gc =
        IntStream.of(bases)
            .mapToDouble(set -> (double) Integer.bitCount(set & C_AND_G) / Integer.bitCount(set))
            .sum();
    IntStream complements =
        IntStream.of(bases).map(set -> Integer.reverse(set) >>> (Integer.SIZE - 4));
    return row.set(CONSENSUS, codes(IntStream.of(bases)))
        .set(OTHER_STRAND, new StringBuilder(codes(complements)).reverse().toString())
        .set(GC, ColumnRows.rounded(gc / bases.length));
  }

  private static String asClass(PatternElement place) {
    int[] letters = place.listed();
    String text = new String(letters, 0, letters.length);
    return letters.length == 1 ? text : "[" + text + "]";
  }

  private static int bases(PatternElement place) {
    return IntStream.of(place.listed()).map(base -> CODES.indexOf(base == 'U' ? 'T' : base)).sum();
  }

  private String codes(IntStream sets) {
    return sets.mapToObj(set -> CODES.substring(set, set + 1))
        .collect(joining())
        .replace('T', family.thymine());
  }
}
