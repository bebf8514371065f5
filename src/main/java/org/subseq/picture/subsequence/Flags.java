package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Style;

/**
 * Names the marks above a row: a line over each mark, and a tag for each motif, or for a block's
 * copies together. Tags make way for each other and point at their marks.
 */
final class Flags {
  /** How far a mark reaches on the sheet. */
  record Span(SubsequenceScene.Mark mark, double left, double right) {}

  private static final int MOST_LANES = 4;
  private static final int LANE = 5;
  private static final int TAG_HEIGHT = 14;
  private static final int POINTER = 5;
  private static final int APART = 2;
  private static final int NARROWEST_COPY = 5;

  private final Legend legend;
  private final Drawing drawing;

  Flags(Legend legend, Drawing drawing) {
    this.legend = legend;
    this.drawing = drawing;
  }

  /** Draws the flags of a whole track. */
  void draw(SubsequenceScene.Track track, Axis axis) {
    draw(
        legend.prominent(track).stream()
            .map(mark -> new Span(mark, axis.x(mark.start()), axis.x(mark.end())))
            .toList(),
        axis.left());
  }

  /** Draws flags whose tags lie between {@code left} and the sheet's right margin. */
  void draw(List<Span> unsorted, double left) {
    if (unsorted.isEmpty()) {
      return;
    }
    List<Span> spans = unsorted.stream().sorted(Comparator.comparing(Span::left)).toList();
    List<Span> groups = groups(spans);
    tags(groups, left);
    List<Double> laneEnds = new ArrayList<>();
    // Copies that are too narrow to be counted share a line.
    boolean countable = spans.stream().allMatch(span -> span.right - span.left >= NARROWEST_COPY);
    for (Span span : countable ? spans : groups) {
      int lane = 0;
      while (lane < Math.min(laneEnds.size(), MOST_LANES - 1) && laneEnds.get(lane) > span.left) {
        lane++;
      }
      if (lane == laneEnds.size()) {
        laneEnds.add(span.right);
      }
      laneEnds.set(lane, span.right);
      // The gap at each end keeps neighbouring copies apart.
      double width = Math.rint(span.right) - Math.rint(span.left);
      double inset = width >= NARROWEST_COPY ? 1 : 0;
      drawing.box(
          Math.rint(span.left) + inset,
          drawing.height() + lane * LANE,
          Math.max(2, width - 2 * inset),
          LANE - 2,
          legend.tagColour(span.mark));
    }
    drawing.grow(laneEnds.size() * LANE);
  }

  private static List<Span> groups(List<Span> spans) {
    List<Span> groups = new ArrayList<>();
    for (Span span : spans) {
      int last = groups.size() - 1;
      if (last >= 0
          && span.mark.copy() > 0
          && groups.get(last).mark.label().equals(span.mark.label())) {
        groups.set(last, new Span(span.mark, groups.get(last).left, span.right));
      } else {
        groups.add(span);
      }
    }
    return groups;
  }

  /**
   * Draws the tags in one row, or in two by turns. Where even two rows would push them far from
   * their marks, only the widest groups have one.
   */
  private void tags(List<Span> all, double left) {
    List<Span> groups = all.stream().filter(group -> !tag(group).isEmpty()).toList();
    double room = Drawing.RIGHT - left;
    double needed = groups.stream().mapToDouble(group -> width(group) + APART).sum();
    if (needed <= 0.8 * room) {
      row(groups, left, 0);
    } else if (needed <= 1.4 * room) {
      row(everyOther(groups, 0), left, TAG_HEIGHT + POINTER);
      row(everyOther(groups, 1), left, 0);
    } else {
      row(widest(groups, 0.4 * room), left, 0);
    }
  }

  private static List<Span> everyOther(List<Span> groups, int first) {
    return IntStream.range(0, groups.size())
        .filter(group -> group % 2 == first)
        .mapToObj(groups::get)
        .toList();
  }

  private List<Span> widest(List<Span> groups, double room) {
    List<Span> kept = new ArrayList<>(groups);
    kept.sort(
        Comparator.comparing((Span group) -> group.mark.chance())
            .thenComparing(group -> group.left - group.right));
    int count = 0;
    for (double used = 0; used < room; count++) {
      used += width(kept.get(count)) + APART;
    }
    return kept.stream().limit(count).sorted(Comparator.comparing(Span::left)).toList();
  }

  /** Draws a row of tags whose pointers reach past {@code below} more of the sheet. */
  private void row(List<Span> unsorted, double left, int below) {
    List<Span> groups = unsorted.stream().sorted(Comparator.comparing(Flags::middle)).toList();
    double[] lefts = new double[groups.size()];
    double free = left;
    for (int tag = 0; tag < lefts.length; tag++) {
      Span group = groups.get(tag);
      lefts[tag] = Math.max(free, Math.rint(middle(group) - width(group) / 2));
      free = lefts[tag] + width(group) + APART;
    }
    double limit = Drawing.RIGHT;
    int top = drawing.height();
    for (int tag = lefts.length - 1; tag >= 0; tag--) {
      Span group = groups.get(tag);
      double x = Math.min(lefts[tag], limit - width(group));
      limit = x - APART;
      int colour = legend.tagColour(group.mark);
      double foot = x + width(group) / 2;
      drawing.polygon(
          colour,
          List.of(
              new Drawing.Point(foot - 3, top + TAG_HEIGHT - 1),
              new Drawing.Point(foot + 3, top + TAG_HEIGHT - 1),
              new Drawing.Point(middle(group), top + TAG_HEIGHT + POINTER + below)));
      drawing.chip(x, top, width(group), TAG_HEIGHT, colour, tag(group), Style.TAG);
    }
    drawing.grow(TAG_HEIGHT + POINTER);
  }

  private double width(Span group) {
    return Math.ceil(Style.TAG.width(tag(group))) + 6;
  }

  private String tag(Span group) {
    return legend.tag(group.mark, group.right - group.left).orElse("");
  }

  private static double middle(Span span) {
    return (span.left + span.right) / 2;
  }
}
