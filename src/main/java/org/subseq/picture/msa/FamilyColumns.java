package org.subseq.picture.msa;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Key;
import org.subseq.picture.Palette;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;

/**
 * The columns of a family's alignment, which both of its pictures show.
 *
 * @param alphabetSize 4 for bases, 20 for amino acids, and else the number of letters
 * @param motifs from left to right
 */
public record FamilyColumns(
    String title,
    int members,
    int alphabetSize,
    List<ColumnSummary> columns,
    List<MotifColumns> motifs) {
  private static final int MOST_LISTED = 8;
  private static final int WIDEST_LABEL = 180;

  /** Returns the share of the members that have a column's commonest letter. */
  public double conservation(int column) {
    return (double) columns.get(column).consensus().count() / members;
  }

  /** Returns the share of the members that have a gap in a column. */
  public double gaps(int column) {
    return 1 - (double) columns.get(column).residues() / members;
  }

  /** Returns a column's bits, scaled by the share of the members that have no gap in it. */
  public double information(int column) {
    return columns.get(column).information(alphabetSize) * (1 - gaps(column));
  }

  int colour(MotifColumns motif) {
    return Palette.MARKS.get(motifs.indexOf(motif) % Palette.MARKS.size());
  }

  /** Adds a legend with the columns of the motifs, or of the longest ones. */
  void listMotifs(Drawing drawing) {
    if (motifs.isEmpty()) {
      return;
    }
    Key key = new Key(drawing);
    for (MotifColumns motif : MotifColumns.longest(motifs, MOST_LISTED)) {
      String label = Style.LABEL.fit(motif.label(), WIDEST_LABEL);
      key.add(colour(motif), "", label, "columns " + UserText.range(motif.from() + 1L, motif.to()));
    }
    key.end();
  }

  SceneData data() {
    List<?> all =
        IntStream.range(0, columns.size())
            .mapToObj(at -> columns.get(at).data(information(at)))
            .toList();
    return new SceneData()
        .with("title", title)
        .with("members", members)
        .with("alphabetSize", alphabetSize)
        .with("columns", all)
        .with("motifs", motifs.stream().map(MotifColumns::data).toList());
  }

  void write(SceneOutput output) throws IOException {
    output.text(title);
    output.number(members);
    output.number(alphabetSize);
    output.list(columns, column -> column.write(output));
    output.list(
        motifs,
        motif -> {
          output.text(motif.label());
          output.number(motif.from());
          output.number(motif.to());
        });
  }

  static FamilyColumns read(SceneInput input) throws IOException {
    return new FamilyColumns(
        input.text(),
        (int) input.number(),
        (int) input.number(),
        input.list(() -> ColumnSummary.read(input)),
        input.list(
            () -> new MotifColumns(input.text(), (int) input.number(), (int) input.number())));
  }
}
