package org.subseq.picture.subsequence;

import static org.subseq.picture.UserText.number;

import java.util.LongSummaryStatistics;
import org.subseq.picture.Drawing;
import org.subseq.picture.Style;
import org.subseq.solver.Solution;

/** The words above a picture: whose result it is, how long the solution is, and how sure. */
final class Caption {
  private Caption() {}

  static void draw(SubsequenceScene scene, Drawing drawing) {
    drawing.title(scene.title());
    drawing.paragraph(summary(scene), Style.BODY);
    if (!scene.solution().note().isEmpty()) {
      drawing.paragraph(scene.solution().note(), Style.REMARK);
    }
  }

  static String summary(SubsequenceScene scene) {
    Solution solution = scene.solution();
    return switch (solution.status()) {
      case OPTIMAL -> "Optimal solution: " + size(scene);
      case BEST_FOUND ->
          "Best solution found: "
              + size(scene)
              + ". The optimum is at most "
              + number(solution.upperBound().orElseThrow());
      case INFEASIBLE -> "No solution exists";
      case UNKNOWN -> "No solution was found, but one may exist";
    };
  }

  static String symbols(long count) {
    return number(count) + (count == 1 ? " symbol" : " symbols");
  }

  private static String size(SubsequenceScene scene) {
    long length = scene.solution().length().orElseThrow();
    LongSummaryStatistics lengths =
        scene.tracks().stream().mapToLong(SubsequenceScene.Track::length).summaryStatistics();
    if (lengths.getCount() > 2) {
      return symbols(length)
          + " shared by all "
          + number(lengths.getCount())
          + " members, of length "
          + (lengths.getMin() == lengths.getMax() ? "" : number(lengths.getMin()) + " to ")
          + number(lengths.getMax());
    }
    if (length == 0) {
      return symbols(length);
    }
    String first = percent(length, scene.tracks().get(0));
    return lengths.getCount() == 1
        ? symbols(length) + ", " + first + " of the sequence"
        : symbols(length)
            + ", "
            + first
            + " of the first sequence and "
            + percent(length, scene.tracks().get(1))
            + " of the second";
  }

  /** Rounding must not make a part look like the whole, or like nothing. */
  private static String percent(long part, SubsequenceScene.Track track) {
    long percent = Math.round(100.0 * (double) part / (double) track.length());
    if (percent == 100 && part < track.length()) {
      return "over 99%";
    }
    return percent == 0 ? "under 1%" : percent + "%";
  }
}
