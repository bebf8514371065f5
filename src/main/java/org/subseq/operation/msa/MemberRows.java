package org.subseq.operation.msa;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.operation.Column;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.picture.Picture;
import org.subseq.picture.Scene;
import org.subseq.picture.msa.LogoScene;
import org.subseq.solver.Positions;
import org.subseq.solver.Status;
import org.subseq.solver.msa.FamilyAlignment;
import org.subseq.solver.msa.FamilyAlignment.AnchoringMotif;

/** The first table: a row for each row of a group. The first member's has the group's pictures. */
record MemberRows(AlignedFamily family, Membership membership, List<String> names) {
  private static final Column ALIGNED = Column.text("Aligned");
  private static final Column MOTIF_POSITIONS = Column.text("Motif positions");
  private static final Column METHOD = Column.text("Method");
  private static final Column PICTURE = Column.image("Picture");
  private static final Column LOGO = Column.image("Logo");

  static List<Column> columns(AlignFamilyOperation operation) {
    List<Column> columns = new ArrayList<>(List.of(ALIGNED, Column.STATUS));
    if (operation.bothStrands()) {
      columns.add(BothStrands.ORIENTATION);
    }
    columns.addAll(List.of(MOTIF_POSITIONS, METHOD, Column.NOTE));
    if (operation.pictures()) {
      columns.addAll(List.of(PICTURE, LOGO));
    }
    return columns;
  }

  /** Returns the rows, which are made as they are written. */
  Iterable<Values> rows() {
    int count = membership.rows().size() + membership.leftOut().size();
    return () -> IntStream.range(0, count).mapToObj(row -> row(row).about(row)).iterator();
  }

  private Values row(int row) {
    Trouble trouble = membership.leftOut().get(row);
    if (trouble != null) {
      return trouble.row();
    }
    int member = Collections.binarySearch(membership.rows(), row);
    FamilyAlignment alignment = family.alignment();
    Values values =
        new Values()
            .set(ALIGNED, family.aligned(member))
            .set(Column.STATUS, alignment.note().isEmpty() ? "aligned" : Status.BEST_FOUND.label())
            .set(BothStrands.ORIENTATION, family.isTurned(member) ? "reverse" : "forward")
            .set(METHOD, alignment.method().label())
            .set(Column.NOTE, sentences(motifNote(member), alignment.note()));
    if (!alignment.motifs(member).isEmpty()) {
      values.set(
          MOTIF_POSITIONS,
          alignment.motifs(member).stream()
              .map(site -> place(member, site))
              .collect(joining("; ")));
    }
    if (member == 0) {
      Scene scene = family.scene(names);
      values
          .showing(() -> scene)
          .set(PICTURE, new Picture(scene))
          .set(LOGO, new Picture(new LogoScene(family.columns())));
    }
    return values;
  }

  /** Positions count in the sequence as it was given. */
  private String place(int member, AnchoringMotif site) {
    Positions positions =
        new Positions.Builder().add(site.start(), (long) site.end() - site.start()).build();
    return family.motifName(site.motif())
        + ": "
        + (family.isTurned(member)
            ? positions.mirrored(family.member(member).length())
            : positions);
  }

  /** Returns which motifs do not anchor a member, or nothing. */
  String motifNote(int member) {
    List<Integer> absent = family.alignment().absentMotifs(member);
    List<Integer> displaced = family.alignment().displacedMotifs(member);
    String name =
        names.get(member).matches("\\d+") ? "Row " + names.get(member) : names.get(member);
    return sentences(
        absent.isEmpty() ? "" : name + " lacks " + listed(absent),
        displaced.isEmpty()
            ? ""
            : name
                + " has "
                + listed(displaced)
                + " only out of order, or overlapping another motif");
  }

  private String listed(List<Integer> motifs) {
    return motifs.stream().map(family::motifName).collect(joining(", "));
  }

  private static String sentences(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(". "));
  }
}
