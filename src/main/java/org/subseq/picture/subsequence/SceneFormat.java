package org.subseq.picture.subsequence;

import java.io.IOException;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneOutput;
import org.subseq.sequence.Notation;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;

/** How a {@link SubsequenceScene} is stored. */
final class SceneFormat {
  private SceneFormat() {}

  static void write(SubsequenceScene scene, SceneOutput output) throws IOException {
    output.text(scene.title());
    output.list(scene.tracks(), track -> write(track, output));
    Solution solution = scene.solution();
    output.text(solution.status().name());
    output.number(solution.length());
    output.number(solution.upperBound());
    output.list(solution.positions(), output::positions);
    output.text(solution.method());
    output.text(solution.note());
    output.text(scene.notation().name());
  }

  static SubsequenceScene read(SceneInput input, int version) throws IOException {
    return new SubsequenceScene(
        input.text(),
        input.list(() -> track(input, version)),
        new Solution(
            Status.valueOf(input.text()),
            input.optionalNumber(),
            input.optionalNumber(),
            input.list(input::positions),
            input.text(),
            input.text()),
        Notation.valueOf(input.text()));
  }

  private static void write(SubsequenceScene.Track track, SceneOutput output) throws IOException {
    output.text(track.name());
    output.sequence(track.sequence());
    output.flag(track.reversed());
    output.list(
        track.marks(),
        mark -> {
          output.text(mark.label());
          output.positions(mark.positions());
          output.number(mark.copy());
          output.flag(mark.chance());
        });
    output.number(track.cut());
  }

  private static SubsequenceScene.Track track(SceneInput input, int version) throws IOException {
    return new SubsequenceScene.Track(
        input.text(),
        input.sequence(),
        input.flag(),
        input.list(() -> mark(input, version)),
        version == 1 ? 0 : input.number());
  }

  private static SubsequenceScene.Mark mark(SceneInput input, int version) throws IOException {
    return version == 1
        ? new SubsequenceScene.Mark(input.text(), input.positions())
        : new SubsequenceScene.Mark(
            input.text(), input.positions(), (int) input.number(), input.flag());
  }
}
