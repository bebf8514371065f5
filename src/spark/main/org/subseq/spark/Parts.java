package org.subseq.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.subseq.cli.SceneFiles;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.parts.Account;
import org.subseq.operation.parts.Assignment;
import org.subseq.operation.parts.Candidate;
import org.subseq.operation.parts.Kept;
import org.subseq.operation.parts.PartRun;
import org.subseq.operation.parts.Survey;
import org.subseq.solver.internal.Cores;

/**
 * What the executors do: solve a {@link PartRun} for each partition.
 *
 * @param outputs the names of those that are wanted, for their rows or their scenes
 */
record Parts(
    Assignment assignment,
    Broadcast<Parcel<Survey.Setup>> setup,
    Set<String> outputs,
    Map<String, SceneFiles> sceneFiles,
    SharedFiles files,
    Accounts accounts)
    implements Serializable {

  /** Returns the pieces, each of which is solved when it is asked for. */
  JavaRDD<Piece> solve(Surveyed surveyed, Inputs<InputTable> tables) {
    Input second = surveyed.report().findings().tiledWith();
    JavaRDD<Kept> kept =
        second == null
            ? Shares.batches(surveyed)
                .mapPartitionsWithIndex(
                    (number, batches) -> part().solve(batches, done(number)), false)
            : Shares.tiles(surveyed, tables, second)
                .mapPartitionsWithIndex(
                    (number, tiles) -> {
                      var tile = tiles.next();
                      return part().solve(tile._1(), tile._2(), done(number));
                    },
                    false);
    return kept.flatMap(this::pieces);
  }

  private PartRun<?> part() {
    TaskContext task = TaskContext.get();
    int asked = assignment.limits().threads();
    Cores cores = new Cores(ForkJoinPool.commonPool(), asked > 0 ? asked : task.cpus());
    Runnable pulse =
        () -> {
          if (task.isInterrupted()) {
            throw new CancellationException("Cancelled");
          }
        };
    return PartRun.of(assignment, setup.value().shared(), outputs, cores, pulse);
  }

  private Consumer<Account> done(int part) {
    return account -> accounts.add(part, account);
  }

  private Iterator<Piece> pieces(Kept kept) {
    if (kept.rankings().isEmpty()) {
      return kept.rows(this::line);
    }
    Candidate<Piece.Line> candidate = kept.candidate(this::line);
    return kept.rankings().stream()
        .<Piece>map(ranking -> new Piece.Contender(ranking, candidate))
        .iterator();
  }

  private Piece.Line line(Output output, OutputRow row) {
    SceneFiles writer = sceneFiles.get(output.name());
    if (writer != null) {
      row.scene().ifPresent(scene -> writer.write(scene.get(), files));
    }
    return new Piece.Line(output.name(), OutputColumns.cells(output, row));
  }
}
