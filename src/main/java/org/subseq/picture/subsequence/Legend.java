package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.subseq.picture.Drawing;
import org.subseq.picture.Key;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;

/**
 * Gives each label of a scene's marks its colour and its tag, and explains them. A tag is the label
 * itself, or a number if labels are long or colours have to repeat. So colour is never the only
 * thing that tells two listed marks apart. Blocks that chance explains stay grey, and are not
 * listed.
 */
final class Legend {
  /** Of more labels, those that cover the most symbols are listed. */
  static final int MOST_ENTRIES = 48;

  private static final int FEW_BLOCKS = 12;
  private static final int DARKER_GREY = 0x939DAB;
  private static final int WIDEST_TAG = 130;
  private static final int WIDEST_ENTRY = 220;

  private static final String SHADES = "Among the letters, every other copy has another shade.";

  private final SubsequenceScene scene;
  private final Map<String, Integer> colours = new HashMap<>();
  private final List<String> listed;
  private final boolean numbered;

  /** Whether some blocks are put down to chance. */
  private final boolean quiet;

  /** Whether the blocks are so few that naming those of chance too makes no clutter. */
  private final boolean few;

  Legend(SubsequenceScene scene) {
    this.scene = scene;
    SubsequenceScene.Track first = scene.tracks().get(0);
    Map<String, Long> covered = new LinkedHashMap<>();
    for (SubsequenceScene.Track track : scene.tracks()) {
      Feature.of(track).forEach(each -> covered.merge(each.label(), each.symbols(), Math::max));
    }
    quiet = first.marks().stream().anyMatch(SubsequenceScene.Mark::chance);
    few = first.marks().stream().filter(mark -> mark.copy() == 0).count() <= FEW_BLOCKS;
    listed = new ArrayList<>(covered.keySet());
    chooseColours(listed, Feature.of(first));
    listed.retainAll(
        listed.stream()
            .sorted(Comparator.comparing(label -> -covered.getOrDefault(label, 0L)))
            .limit(MOST_ENTRIES)
            .toList());
    numbered =
        listed.size() > Palette.MARKS.size()
            || listed.stream().anyMatch(label -> Style.TAG.width(label) > WIDEST_TAG);
  }

  /** Returns the colour of the solution where it has no mark. */
  int solution() {
    return quiet ? Palette.LINK : Palette.SOLUTION;
  }

  /** Returns the marks that an overview shows. */
  List<SubsequenceScene.Mark> prominent(SubsequenceScene.Track track) {
    boolean all = scene.tracks().size() <= 2;
    return track.marks().stream()
        .filter(mark -> !mark.chance() && (all || listed.contains(mark.label())))
        .toList();
  }

  int colour(String label) {
    return colours.getOrDefault(label, Palette.SOLUTION);
  }

  /** Every other copy of a block has another shade, so that copies can be counted. */
  int colour(SubsequenceScene.Mark mark) {
    if (mark.copy() % 2 == 0) {
      return tagColour(mark);
    }
    return mark.chance() ? DARKER_GREY : Palette.tint(tagColour(mark));
  }

  int tagColour(SubsequenceScene.Mark mark) {
    return mark.chance() ? solution() : colour(mark.label());
  }

  /** Returns what names a mark of some width; nothing if the label neither fits nor is listed. */
  Optional<String> tag(SubsequenceScene.Mark mark, double width) {
    String label = mark.label();
    if (Style.TAG.width(label) <= Math.min(width, WIDEST_ENTRY)) {
      return Optional.of(label);
    }
    if (mark.chance() && few && Style.TAG.width(label) <= WIDEST_TAG) {
      return Optional.of(label);
    }
    return Optional.of(mark.chance() ? "" : numbered ? number(label) : label)
        .filter(tag -> !tag.isEmpty());
  }

  void draw(Drawing drawing) {
    if (!scene.isSolved()) {
      return;
    }
    drawing.grow(4);
    Key key = new Key(drawing);
    if (scene.tracks().size() > 1) {
      key.add(solution(), "", "Shared", "");
    } else if (!scene.isAllMarked()) {
      key.add(solution(), "", quiet ? "Blocks that chance could give" : "In the solution", "");
    }
    key.add(Palette.REST, "", "Not in the solution", "");
    double widest = listed.size() <= Palette.MARKS.size() ? Key.WIDEST : WIDEST_ENTRY;
    for (String label : listed) {
      key.add(colour(label), number(label), Style.LABEL.fit(label, widest), places(label));
    }
    key.end();
    if (!remarks().isEmpty()) {
      drawing.paragraph(remarks(), Style.REMARK);
    }
  }

  /** Returns where a label lies: in both of a pair, else in the first sequence. */
  private String places(String label) {
    List<String> places = new ArrayList<>();
    for (SubsequenceScene.Track track : scene.tracks().subList(0, isPair() ? 2 : 1)) {
      List<Feature> own =
          Feature.of(track).stream().filter(each -> each.label().equals(label)).toList();
      own.stream()
          .max(Comparator.comparingLong(Feature::symbols))
          .map(
              each ->
                  each.place(track) + (own.size() > 1 ? " and " + (own.size() - 1) + " more" : ""))
          .ifPresent(places::add);
    }
    return String.join(" | ", places);
  }

  private String remarks() {
    List<String> remarks = new ArrayList<>();
    if (listed.isEmpty()) {
      return quiet ? "No block on its own is clearly beyond chance. " + SHADES : "";
    }
    if (scene.tracks().size() > 1) {
      remarks.add(
          isPair()
              ? "Positions are those in the first sequence | in the second."
              : "Positions are those in the first member.");
    }
    if (prominent(scene.tracks().get(0)).stream().anyMatch(mark -> mark.copy() > 0)) {
      remarks.add(SHADES);
    }
    if (listed.size() < colours.size()) {
      remarks.add("Shorter ones are not listed.");
    }
    return String.join(" ", remarks);
  }

  private boolean isPair() {
    return scene.tracks().size() == 2;
  }

  /** Takes the colours in turn, but passes over those that a label's neighbours already have. */
  private void chooseColours(List<String> labels, List<Feature> features) {
    List<Feature> row = features.stream().sorted(Comparator.comparing(Feature::start)).toList();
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
}
