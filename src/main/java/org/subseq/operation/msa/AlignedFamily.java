package org.subseq.operation.msa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.operation.sequences.Molecule;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;
import org.subseq.picture.msa.ColumnSummary;
import org.subseq.picture.msa.ColumnSummary.LetterCount;
import org.subseq.picture.msa.FamilyAlignmentScene;
import org.subseq.picture.msa.FamilyAlignmentScene.MemberRow;
import org.subseq.picture.msa.FamilyColumns;
import org.subseq.sequence.Sequence;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.msa.FamilyAlignment;
import org.subseq.solver.msa.FamilyAlignment.AnchoringMotif;

/** A group's alignment with its members, from which all tables and pictures are made. */
final class AlignedFamily {
  private final List<Sequence> members;
  private final BitSet turned;
  private final List<MotifPattern> motifs;
  private final FamilyAlignment alignment;
  private final Molecule molecule;
  private final boolean isRna;

  /** The motifs that anchor some member, from left to right. */
  private final List<Integer> placed = new ArrayList<>();

  private final FamilyColumns columns;

  /** Takes the members on the strands on which they were aligned. */
  AlignedFamily(
      String title,
      List<Sequence> members,
      BitSet turned,
      Molecule molecule,
      List<MotifPattern> motifs,
      FamilyAlignment alignment) {
    this.members = members;
    this.turned = turned;
    this.molecule = molecule;
    this.motifs = motifs;
    this.alignment = alignment;
    isRna = holders('U') > holders('T');
    List<ColumnSummary> summaries = summaries();
    long letters =
        summaries.stream()
            .flatMap(column -> column.letters().stream())
            .map(LetterCount::letter)
            .distinct()
            .count();
    int size =
        molecule == Molecule.DNA
            ? 4
            : molecule == Molecule.PROTEIN ? 20 : (int) Math.max(2, letters);
    columns = new FamilyColumns(title, members.size(), size, summaries, placeMotifs());
  }

  private long holders(char base) {
    return members.stream()
        .filter(member -> member.holds(base) || member.holds(Character.toLowerCase(base)))
        .count();
  }

  /** Returns a member's residues as they are counted: in capitals, and either all T or all U. */
  int[] letters(int member) {
    int[] letters = members.get(member).symbols();
    for (int at = 0; at < letters.length; at++) {
      int letter = letters[at] >= 0 ? letters[at] : members.get(member).spelling(at).codePointAt(0);
      letter = molecule == Molecule.OTHER ? letter : Character.toUpperCase(letter);
      letters[at] =
          molecule == Molecule.DNA && (letter == 'T' || letter == 'U') ? thymine() : letter;
    }
    return letters;
  }

  /** Returns T, or U for a family of mostly RNA. */
  char thymine() {
    return isRna ? 'U' : 'T';
  }

  private List<ColumnSummary> summaries() {
    List<Integer> seen = new ArrayList<>();
    List<int[]> counts = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      int[] letters = letters(member);
      int[] own = alignment.columns(member);
      for (int at = 0; at < own.length; at++) {
        int index = seen.indexOf(letters[at]);
        if (index < 0) {
          index = seen.size();
          seen.add(letters[at]);
          counts.add(new int[alignment.width()]);
        }
        counts.get(index)[own[at]]++;
      }
    }
    return IntStream.range(0, alignment.width())
        .mapToObj(column -> summary(column, seen, counts))
        .toList();
  }

  private ColumnSummary summary(int column, List<Integer> letters, List<int[]> counts) {
    List<LetterCount> held =
        IntStream.range(0, letters.size())
            .filter(k -> counts.get(k)[column] > 0)
            .mapToObj(k -> new LetterCount(letters.get(k), counts.get(k)[column]))
            .sorted(
                Comparator.comparingInt(LetterCount::count)
                    .reversed()
                    .thenComparingInt(LetterCount::letter))
            .toList();
    return new ColumnSummary(held, alignment.confidence(column));
  }

  private List<MotifColumns> placeMotifs() {
    int[] from = new int[motifs.size()];
    int[] to = new int[motifs.size()];
    Arrays.fill(from, Integer.MAX_VALUE);
    for (int member = 0; !motifs.isEmpty() && member < members.size(); member++) {
      int[] own = alignment.columns(member);
      for (AnchoringMotif site : alignment.motifs(member)) {
        from[site.motif()] = Math.min(from[site.motif()], own[site.start()]);
        to[site.motif()] = Math.max(to[site.motif()], own[site.end() - 1] + 1);
      }
    }
    IntStream.range(0, to.length).filter(motif -> to[motif] > 0).forEach(placed::add);
    placed.sort(Comparator.comparingInt(motif -> from[motif]));
    return placed.stream()
        .map(motif -> new MotifColumns(motifName(motif), from[motif], to[motif]))
        .toList();
  }

  FamilyAlignment alignment() {
    return alignment;
  }

  FamilyColumns columns() {
    return columns;
  }

  Molecule molecule() {
    return molecule;
  }

  Sequence member(int member) {
    return members.get(member);
  }

  boolean isTurned(int member) {
    return turned.get(member);
  }

  String motifName(int motif) {
    return motifs.get(motif).toString();
  }

  /** Returns a member as the user spelled it, with its gaps. */
  String aligned(int member) {
    StringBuilder text = new StringBuilder();
    members.get(member).spell(0, members.get(member).length(), text);
    return withGaps(member, text.codePoints().toArray());
  }

  private String withGaps(int member, int[] letters) {
    int[] row = new int[alignment.width()];
    Arrays.fill(row, FamilyAlignmentScene.GAP);
    int[] own = alignment.columns(member);
    for (int at = 0; at < own.length; at++) {
      row[own[at]] = letters[at];
    }
    return new String(row, 0, row.length);
  }

  /** Returns the scene, given each member's name. */
  FamilyAlignmentScene scene(List<String> names) {
    int room = FamilyAlignmentScene.MOST_LETTERS / Math.max(1, alignment.width());
    int shown = Math.min(Math.max(FamilyAlignmentScene.MOST_ROWS, room), members.size());
    List<MemberRow> rows = new ArrayList<>();
    for (int row = 0; row < shown; row++) {
      int member = (int) ((long) row * members.size() / shown);
      rows.add(
          new MemberRow(
              names.get(member) + (isTurned(member) ? " (reverse)" : ""),
              withGaps(member, letters(member)),
              alignment.motifs(member).stream().map(site -> placed.indexOf(site.motif())).toList(),
              isTurned(member)));
    }
    return new FamilyAlignmentScene(columns, alignment.method().label(), alignment.note(), rows);
  }
}
