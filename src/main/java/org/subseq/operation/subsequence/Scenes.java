package org.subseq.operation.subsequence;

import java.util.ArrayList;
import java.util.List;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.picture.subsequence.SubsequenceScene;

/** Says what the picture of an answer shows. */
final class Scenes {
  private Scenes() {}

  static SubsequenceScene of(SequenceTask task, Answer answer) {
    Instance instance = answer.instance();
    List<String> names = task.captions();
    List<SubsequenceScene.Track> tracks = new ArrayList<>(names.size());
    for (int input = 0; input < names.size(); input++) {
      boolean reversed = instance.otherStrand() && input == 1;
      boolean opened = instance.cut() > 0 && input == 1;
      String name = names.get(input) + (opened ? " from " + instance.cutAsGiven() : "");
      tracks.add(
          new SubsequenceScene.Track(
              name, instance.sequences().get(input), reversed, new ArrayList<>()));
    }
    for (Answer.Mark mark : answer.marks()) {
      List<SubsequenceScene.Mark> marks = tracks.get(mark.input()).marks();
      if (mark.positions().count() > 0 && marks.size() < SubsequenceScene.MOST_MARKS) {
        marks.add(new SubsequenceScene.Mark(mark.label(), mark.positions()));
      }
    }
    return new SubsequenceScene(
        task.title(), tracks, answer.solution(), instance.alphabet().rules().notation());
  }
}
