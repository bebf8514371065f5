package org.subseq.picture.geneorder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.SceneData;
import org.subseq.picture.UserText;
import org.subseq.picture.geneorder.GeneOrderScene.Side;
import org.subseq.solver.geneorder.Genome;
import org.subseq.solver.geneorder.SyntenyBlock;

/**
 * Gives each gene of a genome a slot along a line. Where a circle starts, which strand is written
 * and how chromosomes are numbered is no rearrangement, so the second genome is laid out to face
 * the first, and only real differences cross.
 */
final class GenomeAxis {
  final Side side;
  final Genome genome;

  /** The chromosomes from left to right. */
  final int[] order;

  private final boolean[] turned;
  private final int[] cuts;
  private final int[] offsets;

  private GenomeAxis(Side side, int[] order, boolean[] turned, int[] cuts) {
    this.side = side;
    this.genome = side.genome();
    this.order = order;
    this.turned = turned;
    this.cuts = cuts;
    offsets = new int[order.length];
    for (int place = 1; place < order.length; place++) {
      offsets[order[place]] = offsets[order[place - 1]] + size(order[place - 1]);
    }
  }

  static GenomeAxis asGiven(Side side) {
    int count = side.genome().chromosomes();
    int[] starts = IntStream.range(0, count).map(side.genome()::start).toArray();
    return new GenomeAxis(side, IntStream.range(0, count).toArray(), new boolean[count], starts);
  }

  /** Turns each chromosome as most of its blocks' genes lie, and puts it below their partners. */
  static GenomeAxis facing(Side side, List<SyntenyBlock> blocks) {
    Genome genome = side.genome();
    int count = genome.chromosomes();
    long[] lead = new long[count];
    double[] sums = new double[count];
    int[] genes = new int[count];
    for (SyntenyBlock block : blocks) {
      int chromosome = genome.chromosomeAt(block.second().get(0));
      lead[chromosome] += block.inverted() ? -block.first().size() : block.first().size();
      genes[chromosome] += block.first().size();
      sums[chromosome] += block.first().stream().mapToDouble(position -> position).sum();
    }
    boolean[] turned = new boolean[count];
    int[] cuts = new int[count];
    for (int chromosome = 0; chromosome < count; chromosome++) {
      turned[chromosome] = lead[chromosome] < 0;
      cuts[chromosome] = turned[chromosome] ? genome.end(chromosome) - 1 : genome.start(chromosome);
    }
    int[] earliest = new int[count];
    Arrays.fill(earliest, Integer.MAX_VALUE);
    for (SyntenyBlock block : blocks) {
      int chromosome = genome.chromosomeAt(block.second().get(0));
      boolean parallel = genome.isCircular(chromosome) && block.inverted() == turned[chromosome];
      for (int at = 0; parallel && at < block.first().size(); at++) {
        if (block.first().get(at) < earliest[chromosome]) {
          earliest[chromosome] = block.first().get(at);
          cuts[chromosome] = block.second().get(at);
        }
      }
    }
    if (count == 1 && earliest[0] < genome.size()) {
      // So many genes come before that one in the first genome, too.
      cuts[0] = Math.floorMod(cuts[0] + (turned[0] ? earliest[0] : -earliest[0]), genome.size());
    }
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    at -> genes[at] == 0 ? Double.MAX_VALUE : sums[at] / genes[at]))
            .mapToInt(at -> at)
            .toArray();
    return new GenomeAxis(side, order, turned, cuts);
  }

  int slots() {
    return genome.size();
  }

  int slot(int position) {
    int chromosome = genome.chromosomeAt(position);
    int along = turned[chromosome] ? cuts[chromosome] - position : position - cuts[chromosome];
    return offsets[chromosome] + Math.floorMod(along, size(chromosome));
  }

  /** Returns a gene with the sign that it is drawn with. */
  int shown(int position) {
    return turned[genome.chromosomeAt(position)] ? -genome.gene(position) : genome.gene(position);
  }

  int offset(int chromosome) {
    return offsets[chromosome];
  }

  int size(int chromosome) {
    return genome.end(chromosome) - genome.start(chromosome);
  }

  /** Returns a chromosome's number, with a minus sign if its other strand is drawn. */
  String label(int chromosome) {
    return (turned[chromosome] ? "\u2212" : "") + (chromosome + 1);
  }

  /** Returns the genome slot by slot, as the viewer takes it. */
  SceneData data() {
    String[] genes = new String[slots()];
    int[] numbers = new int[slots()];
    for (int position = 0; position < slots(); position++) {
      genes[slot(position)] = side.gene(position);
      numbers[slot(position)] =
          Integer.signum(shown(position)) * (side.flipped().mirror(position) + 1);
    }
    List<?> chromosomes =
        IntStream.of(order).mapToObj(at -> List.of(label(at), offset(at), size(at))).toList();
    return new SceneData()
        .with("name", side.name())
        .with("remark", slots() == 0 ? "no genes" : remark())
        .with("genes", genes)
        .with("numbers", numbers)
        .with("chromosomes", chromosomes);
  }

  /** Returns how the genome is drawn. */
  String remark() {
    String genes = UserText.number(slots()) + (slots() == 1 ? " gene" : " genes");
    if (order.length > 1) {
      boolean any = IntStream.range(0, turned.length).anyMatch(chromosome -> turned[chromosome]);
      return genes
          + " on "
          + UserText.number(order.length)
          + " chromosomes"
          + (any ? "; \u2212 marks the other strand" : "");
    }
    boolean moved = genome.isCircular(0) && (cuts[0] > 0 || turned[0]);
    return genes
        + (genome.isCircular(0) ? ", circular" : ", linear")
        + (moved ? ", drawn from gene " + UserText.number(cuts[0] + 1L) : "")
        + (turned[0] ? ", on the other strand" : "");
  }
}
