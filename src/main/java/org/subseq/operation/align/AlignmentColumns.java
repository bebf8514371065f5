package org.subseq.operation.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.Result;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.picture.Picture;
import org.subseq.picture.alignment.AlignedRow;
import org.subseq.picture.alignment.AlignmentScene;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.align.PairwiseAlignment.FacingMotif;

/** The columns of both tables, and their values for one answer. */
record AlignmentColumns(AlignOperation operation, SequenceTask task, AlignmentAnswer answer) {
  private static final Column SCORE = Column.integer("Score");
  private static final List<Column> ALIGNED =
      List.of(Column.text("Alignment 1"), Column.text("Alignment 2"));
  private static final Column IDENTITY = Column.decimal("Identity");
  private static final Column GAPS = Column.integer("Gaps");
  private static final List<Column> STARTS =
      List.of(Column.integer("Start 1"), Column.integer("Start 2"));
  private static final List<Column> ENDS =
      List.of(Column.integer("End 1"), Column.integer("End 2"));
  private static final Column CONFIDENCE = Column.text("Confidence");
  private static final Column MEAN_CONFIDENCE = Column.decimal("Mean confidence");
  private static final Column SCORING = Column.text("Scoring");
  private static final Column METHOD = Column.text("Method");
  private static final Column PICTURE = Column.image("Picture");
  private static final Column MOTIF = Column.text("Motif");
  private static final List<Column> MATCHES =
      List.of(Column.text("Match 1"), Column.text("Match 2"));

  static final List<Column> DETAILS =
      List.of(
          MOTIF,
          MATCHES.get(0),
          MATCHES.get(1),
          STARTS.get(0),
          ENDS.get(0),
          STARTS.get(1),
          ENDS.get(1));

  static List<Column> results(AlignOperation operation) {
    List<Column> columns = new ArrayList<>(List.of(SCORE, Column.STATUS));
    if (!operation.scoreOnly()) {
      columns.addAll(ALIGNED);
      if (operation.aim() == AlignmentAim.ACCURACY) {
        columns.addAll(List.of(CONFIDENCE, MEAN_CONFIDENCE));
      }
      columns.addAll(
          List.of(IDENTITY, GAPS, STARTS.get(0), ENDS.get(0), STARTS.get(1), ENDS.get(1)));
    }
    if (operation.bothStrands()) {
      columns.add(BothStrands.ORIENTATION);
    }
    columns.addAll(operation.shuffles().columns("score"));
    columns.addAll(List.of(SCORING, METHOD, Column.NOTE));
    if (operation.picture()) {
      columns.add(PICTURE);
    }
    return columns;
  }

  Result result(boolean hasColumns) {
    PairwiseAlignment alignment = answer.alignment();
    Values row =
        new Values()
            .set(SCORE, answer.score())
            .set(Column.STATUS, answer.status().label())
            .set(SCORING, answer.scoring().toString())
            .set(METHOD, alignment.method().label())
            .set(Column.NOTE, answer.note())
            .setAll(answer.values());
    if (hasColumns) {
      AlignmentScene scene = AlignmentScenes.of(task, answer);
      row.showing(() -> scene).set(PICTURE, new Picture(scene));
      if (answer.score().isPresent()) {
        describe(scene, row);
      }
    }
    return new Result()
        .add(Output.RESULTS, row)
        .addAll(Output.DETAILS, alignment.motifs().stream().map(this::detail).toList());
  }

  private void describe(AlignmentScene scene, Values row) {
    PairwiseAlignment alignment = answer.alignment();
    row.set(GAPS, alignment.gaps());
    scene.identity().ifPresent(share -> row.set(IDENTITY, share));
    for (int input = 0; input < 2; input++) {
      row.set(ALIGNED.get(input), AlignedRow.text(scene, input));
      place(input, alignment.start(input), alignment.end(input), row);
    }
    double[] confidence = alignment.confidence();
    if (confidence.length > 0) {
      row.set(CONFIDENCE, AlignedRow.confidence(scene));
      int pairs = alignment.columns() - alignment.gaps();
      if (pairs > 0) {
        double mean = Arrays.stream(confidence).sum() / pairs;
        row.set(MEAN_CONFIDENCE, (double) Math.round(mean * 1e4) / 1e4);
      }
    }
  }

  private Values detail(FacingMotif site) {
    Values row = new Values().set(MOTIF, answer.motifs().get(site.motif()).toString());
    for (int input = 0; input < 2; input++) {
      int start = input == 0 ? site.firstStart() : site.secondStart();
      int end = input == 0 ? site.firstEnd() : site.secondEnd();
      StringBuilder match = new StringBuilder();
      answer.instance().sequences().get(input).spell(start, end, match);
      place(input, start, end, row.set(MATCHES.get(input), match.toString()));
    }
    return row;
  }

  /** Positions count from 1 in the sequence as it was given; an empty stretch has none. */
  private void place(int input, long start, long end, Values row) {
    long length = answer.instance().sequences().get(input).length();
    boolean turned = input == 1 && answer.instance().otherStrand();
    if (start < end) {
      row.set(STARTS.get(input), (turned ? length - end : start) + 1);
      row.set(ENDS.get(input), turned ? length - start : end);
    }
  }
}
