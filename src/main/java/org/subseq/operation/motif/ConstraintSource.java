package org.subseq.operation.motif;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.subseq.io.BadInput;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.bounded.BoundSource;
import org.subseq.operation.bounded.BoundedSettings;
import org.subseq.operation.bounded.TaskBounds;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.motif.PatternConstraints;

/** Gives each task of the nodes for pairs and families its motifs together with its bounds. */
public record ConstraintSource(
    MotifSource motifs, BoundSource bounds, boolean ordered, boolean unbroken)
    implements Serializable {

  /**
   * Reads the settings and the tables.
   *
   * @throws BadInput or {@link InvalidText}, with the message for the user
   */
  public static ConstraintSource read(
      MotifSettings motifs,
      BoundedSettings bounds,
      boolean unbroken,
      Context context,
      Alphabet alphabet,
      FrontEnd frontEnd) {
    ConstraintSource source =
        new ConstraintSource(
            new MotifSource(motifs, context, alphabet, frontEnd),
            BoundSource.read(bounds, context, alphabet, frontEnd),
            motifs.ordered(),
            unbroken);
    source.contradiction(alphabet).ifPresent(context::warn);
    return source;
  }

  /** Returns the input columns that hold each row's own motifs and bounds. */
  public static List<String> columns(MotifSettings motifs, BoundedSettings bounds) {
    return Stream.of(motifs.column(), bounds.column()).filter(Objects::nonNull).toList();
  }

  /** Returns what the user should hear before the run. */
  public List<String> doubts(Alphabet alphabet) {
    return Stream.concat(motifs.doubts().stream(), contradiction(alphabet).stream()).toList();
  }

  private Optional<String> contradiction(Alphabet alphabet) {
    return bounds
        .doubt(alphabet)
        .or(
            () ->
                shared(alphabet)
                    .withBounds(bounds.certain(alphabet).bounds())
                    .contradiction()
                    .map(reason -> reason + BoundSource.NO_SOLUTION));
  }

  /** Returns what holds for every task, with each motif named by its text and its field. */
  PatternConstraints shared(Alphabet alphabet) {
    List<MotifRule> rules = motifs.sharedRules(alphabet).stream().map(MotifRule::located).toList();
    return MotifRule.constraints(rules, ordered).withBounds(bounds.shared(alphabet).bounds());
  }

  /**
   * Returns a task's motifs and bounds.
   *
   * @throws InvalidText if its rows' own cannot be read
   */
  public TaskConstraints of(Instance instance) {
    List<MotifRule> rules = motifs.rules(instance);
    TaskBounds own = bounds.of(instance);
    PatternConstraints all =
        MotifRule.constraints(rules, ordered).withUnbroken(unbroken).withBounds(own.bounds());
    return new TaskConstraints(instance, all, rules, own, motifs);
  }
}
