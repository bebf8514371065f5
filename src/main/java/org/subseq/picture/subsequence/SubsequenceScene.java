package org.subseq.picture.subsequence;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.Style;
import org.subseq.sequence.Notation;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;

/**
 * A subsequence in its sequences. Its picture has a caption, an overview of the whole sequences,
 * their symbols as far as they fit, and a legend.
 *
 * @param tracks one sequence, a pair, or a family's members
 * @param solution has positions in each track, unless there is no solution
 */
public record SubsequenceScene(
    String title, List<Track> tracks, Solution solution, Notation notation) implements Scene {
  public static final SceneKind KIND =
      new SceneKind("subsequence", 1, (input, version) -> SceneFormat.read(input));

  /** A track needs no more marks than these: so many cannot be told apart along its length. */
  public static final int MOST_MARKS = 600;

  private static final int WIDEST_NAME = 170;

  /**
   * A sequence as the solver saw it.
   *
   * @param reversed whether it is the other strand of what the user gave
   */
  public record Track(String name, Sequence sequence, boolean reversed, List<Mark> marks) {
    long length() {
      return sequence.length();
    }

    String shortName() {
      return Style.LABEL.fit(name, WIDEST_NAME);
    }

    boolean isCrowded() {
      return marks.size() >= MOST_MARKS;
    }

    /** Returns the number by which the user knows a position: from 1, on the strand as given. */
    long number(long position) {
      return reversed ? length() - position : position + 1;
    }
  }

  /** A motif's place or one copy of a block. Marks with one label share a colour. */
  public record Mark(String label, Positions positions) {
    long start() {
      return positions.start(0);
    }

    long end() {
      return positions.end(positions.ranges() - 1);
    }

    boolean contains(long position) {
      int low = 0;
      int high = positions.ranges() - 1;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (positions.end(middle) <= position) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return positions.start(low) <= position && position < positions.end(low);
    }
  }

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return title + ". " + Caption.summary(this);
  }

  @Override
  public Drawing draw() {
    Drawing drawing = new Drawing();
    Legend legend = new Legend(this);
    Caption.draw(this, drawing);
    legend.draw(drawing);
    Optional<CloseUp> closeUp = CloseUp.of(this);
    if (tracks.size() <= 2) {
      new Overview(this, legend, drawing).draw();
    } else if (closeUp.filter(CloseUp::showsEverything).isEmpty()) {
      new FamilyOverview(this, legend, drawing).draw();
    }
    closeUp.ifPresent(symbols -> symbols.draw(legend, drawing));
    drawing.grow(Drawing.MARGIN / 2.0);
    return drawing;
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    SceneFormat.write(this, output);
  }

  /** Returns the index of each track. */
  List<Integer> all() {
    return IntStream.range(0, tracks.size()).boxed().toList();
  }

  long longest(List<Integer> among) {
    return among.stream().mapToLong(track -> tracks.get(track).length()).max().orElse(0);
  }

  double nameWidth(List<Integer> among) {
    return among.stream()
        .mapToDouble(track -> Style.LABEL.width(tracks.get(track).shortName()))
        .max()
        .orElse(0);
  }

  /** Returns whether one sequence's marks hide its whole solution, as the copies of blocks do. */
  boolean isAllMarked() {
    Track first = tracks.get(0);
    long marked = first.marks.stream().mapToLong(mark -> mark.positions.count()).sum();
    return tracks.size() == 1 && !first.isCrowded() && marked == positions(0).count();
  }

  boolean isSolved() {
    return !solution.positions().isEmpty();
  }

  /** Returns where the solution lies in a track; nowhere if there is none. */
  Positions positions(int track) {
    return isSolved() ? solution.positions().get(track) : Positions.of();
  }
}
