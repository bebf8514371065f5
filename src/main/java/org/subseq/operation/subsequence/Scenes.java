package org.subseq.operation.subsequence;

import java.util.ArrayList;
import java.util.Comparator;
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
      long cut = input == 1 ? instance.cut() : 0;
      tracks.add(
          new SubsequenceScene.Track(
              names.get(input),
              StateNames.shown(instance.sequences().get(input), instance.alphabet()),
              reversed,
              new ArrayList<>(),
              cut));
    }
    for (Answer.Mark mark : answer.marks().get()) {
      List<SubsequenceScene.Mark> marks = tracks.get(mark.input()).marks();
      if (mark.positions().count() > 0) {
        marks.add(
            new SubsequenceScene.Mark(mark.label(), mark.positions(), mark.copy(), mark.chance()));
      }
    }
    tracks.forEach(track -> keepLongest(track.marks()));
    return new SubsequenceScene(
        task.title(), tracks, answer.solution(), instance.alphabet().rules().notation());
  }

  private static void keepLongest(List<SubsequenceScene.Mark> marks) {
    if (marks.size() > SubsequenceScene.MOST_MARKS) {
      marks.sort(Comparator.comparingLong(mark -> -mark.positions().count()));
      marks.subList(SubsequenceScene.MOST_MARKS, marks.size()).clear();
      marks.sort(Comparator.comparingLong(mark -> mark.positions().start(0)));
    }
  }
}
