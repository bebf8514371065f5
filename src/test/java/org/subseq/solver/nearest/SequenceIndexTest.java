package org.subseq.solver.nearest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.solver.Budget;
import org.subseq.solver.internal.Meter;

class SequenceIndexTest {
  private record Expected(int reference, int strand, int differences, int length) {}

  @ParameterizedTest
  @CsvSource({
    "1, 12, 100",
    "2, 12, 300",
    "4, 70, 150",
    "4, 400, 20",
    "20, 300, 12",
    "3000, 70, 40"
  })
  void equalsComparingEveryPair(int symbols, int longest, int trials) {
    Random random = new Random(31L * symbols + longest);
    for (int trial = 0; trial < trials; trial++) {
      int[] ancestor = random.ints(longest, 0, symbols).toArray();
      List<int[]> references =
          Stream.generate(() -> mutant(ancestor, symbols, random))
              .limit(random.nextInt(trial % 5 == 0 ? 140 : 20))
              .toList();
      SequenceIndex index = SequenceIndex.of(references, Budget.unlimited());
      int[] query =
          mutant(
              references.isEmpty() ? ancestor : references.get(random.nextInt(references.size())),
              symbols,
              random);
      int[] backwards =
          IntStream.range(0, query.length).map(at -> query[query.length - 1 - at]).toArray();
      List<int[]> strands =
          List.of(List.of(query), List.of(query, backwards), List.of(backwards, query))
              .get(trial % 3);
      int excluded = random.nextInt(10) - 1;
      List<Expected> all = everyPair(strands, references, excluded);
      for (int best : new int[] {0, 1, 3}) {
        double least =
            all.isEmpty() || random.nextBoolean()
                ? 0
                : similarity(all.get(random.nextInt(all.size())));
        double last = best == 0 || all.size() < best ? 0 : similarity(all.get(best - 1));
        List<Neighbour> found =
            index.nearestBut(excluded, strands, best, least, Budget.unlimited());
        assertThat(found)
            .map(
                own ->
                    new Expected(
                        own.reference(), own.strand(), own.differences(), own.shorterLength()))
            .isEqualTo(
                all.stream().filter(own -> similarity(own) >= Math.max(least, last)).toList());
        found.stream()
            .limit(5)
            .forEach(
                own -> checkPlace(own, strands.get(own.strand()), references.get(own.reference())));
      }
    }
  }

  @Test
  void readsAtAnyDistanceArePlacedInLongReferences() {
    Random random = new Random(3);
    int[] ancestor = random.ints(500, 0, 4).toArray();
    List<int[]> references =
        Stream.generate(() -> changed(ancestor, 0.1, 4, random)).limit(70).toList();
    SequenceIndex index = SequenceIndex.of(references, Budget.unlimited());
    for (int trial = 0; trial < 60; trial++) {
      int start = trial % 3 == 0 ? 400 * (trial % 2) : random.nextInt(400);
      List<int[]> read =
          List.of(
              changed(Arrays.copyOfRange(ancestor, start, start + 100), trial * 0.003, 4, random));
      List<Expected> all = everyPair(read, references, -1);
      double least = similarity(all.get(random.nextInt(all.size())));
      assertThat(index.nearest(read, 0, least, Budget.unlimited()))
          .map(own -> new Expected(own.reference(), 0, own.differences(), own.shorterLength()))
          .isEqualTo(all.stream().filter(own -> similarity(own) >= least).toList());
    }
  }

  @Test
  void longSequencesOverflowNoCounterAndWidenTheBand() {
    Random random = new Random(1);
    int[] query = random.ints(3000, 0, 4).toArray();
    List<int[]> references =
        List.of(random.ints(3200, 0, 4).toArray(), random.ints(2900, 0, 4).toArray());
    assertThat(
            SequenceIndex.of(references, Budget.unlimited())
                .nearest(List.of(query), 0, 0, Budget.unlimited()))
        .map(own -> new Expected(own.reference(), 0, own.differences(), own.shorterLength()))
        .isEqualTo(everyPair(List.of(query), references, -1));
  }

  @Test
  void mostPairsAreSkipped() {
    Random random = new Random(2);
    List<int[]> references =
        Stream.generate(() -> random.ints(500, 0, 4).toArray()).limit(1000).toList();
    SequenceIndex index = SequenceIndex.of(references, Budget.unlimited());
    List<int[]> read = List.of(Arrays.copyOfRange(references.get(700), 100, 300));
    Meter best = Meter.unlimited();
    Meter all = Meter.unlimited();
    assertThat(index.nearest(read, 1, 0, best.budget()))
        .containsExactly(new Neighbour(700, 0, 0, 200, 0, 200, 100, 300));
    index.nearest(read, 0, 0, all.budget());
    assertThat(best.spent()).isLessThan(all.spent() / 200);
  }

  /** Returns a stretch with a few or many changes, some of them symbols that match nothing. */
  private static int[] mutant(int[] source, int symbols, Random random) {
    boolean whole = random.nextBoolean();
    int from = random.nextInt(whole ? Math.min(3, source.length) + 1 : source.length + 1);
    int to = whole ? source.length : from + random.nextInt(source.length - from + 1);
    return changed(
        Arrays.copyOfRange(source, from, to),
        Math.pow(random.nextDouble(), 3) / 2,
        symbols,
        random);
  }

  private static int[] changed(int[] source, double rate, int symbols, Random random) {
    IntStream.Builder copy = IntStream.builder();
    for (int at = 0; at < source.length; at++) {
      int change = random.nextDouble() < rate ? random.nextInt(3) : -1;
      if (change == 0 || change == 1) {
        copy.add(random.nextInt(symbols + 2) - 1);
      }
      if (change <= 0) {
        copy.add(source[at]);
      }
    }
    return copy.build().toArray();
  }

  private static List<Expected> everyPair(
      List<int[]> strands, List<int[]> references, int excluded) {
    List<Expected> all = new ArrayList<>();
    for (int number = 0; number < references.size(); number++) {
      int[] reference = references.get(number);
      int length = Math.min(reference.length, strands.get(0).length);
      List<Integer> distances =
          strands.stream()
              .map(
                  query ->
                      query.length == length
                          ? distance(query, reference, true)
                          : distance(reference, query, true))
              .toList();
      int least = Collections.min(distances);
      if (length > 0 && number != excluded) {
        all.add(new Expected(number, distances.indexOf(least), least, length));
      }
    }
    all.sort(Comparator.comparingDouble(own -> -similarity(own)));
    return all;
  }

  private static void checkPlace(Neighbour found, int[] query, int[] reference) {
    int[] own = Arrays.copyOfRange(query, found.queryStart(), found.queryEnd());
    int[] other = Arrays.copyOfRange(reference, found.referenceStart(), found.referenceEnd());
    assertThat(query.length <= reference.length ? own : other).hasSize(found.shorterLength());
    assertThat(distance(own, other, false)).isEqualTo(found.differences());
  }

  private static double similarity(Expected pair) {
    return (double) (pair.length - pair.differences) / pair.length;
  }

  private static int distance(int[] pattern, int[] text, boolean freeEnds) {
    int[] row =
        IntStream.rangeClosed(0, text.length).map(column -> freeEnds ? 0 : column).toArray();
    for (int symbol : pattern) {
      int diagonal = row[0]++;
      for (int column = 1; column <= text.length; column++) {
        int paired = diagonal + (symbol >= 0 && symbol == text[column - 1] ? 0 : 1);
        diagonal = row[column];
        row[column] = Math.min(paired, Math.min(row[column], row[column - 1]) + 1);
      }
    }
    return freeEnds ? IntStream.of(row).min().orElseThrow() : row[text.length];
  }
}
