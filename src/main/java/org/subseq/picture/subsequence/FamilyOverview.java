package org.subseq.picture.subsequence;

import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;

/**
 * A family's members from end to end, on one scale. A large family is shown by a band for all its
 * members together, and by a sample that is spread evenly from its first member to its last.
 */
record FamilyOverview(SubsequenceScene scene, ShortNames names, Legend legend, Drawing drawing) {
  static final int MOST_MEMBERS = 48;

  private static final int SAMPLE = 30;
  private static final int FEW = 10;
  private static final int BAND = 32;

  void draw() {
    int members = scene.tracks().size();
    List<Integer> shown =
        members <= MOST_MEMBERS
            ? scene.all()
            : IntStream.range(0, SAMPLE)
                .mapToObj(row -> (int) (row * (members - 1L) / (SAMPLE - 1)))
                .toList();
    boolean sampled = shown.size() < members;
    String everyone = "All " + UserText.number(members);
    long longest = scene.longest(scene.all());
    double labels = Math.max(names.width(), Style.LABEL.width(everyone));
    double left = Math.ceil(Drawing.MARGIN + labels + 12);
    double overhang = Math.ceil(Style.NUMBER.width(UserText.number(longest)) / 2);
    Axis axis = new Axis(left, Drawing.RIGHT - overhang - left, longest);
    Bars bars = new Bars(scene, legend, drawing);
    drawing.grow(10);
    if (sampled) {
      bars.band(scene.all(), axis, drawing.height(), BAND);
      name(everyone, BAND);
      drawing.grow(BAND + 8);
      drawing.line(
          SAMPLE + " of the members, at even steps from the first to the last:", Style.REMARK);
    }
    new Flags(legend, drawing).draw(scene.tracks().get(0), axis);
    int height = members <= FEW ? 20 : 11;
    for (int member : shown) {
      bars.draw(member, axis, drawing.height(), height);
      name(names.of(scene.tracks().get(member).name()), height);
      drawing.grow(height + 3);
    }
    axis.ruler(drawing, longest, false, false);
    if (scene.isSolved()
        && (sampled || shown.stream().anyMatch(member -> bars.needsBand(member, axis)))) {
      drawing.line(Bars.EXPLANATION, Style.REMARK);
    }
  }

  private void name(String name, int height) {
    int baseline = drawing.height() + (height + 9) / 2;
    drawing.text(Drawing.MARGIN, baseline, name, Style.LABEL, Drawing.Anchor.START);
  }
}
