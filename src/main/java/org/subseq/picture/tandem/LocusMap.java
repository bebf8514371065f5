package org.subseq.picture.tandem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Key;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.tandem.LocusMapScene.Place;

/** Draws the loci in a lane for each range of periods: as boxes, or as a density if they crowd. */
final class LocusMap {
  private record Lane(String label, long shortest, long longest, int colour) {
    boolean holds(Place place) {
      return place.period() >= shortest && place.period() <= longest;
    }
  }

  private static final List<Lane> LANES =
      List.of(
          new Lane("Unit of 1", 1, 1, Palette.MARKS.get(1)),
          new Lane("2 to 6", 2, 6, Palette.MARKS.get(0)),
          new Lane("7 to 100", 7, 100, Palette.MARKS.get(4)),
          new Lane("Over 100", 101, Long.MAX_VALUE, Palette.MARKS.get(2)));

  private static final int MOST_BOXES = 300;
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_UNIT = 12;
  private static final int LEFT = 90;
  private static final int WIDTH = Drawing.RIGHT - 24 - LEFT;
  private static final int LANE = 38;
  private static final int BOX = 14;
  private static final int BINS = WIDTH / 2;

  private LocusMap() {}

  static Drawing draw(LocusMapScene scene) {
    Drawing drawing = new Drawing();
    drawing.title(scene.title());
    drawing.paragraph(scene.summary(), Style.BODY);
    if (!scene.note().isEmpty()) {
      drawing.paragraph(scene.note(), Style.REMARK);
    }
    Axis axis = new Axis(LEFT, WIDTH, scene.length());
    boolean crowded = scene.loci().size() > MOST_BOXES;
    for (Lane lane : LANES) {
      List<Place> places = scene.loci().stream().filter(lane::holds).toList();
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
    list(drawing, scene.loci());
    return drawing;
  }

  /** Gives the positions of the longest loci. */
  private static void list(Drawing drawing, List<Place> loci) {
    if (loci.isEmpty()) {
      return;
    }
    if (loci.size() > MOST_LISTED) {
      drawing.line("The " + MOST_LISTED + " longest loci:", Style.REMARK);
    }
    drawing.grow(4);
    Key key = new Key(drawing);
    longestFirst(loci)
        .limit(MOST_LISTED)
        .sorted(Comparator.comparingLong(Place::start))
        .forEach(
            place ->
                key.add(
                    LANES.stream().filter(lane -> lane.holds(place)).findAny().orElseThrow().colour,
                    "",
                    label(place),
                    UserText.range(place.start() + 1, place.end())));
    key.end();
  }

  /** A locus is labelled unless the label of a longer one is in the way. */
  private static void boxes(Drawing drawing, Axis axis, List<Place> places, int floor, int colour) {
    BitSet taken = new BitSet();
    for (Place place : longestFirst(places).toList()) {
      double left = axis.x(place.start());
      double width = Math.max(2, axis.x(place.end()) - left - 1);
      drawing.box(left, floor - BOX, width, BOX, colour);
      String label = label(place);
      double x = Math.min(left, Drawing.RIGHT - Style.TAG.width(label));
      int end = (int) (x + Style.TAG.width(label)) + 6;
      if (taken.get((int) x, end).isEmpty()) {
        drawing.text(x, floor - BOX - 4, label, Style.TAG, Drawing.Anchor.START);
        taken.set((int) x, end);
      }
    }
  }

  private static Stream<Place> longestFirst(List<Place> places) {
    return places.stream().sorted(Comparator.comparingLong(place -> place.start() - place.end()));
  }

  private static String label(Place place) {
    return place.period() > LONGEST_UNIT
        ? "unit of " + UserText.number(place.period())
        : place.unit();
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
      String scale = "highest bar: " + LocusMapScene.percent((float) most);
      drawing.text(LEFT + WIDTH, floor - LANE + 14, scale, Style.NUMBER, Drawing.Anchor.END);
    }
  }
}
