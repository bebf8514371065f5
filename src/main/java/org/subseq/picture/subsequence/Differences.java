package org.subseq.picture.subsequence;

import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.subseq.picture.Drawing;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;

/**
 * Close-ups of stretches in which a few sequences share nothing. Large ones crowd together, so the
 * largest of each third is shown.
 */
record Differences(SubsequenceScene scene, SymbolRows rows) {
  private static final int PARTS = 3;

  private record Difference(int stretch, long symbols, String words) {}

  void draw(Legend legend, Drawing drawing) {
    long count = 0;
    for (Stretches stretch = Stretches.of(scene, scene.all()); stretch.next(); ) {
      count += stretch.isShared() ? 0 : 1;
    }
    drawing.line(heading(count), Style.BODY);
    for (Difference difference : largest(count)) {
      drawing.line(difference.words, Style.REMARK);
      LineFiller filler = new LineFiller(scene, rows, Cells.Rest.SHOWN);
      filler.approachStretch(difference.stretch);
      filler.add(1);
      filler.lines().forEach(line -> rows.draw(line, legend, drawing));
    }
  }

  private Collection<Difference> largest(long count) {
    Map<Long, Difference> byPart = new TreeMap<>();
    Stretches stretch = Stretches.of(scene, scene.all());
    long passed = 0;
    for (int index = 0; stretch.next(); index++) {
      if (!stretch.isShared()) {
        long part = passed++ * PARTS / count;
        Difference best = byPart.get(part);
        if (best == null || stretch.longest() > best.symbols) {
          byPart.put(part, new Difference(index, stretch.longest(), words(stretch)));
        }
      }
    }
    return byPart.values();
  }

  private static String heading(long count) {
    if (count <= 1) {
      return count == 0 ? "The sequences do not differ." : "They differ in one place:";
    }
    return "They differ in "
        + UserText.number(count)
        + (count > PARTS
            ? " places. The largest among the first, the middle and the last:"
            : " places:");
  }

  private String words(Stretches stretch) {
    StringJoiner words = new StringJoiner("; ", "Not shared: ", "");
    for (int track : scene.all()) {
      SubsequenceScene.Track own = scene.tracks().get(track);
      long symbols = stretch.end(track) - stretch.start(track);
      if (symbols > 0 && (scene.tracks().size() == 2 || symbols == stretch.longest())) {
        words.add(
            Caption.symbols(symbols)
                + " at "
                + UserText.range(
                    own.number(stretch.start(track)), own.number(stretch.end(track) - 1))
                + " of "
                + rows.name(track));
        if (scene.tracks().size() > 2) {
          break;
        }
      }
    }
    return words.toString();
  }
}
