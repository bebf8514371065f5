package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.List;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.solver.Positions;

/** One sequence or a pair from end to end. Ribbons join the places that a pair shares. */
record Overview(SubsequenceScene scene, ShortNames names, Legend legend, Drawing drawing) {
  private static final int BAR = 28;
  private static final int RIBBONS = 48;
  private static final int WIDEST_SYMBOL = 30;
  private static final int WIDEST_RIBBON = 16;

  /** A sequence so many times shorter than its partner gets a scale of its own. */
  private static final int UNEQUAL = 4;

  private static final String REVERSED = "reverse strand";

  void draw() {
    List<Axis> axes = axes();
    SubsequenceScene.Track first = scene.tracks().get(0);
    int last = axes.size() - 1;
    boolean reversed = scene.tracks().get(last).reversed();
    long cut = scene.tracks().get(last).cut();
    boolean oneRuler = !reversed && cut == 0 && axes.get(0).equals(axes.get(last));
    drawing.grow(10);
    if (!oneRuler) {
      axes.get(0).ruler(drawing, first.length(), false, true);
    }
    new Flags(legend, drawing).draw(first, axes.get(0));
    bar(0, axes.get(0));
    if (last == 1) {
      link(axes);
      bar(1, axes.get(1));
    }
    drawing.grow(3);
    long end = oneRuler ? axes.get(last).length() : scene.tracks().get(last).length();
    axes.get(last).ruler(drawing, end, reversed, false, cut);
    Bars bars = new Bars(scene, legend, drawing);
    if (scene.all().stream().anyMatch(track -> bars.needsBand(track, axes.get(track)))) {
      drawing.line(Bars.EXPLANATION, Style.REMARK);
    }
  }

  private List<Axis> axes() {
    long longest = scene.longest(scene.all());
    double labels = Math.max(names.width(), Style.NUMBER.width(Caption.symbols(longest)));
    double left = Math.ceil(Drawing.MARGIN + Math.max(labels, Style.NUMBER.width(REVERSED)) + 12);
    double overhang = Math.ceil(Style.NUMBER.width(UserText.number(longest)) / 2);
    List<Axis> axes = new ArrayList<>();
    for (SubsequenceScene.Track track : scene.tracks()) {
      long span = track.length() * UNEQUAL < longest ? track.length() : longest;
      axes.add(
          new Axis(
              left,
              Math.min(Drawing.RIGHT - overhang - left, WIDEST_SYMBOL * (double) Math.max(1, span)),
              span));
    }
    return axes;
  }

  private void bar(int track, Axis axis) {
    SubsequenceScene.Track own = scene.tracks().get(track);
    int top = drawing.height();
    new Bars(scene, legend, drawing).draw(track, axis, top, BAR);
    Drawing.Anchor start = Drawing.Anchor.START;
    drawing.text(Drawing.MARGIN, top + 11, names.of(own.name()), Style.LABEL, start);
    drawing.text(Drawing.MARGIN, top + 25, Caption.symbols(own.length()), Style.NUMBER, start);
    if (own.reversed()) {
      drawing.text(Drawing.MARGIN, top + 38, REVERSED, Style.NUMBER.in(Palette.INK), start);
    }
    drawing.grow(BAR);
  }

  private void link(List<Axis> axes) {
    if (!scene.isSolved()) {
      drawing.grow(BAR / 2.0);
      return;
    }
    ribbons(scene.positions(0), scene.positions(1), axes, Palette.LINK, 0);
    List<SubsequenceScene.Mark> partners = new ArrayList<>(scene.tracks().get(1).marks());
    for (SubsequenceScene.Mark mark : legend.prominent(scene.tracks().get(0))) {
      for (SubsequenceScene.Mark partner : partners) {
        if (partner.label().equals(mark.label())
            && partner.positions().count() == mark.positions().count()) {
          ribbons(mark.positions(), partner.positions(), axes, legend.colour(mark.label()), 2);
          partners.remove(partner);
          break;
        }
      }
    }
    drawing.grow(RIBBONS);
  }

  /**
   * Joins equally many positions. Stretches that are less than a pixel apart in both sequences form
   * one ribbon, which is cut now and then so that its slant shows. So each ribbon but the last
   * moves on by a pixel, and their number is bounded by the sheet's width.
   */
  private void ribbons(
      Positions upper, Positions lower, List<Axis> axes, int colour, double narrowest) {
    long[] lengths = {scene.tracks().get(0).length(), scene.tracks().get(1).length()};
    Ribbon open = new Ribbon(0, 0, 0, 0);
    boolean started = false;
    for (Stretches stretch = new Stretches(List.of(upper, lower), lengths); stretch.next(); ) {
      if (!stretch.isShared()) {
        continue;
      }
      Ribbon next =
          new Ribbon(
              axes.get(0).x(stretch.start(0)),
              axes.get(0).x(stretch.end(0)),
              axes.get(1).x(stretch.start(1)),
              axes.get(1).x(stretch.end(1)));
      if (started && open.takes(next)) {
        open = new Ribbon(open.upperLeft, next.upperRight, open.lowerLeft, next.lowerRight);
        continue;
      }
      if (started) {
        draw(open, colour, narrowest);
      }
      open = next;
      started = true;
    }
    if (started) {
      draw(open, colour, narrowest);
    }
  }

  private void draw(Ribbon ribbon, int colour, double narrowest) {
    double top = drawing.height() + 1;
    double bottom = drawing.height() + RIBBONS - 1;
    double least = Math.max(0.5, narrowest);
    drawing.polygon(
        colour,
        List.of(
            new Drawing.Point(ribbon.upperLeft, top),
            new Drawing.Point(Math.max(ribbon.upperLeft + least, ribbon.upperRight - 0.6), top),
            new Drawing.Point(Math.max(ribbon.lowerLeft + least, ribbon.lowerRight - 0.6), bottom),
            new Drawing.Point(ribbon.lowerLeft, bottom)));
  }

  private record Ribbon(double upperLeft, double upperRight, double lowerLeft, double lowerRight) {
    boolean takes(Ribbon next) {
      return next.upperLeft - upperRight < 1
          && next.lowerLeft - lowerRight < 1
          && Math.max(next.upperRight - upperLeft, next.lowerRight - lowerLeft) < WIDEST_RIBBON;
    }
  }
}
