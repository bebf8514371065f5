package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;

/**
 * Gives each label of a scene's marks its colour and its tag, and explains them. A tag is the label
 * itself, or a number if labels are long or colours have to repeat. So colour is never the only
 * thing that tells two listed marks apart.
 */
final class Legend {
  /** Of more labels, those that cover the most symbols are listed. */
  static final int MOST_ENTRIES = 48;

  private static final int WIDEST_TAG = 130;
  private static final int WIDEST_ENTRY = 220;
  private static final int SWATCH = 14;
  private static final int LINE = 20;

  private final SubsequenceScene scene;
  private final Map<String, Integer> colours = new HashMap<>();
  private final Set<SubsequenceScene.Mark> tinted =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> listed;
  private final boolean numbered;

  Legend(SubsequenceScene scene) {
    this.scene = scene;
    List<SubsequenceScene.Mark> marks = scene.tracks().get(0).marks();
    Map<String, Long> covered = new LinkedHashMap<>();
    for (SubsequenceScene.Track track : scene.tracks()) {
      track.marks().forEach(mark -> covered.putIfAbsent(mark.label(), 0L));
    }
    marks.forEach(mark -> covered.merge(mark.label(), mark.positions().count(), Long::sum));
    for (int mark = 1; showsCopies() && mark < marks.size(); mark++) {
      SubsequenceScene.Mark before = marks.get(mark - 1);
      if (before.label().equals(marks.get(mark).label()) && !tinted.contains(before)) {
        tinted.add(marks.get(mark));
      }
    }
    listed = new ArrayList<>(covered.keySet());
    chooseColours(listed, marks);
    listed.retainAll(
        listed.stream()
            .sorted(Comparator.comparing(label -> -covered.getOrDefault(label, 0L)))
            .limit(MOST_ENTRIES)
            .toList());
    numbered =
        listed.size() > Palette.MARKS.size()
            || listed.stream().anyMatch(label -> Style.TAG.width(label) > WIDEST_TAG);
  }

  int colour(String label) {
    return colours.getOrDefault(label, Palette.SOLUTION);
  }

  /** Returns whether neighbouring marks with one label are the copies of a block. */
  boolean showsCopies() {
    return scene.tracks().size() == 1;
  }

  /** Every other copy of a block is lighter, so that copies can be counted. */
  int colour(SubsequenceScene.Mark mark) {
    return tinted.contains(mark) ? Palette.tint(colour(mark.label())) : colour(mark.label());
  }

  /** Returns what names a mark of some width; nothing if the label neither fits nor is listed. */
  Optional<String> tag(String label, double width) {
    if (!numbered || Style.TAG.width(label) <= Math.min(width, WIDEST_ENTRY)) {
      return Optional.of(label);
    }
    return Optional.of(number(label)).filter(number -> !number.isEmpty());
  }

  void draw(Drawing drawing) {
    if (!scene.isSolved()) {
      return;
    }
    drawing.grow(4);
    double x = Drawing.MARGIN;
    if (scene.tracks().size() > 1) {
      x = entry(drawing, x, Palette.SOLUTION, "", "Shared");
    } else if (!scene.isAllMarked()) {
      x = entry(drawing, x, Palette.SOLUTION, "", "In the solution");
    }
    x = entry(drawing, x, Palette.REST, "", "Not in the solution");
    for (String label : listed) {
      x = entry(drawing, x, colour(label), number(label), label);
    }
    drawing.grow(LINE);
    String remarks =
        (tinted.isEmpty() ? "" : "Every other copy is lighter. ")
            + (listed.size() < colours.size() ? "Shorter ones are coloured, but not listed." : "");
    if (!remarks.isEmpty()) {
      drawing.line(remarks.strip(), Style.REMARK);
    }
  }

  /** Takes the colours in turn, but passes over those that a label's neighbours already have. */
  private void chooseColours(List<String> labels, List<SubsequenceScene.Mark> marks) {
    List<SubsequenceScene.Mark> row =
        marks.stream().sorted(Comparator.comparing(SubsequenceScene.Mark::start)).toList();
    List<Integer> turn = new ArrayList<>(Palette.MARKS);
    for (String label : labels) {
      Set<Integer> taken = new HashSet<>();
      for (int mark = 0; mark < row.size(); mark++) {
        if (row.get(mark).label().equals(label)) {
          taken.add(colour(row.get(Math.max(0, mark - 1)).label()));
          taken.add(colour(row.get(Math.min(row.size() - 1, mark + 1)).label()));
        }
      }
      Integer colour =
          turn.stream().filter(free -> !taken.contains(free)).findFirst().orElse(turn.get(0));
      turn.remove(colour);
      turn.add(colour);
      colours.put(label, colour);
    }
  }

  private String number(String label) {
    int index = listed.indexOf(label);
    return numbered && index >= 0 ? Integer.toString(index + 1) : "";
  }

  /** Draws an entry at x or on the next line, and returns where the one after it may start. */
  private static double entry(Drawing drawing, double x, int colour, String tag, String label) {
    String text = Style.LABEL.fit(label, WIDEST_ENTRY);
    double swatch = Math.max(SWATCH, Math.ceil(Style.TAG.width(tag)) + 6);
    double width = swatch + 5 + Math.ceil(Style.LABEL.width(text));
    double left = x;
    if (left + width > Drawing.RIGHT) {
      drawing.grow(LINE);
      left = Drawing.MARGIN;
    }
    int top = drawing.height();
    drawing.chip(left, top, swatch, SWATCH, colour, tag, Style.TAG);
    drawing.text(left + swatch + 5, top + 11, text, Style.LABEL, Drawing.Anchor.START);
    return left + width + 16;
  }
}
