package org.subseq.solver.geneorder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A genome as plain lists, with the definitions that the solver is held against. */
record WrittenGenome(List<List<Integer>> chromosomes, List<Boolean> circular) {
  /** Shuffles the genes, gives them random strands, and deals them out to chromosomes. */
  static WrittenGenome random(IntStream genes, int mostChromosomes, Random random) {
    List<Integer> all =
        new ArrayList<>(genes.mapToObj(g -> random.nextBoolean() ? g : -g).toList());
    Collections.shuffle(all, random);
    WrittenGenome genome = new WrittenGenome(new ArrayList<>(), new ArrayList<>());
    for (int left = 1 + random.nextInt(mostChromosomes); left > 0; left--) {
      List<Integer> piece = all.subList(0, left == 1 ? all.size() : random.nextInt(all.size() + 1));
      genome.chromosomes.add(new ArrayList<>(piece));
      genome.circular.add(random.nextBoolean());
      piece.clear();
    }
    return genome;
  }

  static List<Integer> reversed(List<Integer> genes) {
    List<Integer> reversed = new ArrayList<>(genes);
    Collections.reverse(reversed);
    reversed.replaceAll(gene -> -gene);
    return reversed;
  }

  /** Returns the same genome with its circles turned, and its chromosomes flipped and shuffled. */
  WrittenGenome rewritten(Random random) {
    WrittenGenome other = new WrittenGenome(new ArrayList<>(), new ArrayList<>());
    for (int at = 0; at < chromosomes.size(); at++) {
      List<Integer> genes = chromosomes.get(at);
      genes = random.nextBoolean() ? reversed(genes) : new ArrayList<>(genes);
      Collections.rotate(genes, circular.get(at) ? random.nextInt(1000) : 0);
      int place = random.nextInt(at + 1);
      other.chromosomes.add(place, genes);
      other.circular.add(place, circular.get(at));
    }
    return other;
  }

  List<Integer> genes() {
    return chromosomes.stream().flatMap(List::stream).toList();
  }

  /** Returns the genome with only the genes at some positions. */
  WrittenGenome keeping(IntPredicate position) {
    int[] next = {0};
    return new WrittenGenome(
        chromosomes.stream()
            .map(genes -> genes.stream().filter(gene -> position.test(next[0]++)).toList())
            .toList(),
        circular);
  }

  /**
   * Returns the partner of each gene end that has one: g is the end of gene g, and −g its start.
   */
  Map<Integer, Integer> partners() {
    Map<Integer, Integer> partners = new HashMap<>();
    for (int at = 0; at < chromosomes.size(); at++) {
      List<Integer> genes = chromosomes.get(at);
      for (int k = 0; k < genes.size() - (circular.get(at) ? 0 : 1); k++) {
        int next = genes.get((k + 1) % genes.size());
        partners.put(genes.get(k), -next);
        partners.put(-next, genes.get(k));
      }
    }
    return partners;
  }

  int adjacenciesSharedWith(WrittenGenome other) {
    Map<Integer, Integer> own = partners();
    own.entrySet().retainAll(other.partners().entrySet());
    return own.size() / 2;
  }

  Genome build() {
    Genome.Builder builder = new Genome.Builder();
    for (int at = 0; at < chromosomes.size(); at++) {
      int[] genes = chromosomes.get(at).stream().mapToInt(gene -> gene).toArray();
      builder = circular.get(at) ? builder.circular(genes) : builder.linear(genes);
    }
    return builder.build();
  }
}
