package org.subseq.solver.bounded.internal.search.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import org.subseq.solver.internal.Incumbent;

/**
 * Lowers the upper bound below a target, or finds the best solution that reaches it. An {@link
 * IncrementalRefinement} that grows large is divided, and the halves are done one after the other,
 * so memory grows only with the depth of the divisions.
 */
public final class BranchAndBound {
  /** Small graphs get prices that suit them, and stay in the processor's cache. */
  private static final int LARGEST_UNDIVIDED = 50_000;

  private static final double POOR_DIVISION = 0.8;

  private record Branch(IncrementalRefinement refinement, int depth, int largest) {}

  private final int target;
  private final Incumbent<int[]> best;
  private final Deque<Branch> branches = new ArrayDeque<>();

  public BranchAndBound(IncrementalRefinement root, int target, Incumbent<int[]> best) {
    this.target = target;
    this.best = best;
    branches.push(new Branch(root, 0, LARGEST_UNDIVIDED));
  }

  public boolean finished() {
    return branches.isEmpty();
  }

  /** Returns how often the present graph's paths have been halved. */
  public int depth() {
    return branches.isEmpty() ? 0 : branches.getFirst().depth;
  }

  public void step() {
    Branch branch = branches.getFirst();
    IncrementalRefinement refinement = branch.refinement;
    if (refinement.finished()) {
      branches.pop().refinement.graph().discard();
    } else if (refinement.graph().arcs <= branch.largest) {
      refinement.step();
    } else {
      int arcs = refinement.graph().arcs;
      IncrementalRefinement other = refinement.divide();
      branches.pop();
      push(refinement, branch, arcs);
      push(other, branch, arcs);
    }
    best.limitTo(
        branches.stream().mapToInt(b -> b.refinement.upperBound()).max().orElse(target - 1));
  }

  /** A half that hardly shrank, as where all routes meet, must be refined before it is divided. */
  private void push(IncrementalRefinement half, Branch whole, int wholeArcs) {
    int arcs = half.graph().arcs;
    int largest = arcs > POOR_DIVISION * wholeArcs ? arcs + arcs / 2 : LARGEST_UNDIVIDED;
    branches.push(new Branch(half, whole.depth + 1, largest));
  }
}
