package org.subseq.operation.subsequence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.Shape;
import org.subseq.picture.Picture;
import org.subseq.picture.subsequence.Alignment;
import org.subseq.picture.subsequence.SubsequenceScene;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;

/** The columns that every problem about a subsequence has, in their order, and their values. */
record SubsequenceColumns(SubsequenceOperation operation) implements Serializable {
  private static final Column SOLUTION = Column.text("Solution");
  private static final Column LENGTH = Column.integer("Length");
  private static final Column UPPER_BOUND = Column.integer("Upper bound");
  private static final List<Column> POSITIONS = List.of(Column.text("Positions"));
  private static final List<Column> PAIR_POSITIONS =
      List.of(Column.text("Positions 1"), Column.text("Positions 2"));
  private static final Column SIMILARITY = Column.decimal("Similarity");
  private static final Column COVERAGE = Column.decimal("Coverage");
  private static final Column METHOD = Column.text("Method");
  private static final Column FIRST_ALIGNED = Column.text("Alignment 1");
  private static final Column SECOND_ALIGNED = Column.text("Alignment 2");
  private static final Column PICTURE = Column.image("Picture");

  List<Column> columns() {
    SubsequenceSettings settings = operation.common();
    List<Column> columns = new ArrayList<>();
    if (!settings.lengthOnly()) {
      columns.add(SOLUTION);
    }
    columns.addAll(List.of(LENGTH, UPPER_BOUND, Column.STATUS));
    if (!settings.lengthOnly()) {
      columns.addAll(positions());
    }
    columns.add(share());
    if (settings.bothStrands()) {
      columns.add(BothStrands.ORIENTATION);
    }
    columns.addAll(operation.columns());
    columns.addAll(operation.shuffles().columns("length"));
    columns.addAll(List.of(METHOD, Column.NOTE));
    if (settings.alignment()) {
      columns.addAll(List.of(FIRST_ALIGNED, SECOND_ALIGNED));
    }
    if (settings.picture()) {
      columns.add(PICTURE);
    }
    return columns;
  }

  Values values(Answer answer) {
    Solution solution = answer.solution();
    Values values =
        new Values()
            .set(Column.STATUS, solution.status().label())
            .set(Column.NOTE, solution.note())
            .set(LENGTH, solution.length())
            .set(UPPER_BOUND, solution.upperBound())
            .set(METHOD, solution.method())
            .setAll(answer.values());
    answer.share(operation.shape()).ifPresent(share -> values.set(share(), share));
    if (solution.length().isPresent() && !operation.common().lengthOnly()) {
      Instance instance = answer.instance();
      List<Positions> found = solution.positions();
      values.set(SOLUTION, operation.spell(instance.sequences().get(0), found.get(0)));
      for (int input = 0; input < positions().size(); input++) {
        values.set(positions().get(input), instance.listed(input, found.get(input)));
      }
    }
    return values;
  }

  /** Gives the row its scene, and the alignment and the picture where they are wanted. */
  void show(Supplier<SubsequenceScene> maker, Values row) {
    SubsequenceSettings settings = operation.common();
    if (!settings.alignment() && !settings.picture()) {
      row.showing(maker::get);
      return;
    }
    SubsequenceScene scene = maker.get();
    row.showing(() -> scene);
    if (settings.alignment()) {
      Alignment.of(scene)
          .ifPresent(
              texts -> row.set(FIRST_ALIGNED, texts.first()).set(SECOND_ALIGNED, texts.second()));
    }
    if (settings.picture()) {
      row.set(PICTURE, new Picture(scene));
    }
  }

  private Column share() {
    return operation.shape() == Shape.SINGLE ? COVERAGE : SIMILARITY;
  }

  private List<Column> positions() {
    return switch (operation.shape()) {
      case SINGLE -> POSITIONS;
      case PAIR -> PAIR_POSITIONS;
      case GROUP -> List.of();
    };
  }
}
