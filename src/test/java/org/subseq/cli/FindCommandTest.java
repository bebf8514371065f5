package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindCommandTest {
  private static Invocation find(String input, String options) {
    return Invocation.of(input, ("find " + options + " -").split(" +"));
  }

  private static List<String> hits(String input, String options) {
    Invocation run = find(input, options);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().skip(1).toList();
  }

  private static String bases(Random random, int length) {
    return random
        .ints(length, 0, 4)
        .mapToObj(b -> "ACGT".substring(b, b + 1))
        .collect(Collectors.joining());
  }

  private static String otherStrand(String bases) {
    return IntStream.range(0, bases.length())
        .mapToObj(at -> "" + "TGCA".charAt("ACGT".indexOf(bases.charAt(bases.length() - 1 - at))))
        .collect(Collectors.joining());
  }

  @Property(tries = 40, seed = "1")
  void agreesWithTryingEveryPositionOfBothStrands(@ForAll long seed) {
    Random random = new Random(seed);
    String sequence = bases(random, random.nextBoolean() ? 100 : 9000);
    String motif = bases(random, 4 + random.nextInt(4));
    int most = random.nextInt(2);
    List<String> expected = new ArrayList<>();
    for (int start = 0, end = motif.length(); end <= sequence.length(); start++, end++) {
      for (boolean reverse : new boolean[] {false, true}) {
        String stretch = sequence.substring(start, end);
        String read = reverse ? otherStrand(stretch) : stretch;
        long differences =
            IntStream.range(0, read.length())
                .filter(k -> read.charAt(k) != motif.charAt(k))
                .count();
        if (differences <= most && !(reverse && motif.equals(otherStrand(motif)))) {
          expected.add(
              "s,%s,%d,%d,%s,%s,%d"
                  .formatted(
                      motif, start + 1, end, reverse ? "reverse" : "forward", read, differences));
        }
      }
    }
    assertThat(
            hits(">s\n" + sequence, "--both-strands --include=" + motif + " --mismatches=" + most))
        .isEqualTo(expected)
        .as("with a reading rule, which takes a pass for each strand")
        .isEqualTo(
            hits(
                ">s\n" + sequence,
                "--both-strands --never-match=N --include=" + motif + " --mismatches=" + most));
  }

  @Test
  void sitesCountOnEitherStrandAndAPalindromeOnce() {
    assertThat(hits(">s\nGAATTCgagaccAGGTCTC", "--include-sites=EcoRI,BsaI"))
        .containsExactly(
            "s,EcoRI,1,6,forward,GAATTC,0",
            "s,BsaI,7,12,reverse,ggtctc,0",
            "s,BsaI,14,19,forward,GGTCTC,0");
  }

  @Test
  void theOtherStrandFollowsTheReadingRules() {
    assertThat(hits(">s\nCGUU", "--both-strands --include=AACG"))
        .containsExactly("s,AACG,1,4,reverse,AACG,0");
    assertThat(hits(">s\nCCGTT", "--both-strands --include=AATG --same=C=T"))
        .containsExactly("s,AATG,2,5,reverse,AACG,0");
    assertThat(
            hits(
                "id,genes\ns,x -nad1 -cob",
                "--genes --strand=keep --both-strands --include=cob,nad1"))
        .containsExactly("s,\"cob,nad1\",2,3,reverse,cob nad1,0");
    Invocation protein = find(">s\nMLEPDYH", "--both-strands --include=DRH");
    assertThat(protein.rows()).isEmpty();
    assertThat(protein.err()).contains("searched only as given");
  }

  @Test
  void theSecondTableCountsEachMotif(@TempDir Path folder) throws IOException {
    Path counts = folder.resolve("counts.csv");
    Path motifs = Files.writeString(folder.resolve("motifs.txt"), "DFG\n");
    String table = "id,sequence,own\na,HRDHRDDFG,RD\nb,DFG,\nc,,\n";
    String options = "--include=HxD --motifs-column=own --motifs-file=" + motifs;
    assertThat(hits(table, options + " --details=" + counts)).hasSize(6);
    assertThat(Files.readAllLines(counts))
        .containsExactly(
            "id,sequence,own,HxD,DFG,Own motifs,Motifs found,Note",
            "a,HRDHRDDFG,RD,2,1,2,3,",
            "b,DFG,,0,1,0,1,",
            "c,,,,,,,The sequence is missing");
  }

  @Test
  void anAmpliconRunsFromOnePrimerToTheOther() {
    String amplicon = "AACCG" + "TATA" + otherStrand("GGATG");
    String input = ">f\nTT" + amplicon + "TT\n>r\nC" + otherStrand(amplicon) + "\n";
    String forward = "f,AACCG to GGRTG,3,16,forward," + amplicon + ",0,14";
    assertThat(hits(input, "--between --iupac --include=AACCG,GGRTG")).containsExactly(forward);
    assertThat(hits(input, "--between --iupac --include=AACCG,GGRTG --both-strands"))
        .containsExactly(forward, "r,AACCG to GGRTG,2,15,reverse," + amplicon + ",0,14");
    assertThat(hits(">p\nAPEKDFGLLAPEAPE", "--between --include=DFG,APE"))
        .containsExactly("p,DFG to APE,5,12,forward,DFGLLAPE,0,8");
  }

  @Test
  void moreHitsThanAreKeptAreAllWritten() {
    assertThat(hits(">s\n" + "AT".repeat(40_000), "--include=A --both-strands"))
        .hasSize(80_000)
        .endsWith("s,A,80000,80000,reverse,A,0");
  }

  @Test
  void refusesWhatCannotBeFound() {
    assertThat(find(">s\nA", "").refusal()).contains("Give a motif");
    assertThat(find(">s\nA", "--include=A --mismatches=-1").refusal()).contains("0 or more");
    assertThat(find(">s\nA", "--include=AxC --mismatches=2").refusal()).contains("everywhere");
    assertThat(find(">s\nA", "--include=A --between").refusal()).contains("two motifs, not 1");
  }
}
