package org.subseq.picture.geneorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Drawing.Point;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;

/** One genome across the sheet: its genes in the colours of their blocks, and their names. */
final class GeneTrack {
  static final int HEIGHT = 14;

  /** The colour of a gene that is in no block. */
  static final int UNPAIRED = Palette.LINK;

  private static final int LABEL_ROWS = 2;
  private static final int LABEL_ROW = 12;
  private static final double NARROWEST_ARROW = 4;
  private static final double WIDEST_LABEL = 90;
  private static final Style NAME = Style.NUMBER.in(Palette.INK);

  final Axis axis;
  private final GenomeAxis genome;
  private final int[] positions;
  private final int[] colours;

  /** The slots at which blocks end, those of the longest block first. */
  private final List<Integer> blockEnds = new ArrayList<>();

  GeneTrack(GenomeAxis genome) {
    this.genome = genome;
    axis = new Axis(Drawing.MARGIN, Drawing.RIGHT - Drawing.MARGIN, genome.slots());
    positions = new int[genome.slots()];
    IntStream.range(0, positions.length).forEach(at -> positions[genome.slot(at)] = at);
    colours = new int[positions.length];
    Arrays.fill(colours, UNPAIRED);
  }

  void mark(List<Integer> slots, int colour) {
    slots.forEach(slot -> colours[slot] = colour);
    blockEnds.addAll(List.of(slots.get(0), slots.get(slots.size() - 1)));
  }

  void drawTitle(ShortNames names, Drawing drawing) {
    int baseline = drawing.height() + 13;
    String name = names.of(genome.side.name());
    drawing.text(Drawing.MARGIN, baseline, name, Style.TAG, Anchor.START);
    drawing.text(Drawing.RIGHT, baseline, genome.remark(), Style.REMARK, Anchor.END);
    drawing.grow(19);
  }

  void drawGenes(Drawing drawing) {
    int top = drawing.height();
    if (axis.symbolWidth() >= NARROWEST_ARROW) {
      IntStream.range(0, positions.length).forEach(slot -> drawArrow(drawing, slot, top));
    } else {
      drawBands(drawing, top);
    }
    double last = 0;
    for (int chromosome : genome.order) {
      double x = axis.x(genome.offset(chromosome));
      if (genome.offset(chromosome) > 0 && x >= last + 3) {
        drawing.box(x - 0.75, top - 3, 1.5, HEIGHT + 6, Palette.INK);
        last = x;
      }
    }
    drawing.grow(HEIGHT);
  }

  /** Names the chromosomes of a large genome; of any other, as many genes as have room. */
  void drawLabels(Drawing drawing, boolean above) {
    boolean chromosomes = genome.order.length > 1 && axis.symbolWidth() < NARROWEST_ARROW;
    int rows = chromosomes ? 1 : LABEL_ROWS;
    int top = drawing.height();
    if (chromosomes) {
      for (int chromosome : genome.order) {
        String label = genome.label(chromosome);
        double width = genome.size(chromosome) * axis.symbolWidth();
        if (width >= NAME.width(label)) {
          double middle = axis.x(genome.offset(chromosome)) + width / 2;
          drawing.text(middle, top + LABEL_ROW, label, NAME, Anchor.MIDDLE);
        }
      }
    } else {
      drawNames(drawing, above);
    }
    drawing.grow(rows * LABEL_ROW + 4);
  }

  private void drawNames(Drawing drawing, boolean above) {
    boolean[][] taken = new boolean[LABEL_ROWS][Drawing.WIDTH];
    boolean[] tried = new boolean[positions.length];
    IntStream inTurn = IntStream.range(0, positions.length);
    // Where all names may fit, taking them from left to right wastes no room.
    int[] slots =
        axis.symbolWidth() > 4 * NARROWEST_ARROW
            ? inTurn.toArray()
            : blockEnds.stream().mapToInt(slot -> slot).limit(Drawing.WIDTH).toArray();
    for (int slot : slots) {
      String name = NAME.fit(shortName(genome.side.gene(positions[slot])), WIDEST_LABEL);
      double half = NAME.width(name) / 2 + 1;
      double gene = axis.x(slot) + axis.symbolWidth() / 2;
      double middle = Math.max(half + 1, Math.min(Drawing.WIDTH - half - 2, gene));
      int from = (int) (middle - half);
      int to = (int) (middle + half);
      for (int row = 0; row < LABEL_ROWS && !tried[slot]; row++) {
        boolean[] own = taken[row];
        if (IntStream.rangeClosed(from, to).noneMatch(x -> own[x])) {
          Arrays.fill(own, from, to + 1, true);
          int baseline = drawing.height() + LABEL_ROW * (above ? LABEL_ROWS - row : row + 1);
          drawing.text(middle, baseline, name, NAME, Anchor.MIDDLE);
          tried[slot] = true;
        }
      }
    }
  }

  /** Where genes are wide enough for it to be clear, a tRNA goes by its letter, as in papers. */
  private String shortName(String name) {
    return name.matches("trn[A-Z][12]?") && axis.symbolWidth() > 4 * NARROWEST_ARROW
        ? name.substring(3)
        : name;
  }

  private void drawArrow(Drawing drawing, int slot, int top) {
    boolean forward = genome.shown(positions[slot]) > 0;
    double tail = forward ? axis.x(slot) + 0.5 : axis.x(slot + 1L) - 0.5;
    double tip = forward ? axis.x(slot + 1L) - 0.5 : axis.x(slot) + 0.5;
    double neck = tip + Math.min(6, axis.symbolWidth() / 2) * (forward ? -1 : 1);
    drawing.polygon(
        colours[slot],
        List.of(
            new Point(tail, top),
            new Point(neck, top),
            new Point(tip, top + HEIGHT / 2.0),
            new Point(neck, top + HEIGHT),
            new Point(tail, top + HEIGHT)));
  }

  /** Gives each column of pixels the colour of a block in it, if there is one. */
  private void drawBands(Drawing drawing, int top) {
    int[] columns = new int[(int) axis.width()];
    for (int column = 0; column < columns.length; column++) {
      int slot = (int) (column / axis.symbolWidth());
      int end = Math.min(colours.length, (int) ((column + 1) / axis.symbolWidth()));
      while (colours[slot] == UNPAIRED && slot + 1 < end) {
        slot++;
      }
      columns[column] = colours[slot];
    }
    for (int start = 0, end = 1; end <= columns.length; end++) {
      if (end == columns.length || columns[end] != columns[start]) {
        drawing.box(axis.left() + start, top, end - start, HEIGHT, columns[start]);
        start = end;
      }
    }
  }
}
