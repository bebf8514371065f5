package org.subseq.operation.tree;

import org.subseq.io.BadInput;
import org.subseq.operation.Result;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tree.Phylogeny;
import org.subseq.solver.tree.Trees;

/** Builds the tree, and cuts it. */
record TreeSolver(TreeOperation settings) implements TaskSolver<PairMatrix> {
  @Override
  public Result solve(PairMatrix matrix, double threshold, Meter meter) {
    Phylogeny tree =
        Trees.build(matrix.names.size(), matrix::distance, settings.method(), meter.budget());
    Double cut = settings.cut();
    int[] clusters =
        tree.clusters(cut == null ? Double.POSITIVE_INFINITY : matrix.measure.toDistance(cut));
    return new TreeTables(settings, matrix, tree, clusters).result();
  }

  @Override
  public Result unsolved(PairMatrix matrix, Trouble trouble) {
    throw new BadInput("The tree could not be built. " + trouble.note());
  }
}
