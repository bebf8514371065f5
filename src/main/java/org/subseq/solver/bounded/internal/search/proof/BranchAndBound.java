package org.subseq.solver.bounded.internal.search.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Lowers the upper bound below a target, or finds the best solution that reaches it. An {@link
 * IncrementalRefinement} that grows large is divided, and the halves are done one after the other,
 * so memory grows only with the depth of the divisions. Several can be worked on side by side.
 */
public final class BranchAndBound {
  /** Small graphs get prices that suit them, and stay in the processor's cache. */
  private static final int LARGEST_UNDIVIDED = 50_000;

  private static final double POOR_DIVISION = 0.8;

  /** Ample for a copy of a graph and for what a few steps make of it. */
  private static final int WORKING_BYTES_PER_ARC = 200;

  private record Branch(IncrementalRefinement refinement, int depth, int largest) {
    Branch on(DecisionDiagram graph, Incumbent<int[]> best, Meter meter) {
      return new Branch(new IncrementalRefinement(refinement, graph, best, meter), depth, largest);
    }
  }

  private final int target;
  private final int undivided;
  private final Incumbent<int[]> best;
  private final Deque<Branch> branches = new ArrayDeque<>();

  public BranchAndBound(IncrementalRefinement root, int target, Incumbent<int[]> best) {
    this(root, target, best, LARGEST_UNDIVIDED);
  }

  BranchAndBound(IncrementalRefinement root, int target, Incumbent<int[]> best, int undivided) {
    this(new Branch(root, 0, undivided), target, best, undivided);
  }

  private BranchAndBound(Branch root, int target, Incumbent<int[]> best, int undivided) {
    this.undivided = undivided;
    this.target = target;
    this.best = best;
    branches.push(root);
  }

  public boolean finished() {
    return branches.isEmpty();
  }

  /** Returns how often the present graph's paths have been halved. */
  public int depth() {
    return branches.isEmpty() ? 0 : branches.getFirst().depth;
  }

  /**
   * Works on up to so many branches, each for about so many steps. The outcome does not depend on
   * how many of them run at once.
   */
  public void advance(int width, long steps, Meter meter) {
    List<Branch> taken = new ArrayList<>();
    long bytes = 0;
    for (Branch branch : branches) {
      bytes += (long) WORKING_BYTES_PER_ARC * branch.refinement.graph().arcs;
      if (taken.size() == width || !meter.fits((double) bytes)) {
        break;
      }
      taken.add(branch);
    }
    if (taken.size() < 2) {
      step();
    } else {
      // The shallow branches last longest, so the cores end more evenly if they start with those.
      Collections.reverse(taken);
      replace(
          best.fork(taken.size(), (k, own, part) -> rest(taken.get(k), steps, own, part), meter),
          meter);
    }
    best.limitTo(
        branches.stream().mapToInt(b -> b.refinement.upperBound()).max().orElse(target - 1));
  }

  /** Works on a copy of a branch, and returns what is left of it, the deepest part last. */
  private Iterable<Branch> rest(Branch branch, long steps, Incumbent<int[]> own, Meter part) {
    Branch copy = branch.on(branch.refinement.graph().copy(part), own, part);
    BranchAndBound search = new BranchAndBound(copy, target, own, undivided);
    while (!search.finished() && (part.spent() < steps || search.topIsFinished())) {
      search.step();
    }
    return search.branches::descendingIterator;
  }

  private void replace(List<Iterable<Branch>> rests, Meter meter) {
    rests.forEach(done -> branches.pop().refinement.graph().discard());
    for (Iterable<Branch> rest : rests) {
      for (Branch left : rest) {
        branches.push(left.on(left.refinement.graph().movedTo(meter), best, meter));
      }
    }
  }

  private boolean topIsFinished() {
    return branches.getFirst().refinement.finished();
  }

  private void step() {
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
  }

  /** A half that hardly shrank, as where all routes meet, must be refined before it is divided. */
  private void push(IncrementalRefinement half, Branch whole, int wholeArcs) {
    int arcs = half.graph().arcs;
    int largest = arcs > POOR_DIVISION * wholeArcs ? arcs + arcs / 2 : undivided;
    branches.push(new Branch(half, whole.depth + 1, largest));
  }
}
