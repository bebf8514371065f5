package org.subseq.picture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names of one picture, fitted to their room so that different names stay different. A name
 * keeps both its ends; where that would make some look alike, they keep what tells them apart.
 */
public final class ShortNames {
  private static final int KEY_LINE = 19;

  private final Style style;
  private final double room;
  private final Map<String, String> labels = new LinkedHashMap<>();

  public ShortNames(Collection<String> names, Style style, double room) {
    this.style = style;
    this.room = room;
    names.forEach(name -> labels.put(name, style.fit(name, room)));
    alike().forEach(this::keepDifferences);
    int count = 0;
    for (String name : alike().stream().flatMap(List::stream).toList()) {
      String number = " #" + ++count;
      labels.put(name, style.fit(of(name), room - style.width(number)) + number);
    }
  }

  /** Returns what to draw for one of the names. */
  public String of(String name) {
    return labels.getOrDefault(name, "");
  }

  /** Returns the width of the widest. */
  public double width() {
    return labels.values().stream().mapToDouble(style::width).max().orElse(0);
  }

  /**
   * Adds a key with the names that the sheet shows only in short, as far as its height allows. It
   * belongs below all else.
   */
  public void spellOut(Drawing drawing) {
    Set<String> drawn = new HashSet<>();
    for (Drawing.Element element : drawing.elements()) {
      if (element instanceof Drawing.Text text) {
        drawn.add(text.text());
      }
    }
    List<String> hidden =
        labels.keySet().stream()
            .filter(name -> drawn.contains(of(name)))
            .filter(name -> drawn.stream().noneMatch(text -> text.contains(UserText.visible(name))))
            .toList();
    for (int index = 0; index < hidden.size(); index++) {
      int lines = (Drawing.HIGHEST - Drawing.MARGIN - drawing.height()) / KEY_LINE;
      if (lines < 2) {
        if (lines == 1) {
          drawing.line("The table has every name in full.", Style.REMARK);
        }
        return;
      }
      String name = hidden.get(index);
      String both = of(name) + " is " + name;
      boolean fits = Style.REMARK.width(both) <= Drawing.RIGHT - Drawing.MARGIN;
      drawing.line(fits ? both : name, Style.REMARK);
    }
  }

  /** Returns the groups of names that have one label. */
  private List<List<String>> alike() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    labels.forEach(
        (name, label) -> groups.computeIfAbsent(label, no -> new ArrayList<>()).add(name));
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  /** Shows each name from the word in which the names part, or close before that place. */
  private void keepDifferences(List<String> group) {
    String first = group.get(0);
    int parting = first.length();
    for (String name : group) {
      int common = 0;
      while (common < Math.min(parting, name.length())
          && name.charAt(common) == first.charAt(common)) {
        common++;
      }
      parting = common;
    }
    int from = parting;
    while (from > 0
        && Character.isLetterOrDigit(first.charAt(from - 1))
        && (Character.isDigit(first.charAt(from - 1))
            || style.width(first.substring(from, parting)) < room / 4)) {
      from--;
    }
    from -= from > 0 && Character.isHighSurrogate(first.charAt(from - 1)) ? 1 : 0;
    for (String name : group) {
      labels.put(name, style.fit((from > 0 ? "…" : "") + name.substring(from), room));
    }
  }
}
