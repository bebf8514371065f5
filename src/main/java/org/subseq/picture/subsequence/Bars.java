package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.List;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.solver.Positions;

/**
 * Draws sequences as bars. Where there is room, each part of the solution is a dark stripe. Else a
 * dark band shows by its height which share of each stretch is in the solution. A mark is always
 * wide enough to be seen.
 */
record Bars(SubsequenceScene scene, Legend legend, Drawing drawing) {
  static final String EXPLANATION =
      "The height of a grey band is the share of the symbols there that are in the solution.";

  private static final double NARROWEST_STRIPE = 1.5;
  private static final int FEW_STRIPES = 24;
  private static final int NARROWEST_BIN = 4;
  private static final int FEWEST_IN_A_BIN = 12;
  private static final int NARROWEST_MARK = 3;

  private static boolean showsSymbols(Axis axis) {
    return axis.symbolWidth() >= NARROWEST_STRIPE;
  }

  /** Returns whether a track has more parts in the solution than stripes can show. */
  boolean needsBand(int track, Axis axis) {
    return !showsSymbols(axis)
        && scene.positions(track).ranges() > FEW_STRIPES
        && !scene.isAllMarked();
  }

  /** Returns the number of symbols that each step of a band sums up. */
  private static long bin(Axis axis) {
    return Math.max(FEWEST_IN_A_BIN, (long) Math.ceil(NARROWEST_BIN / axis.symbolWidth()));
  }

  void draw(int track, Axis axis, int top, int height) {
    SubsequenceScene.Track own = scene.tracks().get(track);
    if (needsBand(track, axis)) {
      band(List.of(track), axis, top, height);
    } else {
      background(own.length(), axis, top, height);
      if (!scene.isAllMarked()) {
        stripes(scene.positions(track), axis, top, height, legend.solution(), 1);
      }
    }
    for (SubsequenceScene.Mark mark : legend.prominent(own)) {
      // Many parts would blot each other out if each were widened, and so would a block's copies.
      boolean many = mark.positions().ranges() > FEW_STRIPES || mark.copy() > 0;
      int narrowest = many || showsSymbols(axis) ? 1 : NARROWEST_MARK;
      int colour = showsSymbols(axis) ? legend.colour(mark) : legend.colour(mark.label());
      stripes(mark.positions(), axis, top, height, colour, narrowest);
    }
  }

  /** Draws the share of the solution in each bin, over all the given tracks that reach it. */
  void band(List<Integer> tracks, Axis axis, int top, int height) {
    long longest = scene.longest(tracks);
    background(longest, axis, top, height);
    long bin = bin(axis);
    double[] solved = new double[(int) ((longest + bin - 1) / bin)];
    double[] all = new double[solved.length];
    for (int track : tracks) {
      count(0, scene.tracks().get(track).length(), bin, all);
      Positions positions = scene.positions(track);
      for (int range = 0; range < positions.ranges(); range++) {
        count(positions.start(range), positions.end(range), bin, solved);
      }
    }
    List<Drawing.Point> outline = new ArrayList<>();
    outline.add(new Drawing.Point(axis.left(), top + height));
    for (int step = 0; step < solved.length; step++) {
      double y = top + height * (1 - solved[step] / all[step]);
      outline.add(new Drawing.Point(Math.rint(axis.x(step * bin)), y));
      outline.add(new Drawing.Point(Math.rint(axis.x(Math.min(longest, (step + 1) * bin))), y));
    }
    outline.add(new Drawing.Point(Math.rint(axis.x(longest)), top + height));
    drawing.polygon(legend.solution(), outline);
  }

  private void background(long length, Axis axis, int top, int height) {
    double width = Math.max(1, Math.rint(axis.x(length)) - axis.left());
    drawing.box(axis.left(), top, width, height, Palette.REST);
  }

  /** Ranges that touch on the sheet become one box, so there are fewer boxes than pixels. */
  private void stripes(
      Positions positions, Axis axis, int top, int height, int colour, int narrowest) {
    for (int range = 0; range < positions.ranges(); ) {
      double left = Math.rint(axis.x(positions.start(range)));
      double right = left + narrowest;
      do {
        right = Math.max(right, Math.rint(axis.x(positions.end(range++))));
      } while (range < positions.ranges() && Math.rint(axis.x(positions.start(range))) <= right);
      drawing.box(left, top, right - left, height, colour);
    }
  }

  private static void count(long start, long end, long bin, double[] counts) {
    for (long at = start; at < end; ) {
      long next = Math.min(end, (at / bin + 1) * bin);
      counts[(int) (at / bin)] += (double) (next - at);
      at = next;
    }
  }
}
