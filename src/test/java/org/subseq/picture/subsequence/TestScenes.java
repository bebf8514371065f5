package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.subseq.picture.Drawing;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;

/** Scenes made without a solver, and ways to read what was drawn. */
public final class TestScenes {
  private TestScenes() {}

  static Sequence read(String text, Notation notation) {
    return new Alphabet(new ReadingRules(notation, false, "", List.of(), List.of(), false))
        .read(text, notation);
  }

  public static SubsequenceScene.Track track(
      String name, String letters, SubsequenceScene.Mark... marks) {
    return new SubsequenceScene.Track(name, read(letters, Notation.LETTERS), false, List.of(marks));
  }

  public static SubsequenceScene.Mark mark(String label, int... positions) {
    return new SubsequenceScene.Mark(label, Positions.of(positions));
  }

  static Positions range(long start, long length) {
    return new Positions.Builder().add(start, length).build();
  }

  public static SubsequenceScene letters(
      List<SubsequenceScene.Track> tracks, Positions... positions) {
    return new SubsequenceScene(
        "Title", tracks, Solution.optimal(List.of(positions), "test"), Notation.LETTERS);
  }

  /**
   * Returns members that hold one planted solution between other symbols. The solution starts with
   * so many marks of three symbols, called {@code M1}, {@code M2} and so on.
   */
  public static SubsequenceScene planted(
      Random random, Notation notation, int members, int shared, int marks) {
    List<String> solution = new ArrayList<>();
    List<Long> counts = new ArrayList<>();
    for (int item = 0; item < shared; item++) {
      solution.add(symbol(random, notation));
      counts.add(count(random, notation));
    }
    List<SubsequenceScene.Track> tracks = new ArrayList<>();
    List<Positions> places = new ArrayList<>();
    int step = marks == 0 ? shared : Math.max(3, shared / marks);
    for (int member = 0; member < members; member++) {
      StringBuilder text = new StringBuilder();
      Positions.Builder positions = new Positions.Builder();
      List<Positions.Builder> marked = new ArrayList<>();
      long at = 0;
      for (int item = 0; item <= shared; item++) {
        int others = random.nextInt(3) > 0 ? 0 : random.nextInt(random.nextInt(50) > 0 ? 4 : 90);
        for (int other = 0; other < others; other++) {
          at += append(symbol(random, notation), count(random, notation), notation, text);
        }
        if (item < shared) {
          positions.add(at, counts.get(item));
          if (item / step < marks && item % step < 3) {
            if (item % step == 0) {
              marked.add(new Positions.Builder());
            }
            marked.get(item / step).add(at, counts.get(item));
          }
          at += append(solution.get(item), counts.get(item), notation, text);
        }
      }
      List<SubsequenceScene.Mark> own = new ArrayList<>();
      marked.forEach(
          mark -> own.add(new SubsequenceScene.Mark("M" + (own.size() + 1), mark.build())));
      tracks.add(
          new SubsequenceScene.Track(
              "member" + member, read(text.toString(), notation), false, own));
      places.add(positions.build());
    }
    return new SubsequenceScene("Title", tracks, Solution.optimal(places, "test"), notation);
  }

  static <T> List<T> elements(SubsequenceScene scene, Class<T> kind) {
    return scene.draw().elements().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static List<String> texts(SubsequenceScene scene) {
    return elements(scene, Drawing.Text.class).stream().map(Drawing.Text::text).toList();
  }

  /** Returns the colour of the topmost box at a point. */
  static Optional<Integer> colourAt(List<Drawing.Box> boxes, double x, double y) {
    return boxes.stream()
        .filter(box -> box.x() <= x && x < box.x() + box.width())
        .filter(box -> box.y() <= y && y < box.y() + box.height())
        .reduce((lower, upper) -> upper)
        .map(Drawing.Box::colour);
  }

  private static String symbol(Random random, Notation notation) {
    return notation == Notation.TOKENS
        ? "gene" + random.nextInt(200)
        : String.valueOf("ACGT".charAt(random.nextInt(4)));
  }

  private static long count(Random random, Notation notation) {
    return notation == Notation.RUNS ? 1 + random.nextInt(1 << random.nextInt(31)) : 1;
  }

  private static long append(String symbol, long count, Notation notation, StringBuilder text) {
    text.append(symbol).append(notation == Notation.RUNS ? "^" + count + " " : " ");
    return count;
  }
}
