package org.subseq.solver.msa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.msa.RandomFamilies.assertWhole;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.solver.Budget;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternMatch;
import org.subseq.solver.msa.FamilyAligner.Method;
import org.subseq.solver.msa.FamilyAlignment.AnchoringMotif;

class FamilyMotifsTest {
  /** Each pattern, with how many fixed places it starts and ends. */
  private record Sample(String text, int head, int tail) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample("AC", 2, 2),
          new Sample("G[AT]G", 3, 3),
          new Sample("T", 1, 1),
          new Sample("C-x(0,3)-GT", 1, 2),
          new Sample("<A", 1, 1),
          new Sample("G-{G}>", 2, 2),
          new Sample("T-A(1,3)", 1, 0),
          new Sample("C(2,3)", 1, 0));

  @ParameterizedTest
  @EnumSource
  void motifsShareTheirColumnsInAsManyMembersAsCanBe(Method method) {
    Random random = new Random(method.name().hashCode());
    for (int round = 0; round < 200; round++) {
      List<int[]> members =
          Stream.generate(() -> RandomFamilies.sequence(random, "ACGT", random.nextInt(16)))
              .limit(2 + random.nextInt(8))
              .toList();
      List<Sample> samples =
          random.ints(1 + random.nextInt(3), 0, SAMPLES.size()).mapToObj(SAMPLES::get).toList();
      List<MotifPattern> motifs =
          samples.stream().map(sample -> MotifPattern.parse(sample.text)).toList();
      boolean ordered = random.nextBoolean();
      Budget budget = round % 5 == 0 ? Budget.of(Duration.ZERO) : Budget.unlimited();
      FamilyAlignment found =
          FamilyAligner.NUCLEOTIDES
              .withMethod(method)
              .withMotifs(motifs, ordered)
              .align(members, budget);
      assertWhole(members, found);
      assertCommonColumns(members, samples, motifs, found);
      // Equal members count once in choosing the order.
      Map<String, Integer> distinct = new HashMap<>();
      IntStream.range(0, members.size())
          .forEach(k -> distinct.put(Arrays.toString(members.get(k)), k));
      int most =
          (ordered ? Stream.of(motifs) : orders(motifs))
              .mapToInt(
                  order ->
                      distinct.values().stream()
                          .mapToInt(k -> mostPlaced(members.get(k), 0, order))
                          .sum())
              .max()
              .orElseThrow();
      assertThat(distinct.values().stream().mapToInt(k -> found.motifs(k).size()).sum())
          .isEqualTo(most);
    }
  }

  private static void assertCommonColumns(
      List<int[]> members, List<Sample> samples, List<MotifPattern> motifs, FamilyAlignment found) {
    Map<Integer, List<Integer>> common = new HashMap<>();
    for (int member = 0; member < members.size(); member++) {
      int[] own = members.get(member);
      int[] columns = found.columns(member);
      List<Integer> accounted = new ArrayList<>(found.displacedMotifs(member));
      int end = 0;
      for (AnchoringMotif site : found.motifs(member)) {
        assertThat(site.start()).isGreaterThanOrEqualTo(end);
        end = site.end();
        assertThat(motifs.get(site.motif()).ends(own, site.start())).contains(end);
        Sample sample = samples.get(site.motif());
        List<Integer> fixed =
            IntStream.concat(
                    IntStream.range(site.start(), site.start() + sample.head),
                    IntStream.range(end - sample.tail, end))
                .mapToObj(position -> columns[position])
                .toList();
        assertThat(common.computeIfAbsent(site.motif(), first -> fixed)).isEqualTo(fixed);
        accounted.add(site.motif());
      }
      assertThat(accounted)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, motifs.size())
                  .filter(k -> !motifs.get(k).matches(own).isEmpty())
                  .boxed()
                  .toList());
      assertThat(found.absentMotifs(member)).hasSize(motifs.size() - accounted.size());
    }
  }

  private static Stream<List<MotifPattern>> orders(List<MotifPattern> motifs) {
    if (motifs.isEmpty()) {
      return Stream.of(motifs);
    }
    return IntStream.range(0, motifs.size())
        .boxed()
        .flatMap(
            first -> {
              List<MotifPattern> rest = new ArrayList<>(motifs);
              MotifPattern head = rest.remove((int) first);
              return orders(rest)
                  .map(tail -> Stream.concat(Stream.of(head), tail.stream()).toList());
            });
  }

  private static int mostPlaced(int[] member, long from, List<MotifPattern> order) {
    if (order.isEmpty()) {
      return 0;
    }
    List<MotifPattern> rest = order.subList(1, order.size());
    int most = mostPlaced(member, from, rest);
    for (PatternMatch match : order.get(0).matches(member)) {
      most =
          match.start() < from ? most : Math.max(most, 1 + mostPlaced(member, match.end(), rest));
    }
    return most;
  }

  private static FamilyAlignment align(List<String> motifs, String... members) {
    return FamilyAligner.PROTEINS
        .withMotifs(motifs.stream().map(MotifPattern::parse).toList(), false)
        .align(RandomFamilies.of(members), Budget.unlimited());
  }

  @Test
  void ofSeveralOccurrencesTheOneThatCorrespondsIsTaken() {
    FamilyAlignment found =
        align(
            List.of("DFG"),
            "DFGSSMKVWCYHDFGLAEWRPC",
            "MKVWCYHDFGLAEWRPCDFG",
            "MKIWCYHDFGLSEWRPC",
            "MKVWCYHEFGLAEWRPC");
    assertThat(IntStream.range(0, 3).map(member -> found.motifs(member).get(0).start()))
        .containsExactly(12, 7, 7);
    assertThat(found.absentMotifs(3)).containsExactly(0);
    assertThat(found.columns(3)[7]).isEqualTo(found.columns(0)[12]);
  }

  @Test
  void aMotifThatIsListedTwiceTakesTwoOccurrencesAndASingleOneItsLike() {
    FamilyAlignment found =
        align(
            List.of("CxxC", "CxxC"),
            "MKCAACLHWWYEDKCPPCGRFN",
            "MRCASCLHWWYEEKCPPCGRFN",
            "WWYEDKCPPCGRFN");
    assertThat(found.motifs(0)).extracting(AnchoringMotif::start).containsExactly(2, 14);
    assertThat(found.columns(2)[6]).isEqualTo(found.columns(0)[14]);
  }

  @Test
  void theMajorityDecidesTheOrder() {
    FamilyAlignment found = align(List.of("DFG", "HRD"), "AHRDLLDFGA", "SHRDIDFGS", "ADFGLLHRDA");
    assertThat(found.motifs(0)).extracting(AnchoringMotif::motif).containsExactly(1, 0);
    assertThat(found.displacedMotifs(2)).hasSize(1);
  }
}
