package org.subseq.operation.geneorder;

import java.util.List;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Output;
import org.subseq.operation.Remark;
import org.subseq.operation.Result;
import org.subseq.operation.Tally;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Entry;
import org.subseq.operation.sequences.PairTask;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.solver.Status;
import org.subseq.solver.geneorder.GeneOrders;
import org.subseq.solver.geneorder.GenomeComparison;
import org.subseq.solver.internal.Meter;

/** Compares a pair, and says what about its genomes may make the figures mislead. */
record GeneOrderSolver(GeneOrderOperation settings, FrontEnd frontEnd)
    implements TaskSolver<SequenceTask> {
  /** No organelle has so many genes. Larger genomes have strays in every long block. */
  private static final int WHOLE_GENOME = 300;

  private static final int GAP_IN_WHOLE_GENOMES = 3;

  private static final List<String> SUBJECTS = List.of("The first genome", "The second genome");

  @Override
  public Result solve(SequenceTask task, double threshold, Meter meter) {
    List<Entry> entries =
        task instanceof PairTask pair
            ? List.of(pair.first(), pair.second())
            : task.entries(task.freshAlphabet());
    Result result =
        entries.get(0).content() instanceof GeneList first
                && entries.get(1).content() instanceof GeneList second
            ? compare(task, first, second, threshold, meter)
            : trouble(entries).resultOf(this, task);
    for (int side = 0; side < 2; side++) {
      if (entries.get(side).content() instanceof GeneList genome && introduces(task, side)) {
        describe(genome, entries.get(side).id(), result);
      }
    }
    return result;
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result().add(Output.RESULTS, trouble.row());
  }

  private static Trouble trouble(List<Entry> entries) {
    int side = entries.get(0).content() instanceof GeneList ? 1 : 0;
    return entries.get(side).content() instanceof Entry.Unreadable unreadable
        ? new Trouble(Trouble.Kind.INVALID, unreadable.fault().in(SUBJECTS.get(side)).getMessage())
        : new Trouble(Trouble.Kind.MISSING, SUBJECTS.get(side) + " is missing");
  }

  private Result compare(
      SequenceTask task, GeneList first, GeneList second, double threshold, Meter meter) {
    GeneList.Pair pair = first.with(second, !settings.lengthOnly());
    if (threshold > 0 && pair.highestSimilarity() < threshold) {
      return new Result();
    }
    Integer chosen = settings.maxGap();
    int maxGap = chosen != null ? chosen : pair.shared() < WHOLE_GENOME ? 0 : GAP_IN_WHOLE_GENOMES;
    GenomeComparison comparison =
        GeneOrders.compare(pair.first(), pair.second(), maxGap, settings.method(), meter.budget());
    ComparisonRows rows = new ComparisonRows(task, first, second, pair, comparison);
    Values row = rows.values(settings.lengthOnly(), settings.picture());
    Shuffles shuffles = settings.sequences().pairs().shuffles();
    if (shuffles.count() > 0 && rows.similarity() >= threshold) {
      new ShuffledGenomes(shuffles, maxGap, settings.method()).compare(rows, row, meter);
    }
    Result result =
        new Result()
            .add(Output.RESULTS, row)
            .addAll(Output.DETAILS, new BlockRows(first, comparison))
            .score(rows.similarity());
    if (comparison.status() != Status.OPTIMAL) {
      result.remark(Tally.unfinished(rows.note()));
    }
    if (2 * pair.shared() < Math.min(first.distinct(), second.distinct())) {
      result.remark(
          new Tally(
              "shared fewer than half of their genes",
              Remark.Rank.READING,
              "genes match by name, so if one has different names, give "
                  + frontEnd.say("--synonyms FILE", "them under \"Your own synonyms for genes\""),
              1));
    }
    if (isOneCircle(first) != isOneCircle(second) && !first.assumed && !second.assumed) {
      result.remark(
          new Tally(
              "were of a circle and a genome that is none",
              Remark.Rank.READING,
              "opening a circle counts as a rearrangement. Many records of whole circles say linear; if these do, "
                  + chooseCircular(),
              1));
    }
    return result;
  }

  /** Returns whether this is the one task that speaks for a genome: the first that has it. */
  private static boolean introduces(SequenceTask task, int side) {
    if (!(task instanceof PairTask pair)) {
      return true;
    }
    return side == 1
        ? pair.firstRow() == 0
        : pair.secondRow() == -1 || (pair.firstRow() == 0 && pair.secondRow() == 1);
  }

  private void describe(GeneList genome, String id, Result result) {
    result.addAll(GeneOrderOperation.NAMES, NameTable.rows(id, genome.notable));
    if (genome.assumed) {
      result.remark(
          Remark.once(
              "assumed topology",
              Remark.Rank.SETTINGS,
              "A genome that does not say whether it is a circle was taken as linear; for mitochondria, plastids and bacteria, "
                  + chooseCircular()));
    }
    if (genome.hasUnrecognised) {
      result.remark(
          Remark.once(
              "unrecognised names",
              Remark.Rank.READING,
              "Some genes' names were not recognised, and match only the same name; "
                  + frontEnd.say(
                      "--names FILE lists them",
                      "the third table lists them. The Sequence Reader's standard names also use a record's products and bases")));
    }
  }

  private String chooseCircular() {
    return frontEnd.say(
        "give --topology circular", "choose Circular under \"The chromosomes are\"");
  }

  private static boolean isOneCircle(GeneList genome) {
    return genome.topology.parts().size() == 1 && genome.topology.parts().get(0).circular();
  }
}
