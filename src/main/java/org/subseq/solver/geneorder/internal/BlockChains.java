package org.subseq.solver.geneorder.internal;

import static org.subseq.solver.geneorder.internal.Extremities.TELOMERE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.subseq.solver.geneorder.Genome;
import org.subseq.solver.geneorder.SyntenyBlock;

/**
 * Chains genes into blocks. Two gene ends are linked if they face each other in both genomes with
 * at most {@code maxGap} genes between them; the closest are linked first.
 */
public final class BlockChains {
  private static final int FREE = -1;

  private record GapLink(int skipped, int one, int other) {}

  private final AdjacencyGraph graph;
  private final int maxGap;
  private final int[] links;

  public BlockChains(AdjacencyGraph graph, int maxGap) {
    this.graph = graph;
    this.maxGap = maxGap;
    int[] first = graph.first.partners;
    links = new int[first.length];
    for (int end = 0; end < links.length; end++) {
      links[end] =
          first[end] != TELOMERE && first[end] == graph.second.partners[end] ? first[end] : FREE;
    }
    if (maxGap > 0) {
      bridgeGaps();
    }
  }

  public int count() {
    boolean[] seen = new boolean[graph.genes()];
    int count = 0;
    for (int gene = 0; gene < seen.length; gene++) {
      if (!seen[gene]) {
        seen[gene] = true;
        count += 1 + visit(2 * gene, seen) + visit(2 * gene + 1, seen) > maxGap ? 1 : 0;
      }
    }
    return count;
  }

  /** Returns the blocks, for the genomes as they were written. */
  public List<SyntenyBlock> list(Genome first, Genome second) {
    int[] geneAt = new int[first.size()];
    Arrays.fill(geneAt, -1);
    for (int gene = 0; gene < graph.genes(); gene++) {
      geneAt[graph.first.origins[gene]] = gene;
    }
    boolean[] seen = new boolean[graph.genes()];
    List<SyntenyBlock> blocks = new ArrayList<>();
    for (int position = 0; position < geneAt.length; position++) {
      int gene = geneAt[position];
      if (gene >= 0 && !seen[gene]) {
        boolean inverted = first.gene(position) != second.gene(graph.second.origins[gene]);
        int left = Extremities.left(Integer.signum(first.gene(position)) * (gene + 1));
        SyntenyBlock block = block(opening(left), inverted, seen);
        if (block.first().size() > maxGap) {
          blocks.add(block);
        }
      }
    }
    blocks.sort(Comparator.comparing(block -> block.first().get(0)));
    return blocks;
  }

  /** Returns the free end to the left of a gene's left end; in a closed ring, that end itself. */
  private int opening(int left) {
    int end = left;
    while (links[end] != FREE && (links[end] ^ 1) != left) {
      end = links[end] ^ 1;
    }
    return links[end] == FREE ? end : left;
  }

  private SyntenyBlock block(int opening, boolean inverted, boolean[] seen) {
    List<Integer> inFirst = new ArrayList<>();
    List<Integer> inSecond = new ArrayList<>();
    for (int end = opening; end != FREE && !seen[end / 2]; end = links[end ^ 1]) {
      seen[end / 2] = true;
      inFirst.add(graph.first.origins[end / 2]);
      inSecond.add(graph.second.origins[end / 2]);
    }
    return new SyntenyBlock(inFirst, inSecond, inverted);
  }

  /** Marks the genes that follow beyond an end, and returns their number. */
  private int visit(int beyond, boolean[] seen) {
    int genes = 0;
    for (int end = links[beyond]; end != FREE && !seen[end / 2]; end = links[end ^ 1]) {
      seen[end / 2] = true;
      genes++;
    }
    return genes;
  }

  private void bridgeGaps() {
    List<GapLink> possible = new ArrayList<>();
    int[] seenFrom = new int[links.length];
    int[] skipped = new int[links.length];
    Arrays.fill(seenFrom, FREE);
    for (int end = 0; end < links.length; end++) {
      if (links[end] == FREE) {
        int[] inFirst = facing(end, graph.first.partners);
        for (int gap = 0; gap < inFirst.length; gap++) {
          seenFrom[inFirst[gap]] = end;
          skipped[inFirst[gap]] = gap;
        }
        int[] inSecond = facing(end, graph.second.partners);
        for (int gap = 0; gap < inSecond.length; gap++) {
          int other = inSecond[gap];
          if (seenFrom[other] == end && other > end && links[other] == FREE) {
            possible.add(new GapLink(skipped[other] + gap, end, other));
          }
        }
      }
    }
    possible.sort(Comparator.comparingInt(GapLink::skipped));
    for (GapLink link : possible) {
      if (links[link.one] == FREE && links[link.other] == FREE) {
        links[link.one] = link.other;
        links[link.other] = link.one;
      }
    }
  }

  /** Returns the ends that face an end from within the gap, nearest first. */
  private int[] facing(int end, int[] partners) {
    int[] ends = new int[Math.min(maxGap, graph.genes()) + 1];
    int count = 0;
    for (int next = partners[end];
        next != TELOMERE && next / 2 != end / 2 && count < ends.length;
        next = partners[next ^ 1]) {
      ends[count++] = next;
    }
    return Arrays.copyOf(ends, count);
  }
}
