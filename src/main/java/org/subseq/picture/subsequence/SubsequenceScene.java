package org.subseq.picture.subsequence;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.ShortNames;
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
  public static final SceneKind KIND = new SceneKind("subsequence", 2, SceneFormat::read);

  /** A track needs no more marks than these: so many cannot be told apart along its length. */
  public static final int MOST_MARKS = 600;

  private static final int WIDEST_NAME = 190;

  /**
   * A sequence as the solver saw it.
   *
   * @param reversed whether it is the other strand of what the user gave
   * @param cut how many symbols of a circle were moved from its start to its end
   */
  public record Track(
      String name, Sequence sequence, boolean reversed, List<Mark> marks, long cut) {
    public Track(String name, Sequence sequence, boolean reversed, List<Mark> marks) {
      this(name, sequence, reversed, marks, 0);
    }

    SceneData data() {
      List<?> places =
          marks.stream()
              .map(mark -> List.of(mark.label, mark.positions, mark.copy, mark.chance))
              .toList();
      return new SceneData()
          .with("name", name)
          .with("sequence", sequence)
          .with("reversed", reversed)
          .with("cut", cut)
          .with("marks", places);
    }

    long length() {
      return sequence.length();
    }

    /** Returns the number by which the user knows a position: from 1, on the strand as given. */
    long number(long position) {
      long uncut = cut == 0 ? position : (position + cut) % length();
      return reversed ? length() - uncut : uncut + 1;
    }
  }

  /**
   * A motif's place or one copy of a block. Marks with one label share a colour.
   *
   * @param copy which of its block's copies it is, from 0; they follow each other in a track's list
   * @param chance whether a shuffled sequence would have as good a block, so that it stays grey
   */
  public record Mark(String label, Positions positions, int copy, boolean chance) {
    public Mark(String label, Positions positions) {
      this(label, positions, 0, false);
    }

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
    ShortNames names =
        new ShortNames(tracks.stream().map(Track::name).toList(), Style.LABEL, WIDEST_NAME);
    Optional<CloseUp> closeUp = CloseUp.of(this, names);
    if (tracks.size() <= 2) {
      new Overview(this, names, legend, drawing).draw();
    } else if (closeUp.filter(CloseUp::showsEverything).isEmpty()) {
      new FamilyOverview(this, names, legend, drawing).draw();
    }
    closeUp.ifPresent(symbols -> symbols.draw(legend, drawing));
    names.spellOut(drawing);
    drawing.grow(Drawing.MARGIN / 2.0);
    return drawing;
  }

  @Override
  public SceneData data() {
    return new SceneData()
        .with("title", title)
        .with("summary", Caption.summary(this))
        .with("note", solution.note())
        .with(
            "runs",
            notation == Notation.RUNS
                || tracks.stream().anyMatch(track -> track.sequence.isCompressed()))
        .with("tracks", tracks.stream().map(Track::data).toList())
        .with("positions", solution.positions());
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

  /** Returns whether one sequence's marks hide its whole solution, as the copies of blocks do. */
  boolean isAllMarked() {
    Track first = tracks.get(0);
    long marked = Feature.of(first).stream().mapToLong(Feature::symbols).sum();
    return tracks.size() == 1 && marked == positions(0).count();
  }

  boolean isSolved() {
    return !solution.positions().isEmpty();
  }

  /** Returns where the solution lies in a track; nowhere if there is none. */
  Positions positions(int track) {
    return isSolved() ? solution.positions().get(track) : Positions.of();
  }
}
