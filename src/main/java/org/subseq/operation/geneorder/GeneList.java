package org.subseq.operation.geneorder;

import java.util.Arrays;
import java.util.List;
import org.subseq.operation.sequences.Entry;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Sequence;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.Naming;
import org.subseq.sequence.genes.Topology;
import org.subseq.solver.Positions;
import org.subseq.solver.geneorder.Genome;

/**
 * A genome as it was read. Its distinct genes are sorted, so that two lists pair up in one pass.
 */
final class GeneList implements Entry.Other {
  /** Stands for all genes that match nothing. */
  private static final String UNMATCHED = "";

  /** The genes of two lists, numbered alike. */
  record Pair(Genome first, Genome second, int shared, String onlyInFirst, String onlyInSecond) {
    /** Returns the similarity if every gene with a partner were in the conserved order. */
    double highestSimilarity() {
      int genes = first.size() + second.size();
      int[] unmatched = new int[genes + 1];
      for (int position = 0; position < first.size(); position++) {
        unmatched[Math.abs(first.gene(position))]++;
      }
      int matched = 0;
      for (int position = 0; position < second.size(); position++) {
        matched += unmatched[Math.abs(second.gene(position))]-- > 0 ? 1 : 0;
      }
      return genes == 0 ? 1 : 2.0 * matched / genes;
    }
  }

  /** Without signs. */
  final Sequence names;

  final Topology topology;

  /** Whether the topology is a guess. */
  final boolean assumed;

  final List<Naming> notable;
  final boolean hasUnrecognised;

  private final String[] spellings;
  private final String[] keys;

  /** For each position, its gene's index among the keys, from 1, with the gene's sign. */
  private final int[] genes;

  /** The first position of each gene, in rising order. */
  private final int[] firstPositions;

  GeneList(
      List<String> signed,
      Topology topology,
      boolean assumed,
      List<Naming> notable,
      Alphabet alphabet) {
    this.topology = topology;
    this.assumed = assumed;
    this.notable = notable;
    hasUnrecognised = notable.stream().anyMatch(Naming::isUnrecognised);
    spellings = signed.stream().map(Words::unsigned).toArray(String[]::new);
    names = alphabet.readNamed(List.of(spellings));
    // Interning lets most comparisons of keys end at once.
    String[] own =
        Arrays.stream(spellings)
            .map(name -> alphabet.key(name).orElse(UNMATCHED).intern())
            .toArray(String[]::new);
    keys = Arrays.stream(own).distinct().sorted(GeneList::order).toArray(String[]::new);
    genes = new int[own.length];
    int[] firsts = new int[own.length];
    boolean[] met = new boolean[keys.length];
    int count = 0;
    for (int at = 0; at < own.length; at++) {
      int key = Arrays.binarySearch(keys, own[at], GeneList::order);
      genes[at] = Words.isReverse(signed.get(at)) ? -key - 1 : key + 1;
      firsts[count] = at;
      count += met[key] || own[at].isEmpty() ? 0 : 1;
      met[key] = true;
    }
    firstPositions = Arrays.copyOf(firsts, count);
  }

  int size() {
    return genes.length;
  }

  /** Returns the number of distinct genes that can match. */
  int distinct() {
    return firstPositions.length;
  }

  String name(int position) {
    return spellings[position];
  }

  /** Returns the genes at some positions, with their signs. */
  String spell(Positions positions) {
    StringBuilder text = new StringBuilder(8 * (int) positions.count());
    for (int position : positions.toArray()) {
      text.append(text.isEmpty() ? "" : " ")
          .append(genes[position] < 0 ? "-" : "")
          .append(spellings[position]);
    }
    return text.toString();
  }

  /** Numbers the genes of both in the order of their keys, which no rotation or flip changes. */
  Pair with(GeneList other, boolean listsUnshared) {
    int[] own = new int[keys.length];
    int[] theirs = new int[other.keys.length];
    boolean[] shared = new boolean[own.length + theirs.length + 1];
    int count = 0;
    for (int one = 0, two = 0, number = 1; one < own.length || two < theirs.length; number++) {
      int order =
          one == own.length ? 1 : two == theirs.length ? -1 : compare(keys[one], other.keys[two]);
      if (order <= 0) {
        own[one++] = number;
      }
      if (order >= 0) {
        theirs[two++] = number;
      }
      shared[number] = order == 0;
      count += order == 0 ? 1 : 0;
    }
    return new Pair(
        genome(own),
        other.genome(theirs),
        count,
        listsUnshared && count < distinct() ? unshared(own, shared) : "",
        listsUnshared && count < other.distinct() ? other.unshared(theirs, shared) : "");
  }

  private static int compare(String one, String other) {
    int order = order(one, other);
    return order == 0 && one.isEmpty() ? -1 : order;
  }

  /** Any fixed order will do, and this one seldom looks at the letters. */
  private static int order(String one, String other) {
    int byHash = Integer.compare(one.hashCode(), other.hashCode());
    return byHash != 0 || one.equals(other) ? byHash : one.compareTo(other);
  }

  private Genome genome(int[] numbers) {
    Genome.Builder genome = new Genome.Builder();
    int position = 0;
    for (Topology.Part part : topology.parts()) {
      int[] order = new int[part.genes()];
      for (int at = 0; at < order.length; at++, position++) {
        order[at] = Integer.signum(genes[position]) * numbers[Math.abs(genes[position]) - 1];
      }
      genome = part.circular() ? genome.circular(order) : genome.linear(order);
    }
    return genome.build();
  }

  private String unshared(int[] numbers, boolean[] shared) {
    StringBuilder text = new StringBuilder();
    for (int position : firstPositions) {
      if (!shared[numbers[Math.abs(genes[position]) - 1]]) {
        text.append(text.isEmpty() ? "" : " ").append(spellings[position]);
      }
    }
    return text.toString();
  }
}
