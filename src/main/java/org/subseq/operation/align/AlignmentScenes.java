package org.subseq.operation.align;

import java.util.ArrayList;
import java.util.List;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.picture.alignment.AlignmentScene;
import org.subseq.picture.alignment.AlignmentScene.AlignedSequence;
import org.subseq.picture.alignment.AlignmentScene.MotifColumns;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.align.PairwiseAlignment.FacingMotif;

/** Says what each column of an answer shows. */
final class AlignmentScenes {
  /** A score's sign is a toss-up, so a table is quicker than a branch. */
  private static final char[] BY_SIGN = {
    AlignmentScene.DIFFERENT, AlignmentScene.DIFFERENT, AlignmentScene.SIMILAR
  };

  private AlignmentScenes() {}

  static AlignmentScene of(SequenceTask task, AlignmentAnswer answer) {
    Instance pair = answer.instance();
    PairwiseAlignment alignment = answer.alignment();
    List<AlignedSequence> sequences = new ArrayList<>();
    for (int input = 0; input < 2; input++) {
      sequences.add(
          new AlignedSequence(
              task.captions().get(input),
              pair.sequences().get(input),
              input == 1 && pair.otherStrand(),
              alignment.start(input)));
    }
    String columns = columns(answer);
    return new AlignmentScene(
        task.title(),
        sequences,
        pair.alphabet().isTokens(),
        answer.score(),
        answer.scoring().toString(),
        answer.note(),
        columns,
        confidence(alignment.confidence(), columns),
        motifs(answer, columns));
  }

  private static String columns(AlignmentAnswer answer) {
    PairwiseAlignment alignment = answer.alignment();
    SubstitutionMatrix matrix = answer.scoring().matrix();
    int[] rows = alignment.positions(0);
    int[] others = alignment.positions(1);
    int[] first = answer.instance().sequences().get(0).symbols(0, alignment.end(0));
    int[] second = answer.instance().sequences().get(1).symbols(0, alignment.end(1));
    char[] columns = new char[rows.length];
    for (int k = 0; k < columns.length; k++) {
      if (rows[k] == PairwiseAlignment.GAP) {
        columns[k] = AlignmentScene.ONLY_SECOND;
      } else if (others[k] == PairwiseAlignment.GAP) {
        columns[k] = AlignmentScene.ONLY_FIRST;
      } else {
        columns[k] = pair(first[rows[k]], second[others[k]], matrix);
      }
    }
    return new String(columns);
  }

  /** Two letters that score as each does with itself, and best of all, are one: T and U. */
  static boolean areIdentical(int first, int second, SubstitutionMatrix matrix) {
    int score = matrix.score(first, second);
    boolean synonyms =
        score == matrix.highest()
            && score == matrix.score(first, first)
            && score == matrix.score(second, second);
    return first >= 0 && (first == second || synonyms);
  }

  private static char pair(int first, int second, SubstitutionMatrix matrix) {
    int score = matrix.score(first, second);
    if ((first == second || score == matrix.highest()) && areIdentical(first, second, matrix)) {
      return AlignmentScene.IDENTICAL;
    }
    return BY_SIGN[Integer.signum(score) + 1];
  }

  private static String confidence(double[] probabilities, String columns) {
    char[] marks = new char[probabilities.length];
    for (int k = 0; k < marks.length; k++) {
      marks[k] = AlignmentScene.confidenceMark(columns.charAt(k), probabilities[k]);
    }
    return new String(marks);
  }

  private static List<MotifColumns> motifs(AlignmentAnswer answer, String columns) {
    List<MotifColumns> motifs = new ArrayList<>();
    // A column is found by how many symbols of both sequences lie before it.
    long passed = (long) answer.alignment().start(0) + answer.alignment().start(1);
    int column = 0;
    for (FacingMotif site : answer.alignment().motifs()) {
      int from = column;
      while (passed < (long) site.firstEnd() + site.secondEnd()) {
        from = passed <= (long) site.firstStart() + site.secondStart() ? column : from;
        passed += AlignmentScene.isPair(columns.charAt(column++)) ? 2 : 1;
      }
      motifs.add(new MotifColumns(answer.motifs().get(site.motif()).toString(), from, column));
    }
    return motifs;
  }
}
