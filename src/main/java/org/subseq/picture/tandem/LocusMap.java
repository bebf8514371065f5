package org.subseq.picture.tandem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.tandem.LocusMapScene.Place;

/** Draws the loci in a lane for each range of periods: as boxes, or as a density if they crowd. */
final class LocusMap {
  private record Lane(String label, long shortest, long longest, int colour) {}

  private static final List<Lane> LANES =
      List.of(
          new Lane("Unit of 1", 1, 1, Palette.MARKS.get(1)),
          new Lane("2 to 6", 2, 6, Palette.MARKS.get(0)),
          new Lane("7 to 100", 7, 100, Palette.MARKS.get(4)),
          new Lane("Over 100", 101, Long.MAX_VALUE, Palette.MARKS.get(2)));

  private static final int MOST_BOXES = 300;
  private static final int LEFT = 90;
  private static final int WIDTH = Drawing.RIGHT - 24 - LEFT;
  private static final int LANE = 38;
  private static final int BOX = 14;
  private static final int BINS = WIDTH / 2;

  private LocusMap() {}

  static Drawing draw(LocusMapScene scene) {
    Drawing drawing = new Drawing();
    drawing.line(scene.title(), Style.TITLE);
    drawing.paragraph(scene.summary(), Style.BODY);
    if (!scene.note().isEmpty()) {
      drawing.paragraph(scene.note(), Style.REMARK);
    }
    Axis axis = new Axis(LEFT, WIDTH, scene.length());
    boolean crowded = scene.loci().size() > MOST_BOXES;
    for (Lane lane : LANES) {
      List<Place> places =
          scene.loci().stream()
              .filter(place -> place.period() >= lane.shortest && place.period() <= lane.longest)
              .toList();
      int floor = drawing.height() + LANE - 4;
      drawing.text(Drawing.MARGIN, floor - 3, lane.label, Style.LABEL, Drawing.Anchor.START);
      drawing.box(LEFT, floor - BOX, WIDTH, BOX, Palette.REST);
      if (crowded) {
        density(drawing, scene.length(), places, floor, lane.colour);
      } else {
        boxes(drawing, axis, places, floor, lane.colour);
      }
      drawing.grow(LANE);
    }
    axis.ruler(drawing, scene.length(), false, false);
    if (crowded) {
      String stretch = UserText.number(Math.max(1, scene.length() / BINS));
      drawing.line(
          "A bar shows how much of about " + stretch + " letters the lane's loci cover.",
          Style.REMARK);
    }
    return drawing;
  }

  /** A locus is labelled unless the label before it is in the way. */
  private static void boxes(Drawing drawing, Axis axis, List<Place> places, int floor, int colour) {
    double free = 0;
    for (Place place : places) {
      double left = axis.x(place.start());
      double width = Math.max(2, axis.x(place.end()) - left - 1);
      drawing.box(left, floor - BOX, width, BOX, colour);
      String label =
          place.period() > place.unit().length() ? "unit of " + place.period() : place.unit();
      double x = Math.min(left, Drawing.RIGHT - Style.TAG.width(label));
      if (x >= free) {
        drawing.text(x, floor - BOX - 4, label, Style.TAG, Drawing.Anchor.START);
        free = x + Style.TAG.width(label) + 6;
      }
    }
  }

  private static void density(
      Drawing drawing, long length, List<Place> places, int floor, int colour) {
    double[] shares = new double[BINS];
    double binsPerLetter = (double) BINS / (double) length;
    for (Place place : places) {
      double from = (double) place.start() * binsPerLetter;
      double to = (double) place.end() * binsPerLetter;
      for (int bin = (int) from; bin < Math.min(BINS, to); bin++) {
        shares[bin] += Math.min(to, bin + 1) - Math.max(from, bin);
      }
    }
    double most = Arrays.stream(shares).max().orElseThrow();
    for (int bin = 0; bin < BINS; bin++) {
      if (shares[bin] > 0) {
        double height = Math.max(1, (LANE - 16) * shares[bin] / most);
        drawing.box(LEFT + 2 * bin, floor - height, 2, height, colour);
      }
    }
    if (most > 0) {
      String scale = String.format(Locale.ROOT, "highest bar: %.3g%%", 100 * most);
      drawing.text(LEFT + WIDTH, floor - LANE + 14, scale, Style.NUMBER, Drawing.Anchor.END);
    }
  }
}
