package org.subseq.solver.msa.internal.progressive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.msa.internal.AnchoredSequence;
import org.subseq.solver.msa.internal.GuideTree;
import org.subseq.solver.msa.internal.ResidueCodes;

/**
 * A guide tree from n·log n distances, after Katoh and Toh, "PartTree: an algorithm to build an
 * approximate tree from a large number of unaligned sequences". Each member goes to the nearest of
 * some seeds, each seed's members get a tree in the same way, and the seeds' distances join those.
 */
public final class PartitionTree {
  /** What a member may spend on finding its seed; it trades time against the tree's quality. */
  private static final long STEPS_PER_MEMBER = 300_000;

  private static final int FEWEST_SEEDS = 16;
  private static final int MOST_SEEDS = 200;

  /** Nearly single linkage, by which a fragment joins the member that it is most like. */
  private static final double NEAREST_SHARE = 0.9;

  private final LcsDistances distances;
  private final int seeds;

  private PartitionTree(LcsDistances distances) {
    this.distances = distances;
    seeds =
        (int) Math.max(FEWEST_SEEDS, Math.min(MOST_SEEDS, STEPS_PER_MEMBER / distances.steps()));
  }

  public static GuideTree of(List<AnchoredSequence> members, ResidueCodes codes, Meter meter) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, members.size()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    return new PartitionTree(new LcsDistances(members, codes))
        .of(order.stream().mapToInt(member -> member).toArray(), meter);
  }

  /** Returns a tree that halves a range of members, whatever they hold. */
  public static GuideTree balanced(int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? GuideTree.leaf(from)
        : GuideTree.of(balanced(from, middle), balanced(middle, to), to - from);
  }

  /** The members are in random order, so the first are a sample. */
  private GuideTree of(int[] members, Meter meter) {
    if (members.length == 1) {
      return GuideTree.leaf(members[0]);
    }
    int count = members.length <= 2 * seeds ? members.length : seeds;
    List<float[]> rows =
        meter.fork(
            count,
            (seed, own) ->
                distances.from(
                    members[seed], Arrays.copyOfRange(members, seed, members.length), own));
    float[][] among = new float[count][count];
    List<List<Integer>> parts = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      parts.add(new ArrayList<>(List.of(members[seed])));
      for (int other = seed; other < count; other++) {
        among[seed][other] = rows.get(seed)[other - seed];
        among[other][seed] = among[seed][other];
      }
    }
    for (int k = count; k < members.length; k++) {
      // Ties go to different seeds, so that members with equal sketches are divided too.
      int nearest = k % count;
      for (int seed = 0; seed < count; seed++) {
        nearest = rows.get(seed)[k - seed] < rows.get(nearest)[k - nearest] ? seed : nearest;
      }
      parts.get(nearest).add(members[k]);
    }
    rows.clear();
    List<GuideTree> trees =
        meter.fork(
            count, (seed, own) -> of(parts.get(seed).stream().mapToInt(k -> k).toArray(), own));
    return GuideTree.byLinkage(trees, among, NEAREST_SHARE);
  }
}
