package org.subseq.picture.msa;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Palette;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.msa.ColumnSummary.LetterCount;

/**
 * A family's sequence logo, after Schneider and Stephens, "Sequence logos: a new way to display
 * consensus sequences". A stack is as high as its column's information.
 */
public record LogoScene(FamilyColumns family) implements Scene {
  public static final SceneKind KIND =
      new SceneKind("logo", 1, (input, version) -> new LogoScene(FamilyColumns.read(input)));

  private static final double LEFT = Drawing.MARGIN + 48;
  private static final double CELL = 13.6;
  private static final int HEIGHT = 80;
  private static final int MOST_STRIPS = 11;
  private static final int MOST_LETTERS = 5;

  /** The letters that share each colour. */
  private static final List<String> BASES = List.of("A", "C", "G", "TU");

  private static final List<String> AMINO_ACIDS = List.of("STNQCY", "KRH", "GP", "DE");
  private static final List<Integer> COLOURS = List.of(0x009E73, 0x0072B2, 0xE69F00, 0xD55E00);

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return family.title() + ". " + summary();
  }

  @Override
  public SceneData data() {
    return new SceneData()
        .with("summary", summary())
        .with("note", "")
        .with("family", family.data())
        .with("rows", List.of());
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    family.write(output);
  }

  @Override
  public Drawing draw() {
    List<Integer> filled =
        IntStream.range(0, family.columns().size())
            .filter(
                column ->
                    family.gaps(column) <= 0.5
                        || family.motifs().stream().anyMatch(motif -> column == motif.from()))
            .boxed()
            .toList();
    List<ColumnStrip> all = ColumnStrip.of(family, filled, LEFT, CELL);
    List<ColumnStrip> shown = ColumnStrip.mostTelling(all, MOST_STRIPS);
    Drawing drawing = new Drawing();
    drawing.title(family.title());
    drawing.paragraph(summary(), Style.BODY);
    drawing.paragraph(
        ColumnStrip.shortfall(shown, all)
            + (filled.size() < family.columns().size()
                ? "Columns of mostly gaps are left out. "
                : "")
            + "A taller stack is more conserved, and a taller letter more common.",
        Style.REMARK);
    family.listMotifs(drawing);
    shown.forEach(strip -> draw(strip, drawing));
    return drawing;
  }

  private String summary() {
    return "Sequence logo of "
        + UserText.number(family.members())
        + (family.members() == 1 ? " member" : " members");
  }

  private void draw(ColumnStrip strip, Drawing drawing) {
    strip.head(drawing);
    double bits = Math.log(family.alphabetSize()) / Math.log(2);
    double top = drawing.height();
    drawing.box(LEFT - 3, top, 1, HEIGHT, Palette.LINK);
    drawing.text(
        LEFT - 6, top + 8, String.format(Locale.ROOT, "%.1f bits", bits), Style.NUMBER, Anchor.END);
    drawing.text(LEFT - 6, top + HEIGHT, "0", Style.NUMBER, Anchor.END);
    for (int index = 0; index < strip.columns().size(); index++) {
      int column = strip.columns().get(index);
      ColumnSummary summary = family.columns().get(column);
      double stack = HEIGHT * family.information(column) / bits;
      double y = top + HEIGHT - stack;
      for (LetterCount letter : summary.letters().stream().limit(MOST_LETTERS).toList()) {
        double height = stack * letter.count() / summary.residues();
        if (height >= 1.5) {
          drawing.glyph(
              new Drawing.Box(
                  strip.x(index) + 0.5, y, CELL - 1, height - 0.5, colour(letter.letter())),
              Character.toString(letter.letter()));
        }
        y += height;
      }
    }
    drawing.grow(HEIGHT + Drawing.MARGIN);
  }

  private int colour(int letter) {
    List<String> classes = family.alphabetSize() <= BASES.size() ? BASES : AMINO_ACIDS;
    for (int kind = 0; kind < classes.size(); kind++) {
      if (classes.get(kind).indexOf(letter) >= 0) {
        return COLOURS.get(kind);
      }
    }
    return Palette.INK;
  }
}
