package org.subseq.picture.msa;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;

/** As many columns as fit across the sheet. Those that a picture leaves out take no room. */
record ColumnStrip(FamilyColumns family, List<Integer> columns, double left, double cell) {
  private static final int NUMBER_EVERY = 10;
  private static final int FLAG = 14;
  private static final int WIDEST_TAG = 90;

  /** Returns the strips that some columns fill. */
  static List<ColumnStrip> of(
      FamilyColumns family, List<Integer> columns, double left, double cell) {
    int each = (int) ((Drawing.RIGHT - left) / cell) / NUMBER_EVERY * NUMBER_EVERY;
    return IntStream.iterate(0, from -> from < columns.size(), from -> from + each)
        .mapToObj(from -> columns.subList(from, Math.min(columns.size(), from + each)))
        .map(part -> new ColumnStrip(family, part, left, cell))
        .toList();
  }

  /** Returns so many strips in their order: those with motifs, and else the most informative. */
  static List<ColumnStrip> mostTelling(List<ColumnStrip> strips, int most) {
    return strips.stream()
        .sorted(
            Comparator.comparing(ColumnStrip::hasMotif)
                .thenComparingDouble(
                    strip -> strip.columns.stream().mapToDouble(strip.family::information).sum())
                .reversed())
        .limit(most)
        .sorted(Comparator.comparingInt(strip -> strip.columns.get(0)))
        .toList();
  }

  /** Returns the remark that only some strips are shown, or nothing. */
  static String shortfall(List<ColumnStrip> shown, List<ColumnStrip> all) {
    return shown.size() == all.size()
        ? ""
        : "Of %s blocks the %d are shown that have motifs or are most conserved. "
            .formatted(UserText.number(all.size()), shown.size());
  }

  /** Returns how many of its columns' worth of letters differ from their column's commonest. */
  double differences() {
    return columns.stream()
        .mapToDouble(column -> 1 - family.gaps(column) - family.conservation(column))
        .sum();
  }

  double x(int index) {
    return left + index * cell;
  }

  boolean hasMotif() {
    return family.motifs().stream().anyMatch(motif -> before(motif.from()) < before(motif.to()));
  }

  private int before(int column) {
    return (int) columns.stream().filter(own -> own < column).count();
  }

  /** Draws the columns' numbers, and below them the motifs. */
  void head(Drawing drawing) {
    for (int index = 0; index < columns.size(); index += NUMBER_EVERY) {
      drawing.box(x(index), drawing.height() + 2, 1, 10, Palette.LINK);
      String number = UserText.number(columns.get(index) + 1L);
      drawing.text(x(index) + 3, drawing.height() + 10, number, Style.NUMBER, Anchor.START);
    }
    drawing.grow(14);
    double free = left;
    for (MotifColumns motif : family.motifs()) {
      double from = Math.max(free, x(before(motif.from())));
      double width = x(before(motif.to())) - from;
      if (width > 0) {
        double next =
            family.motifs().stream()
                .filter(other -> before(other.to()) > before(motif.to()))
                .mapToDouble(other -> x(before(other.from())))
                .min()
                .orElse(Drawing.WIDTH - 1);
        // A short motif's tag is wider than its columns rather than cut.
        double room = Math.max(width, Math.min(next - from, WIDEST_TAG));
        String label = Style.TAG.fit(motif.label(), room);
        boolean fits = Style.TAG.width(label) <= room;
        width = fits ? Math.max(width, Style.TAG.width(label)) : width;
        drawing.chip(
            from,
            drawing.height(),
            width,
            FLAG,
            family.colour(motif),
            fits ? label : "",
            Style.TAG);
        free = from + width;
      }
    }
    drawing.grow(free > left ? FLAG + 2 : 0);
  }
}
