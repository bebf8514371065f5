package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns, enzymes and bounds in the commands motif and family, and what is said about them. */
class PatternCommandsTest {
  private static final String KINASES = ">one\nMHRDLKDFGAPE\n>two\nMHRDLKAPE\n";

  private static Invocation run(String input, String command, String... more) {
    return Invocation.of(
        input,
        Stream.of(Stream.of(command.split(" ")), Stream.of(more), Stream.of("-"))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  private static String twice(String sequence) {
    return "id,sequence\na,\"%s\"\nb,\"%s\"\n".formatted(sequence, sequence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ACAAAAACG; --include=C-x(2,4)-C.;       ACAAAACG
          ACAAAAACG; --include=<C-{C};            CAAAAACG
          AGTC;      --exclude=GxC|AxT;           AGC
          AGAATTC;   --include=G^AATTC;           AGAATTC
          axzb;      --exclude=axz;               axb
          ab/cd;     --include=b/c;               ab/cd
          a|b;       --exclude=a|b;               a|
          E(2)EE;    --exclude=E(2);              E(2EE
          ((a));     --include=((a;               ((a))
          TGAGACCT;  --exclude-sites=bsai-HFv2;   TGAGACT
          TGAGAACCT; --include-sites=BsaI;        TGAGACCT
          GATTCA;    --include-sites=Hinf I;      GATTCA
          """)
  void patternsAndSitesHoldOfTheSolution(String sequence, String option, String solution) {
    for (String command : new String[] {"motif", "family --method=beam"}) {
      assertThat(run(twice(sequence), command, option).onlyRow())
          .containsEntry("Length", Integer.toString(solution.length()));
    }
  }

  @Test
  void namesTakePatternsToo() {
    String genes = twice("rbcL tnp tnp tnp atpB trnL(2)");
    assertThat(run(genes, "motif --genes", "--include=<rbcL x(0,1) {tnp}").column("Solution"))
        .containsExactly("rbcL tnp atpB trnL(2)");
    assertThat(run(genes, "motif --genes", "--exclude=tnp(2) | trnL(2)").column("Solution"))
        .containsExactly("rbcL tnp atpB");
    assertThat(run(genes, "motif --genes", "--include=rbcL x(3,1)").refusal())
        .contains("the ( at character 7 must give the smaller count first");
  }

  @Test
  void boundsComeFromOptionsAColumnOrATable(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("bounds.csv"), "symbol,bound\nC,1\n");
    String table = "id,sequence,own\na,AAACCCGGGTTT,G=2\nb,AAACCCGGGTTT,\n";
    for (String command : new String[] {"motif", "family --method=beam"}) {
      String options = " --include=CG --bound=A=0 --max-each=1 --require=T --bounds-column=own";
      assertThat(run(table, command + options, "--bounds-file=" + file).column("Solution"))
          .containsExactly("CGGT");
      assertThat(run(table, command + " --include=CG --require=U").column("Note"))
          .containsExactly("U is required, but it does not occur in a");
    }
  }

  @Test
  void aFamilyCanDemandUnbrokenMotifs() {
    String family = ">a\nHKKRDHRD\n>b\nHKKRDAHRD\n>c\nHRDHKKRD\n";
    assertThat(run(family, "family --include=HRD").column("Solution")).containsExactly("HRDHRD");
    assertThat(run(family + ">d\nHARD\n", "family --include=HRD --unbroken").column("Note"))
        .containsExactly("HRD does not occur unbroken in member d");
  }

  @Test
  void anInfeasibleRowNamesEachSequenceAndAllThatItLacks() {
    String input = KINASES + ">three\nHRD\n";
    assertThat(run(input, "motif --include=HRD,DFG,APE").column("Note").get(2))
        .isEqualTo("DFG is not a subsequence of two; DFG and APE are not subsequences of three");
    assertThat(run(input, "family --include=DFG").column("Note"))
        .containsExactly("DFG is not a subsequence of members two and three");
    assertThat(run(KINASES, "motif --include=APE,HRD --ordered").column("Note"))
        .containsExactly("APE does not fit before HRD in one");
    assertThat(run(KINASES, "motif --include-subsequence=WW").column("Note").get(0))
        .contains("WW (given in --include-subsequence)");
    assertThat(run(KINASES, "motif --include=HD --include-subsequence=R").column("Note"))
        .containsExactly(
            "No common subsequence obeys all the motifs together: those in --include and in --include-subsequence");
  }

  @Test
  void aNoteTellsOfMisleadingPlaces() {
    assertThat(run(">a\nDFKGMMMMDFG\n>b\nDFGMMMM\n", "motif --include=DFG").column("Note"))
        .containsExactly("DFG was placed in pieces in a, though it occurs whole at 9..11");
    assertThat(run(">a\nAATCGCGTT\n>b\nAACG\n", "motif --include=AACG").column("Note"))
        .containsExactly(
            "AACG was placed in pieces in a, though its reverse complement occurs whole at 6..9");
    assertThat(run(">a\nDFGADFG\n>b\nDFG\n>c\nDFGK\n", "family --include=DFG").column("Note"))
        .containsExactly("DFG occurs 2 times in a");
  }

  @Test
  void orderedMotifsAreIntactOnlyIfEachIsInItsTurn() {
    assertThat(run(">a\nCCGCGC\n>b\nCCCC\n", "motif --include=CC,CC --ordered").onlyRow())
        .containsEntry("Length", "4")
        .containsEntry("Motifs intact", "false");
  }

  @Test
  void aRowsOwnMotifCountsBesideAnEqualListedOne() {
    String table = "a,b,m\nACG,ACG,AC\nACAC,ACAC,AC\n";
    String command = "motif --first=a --second=b --include=AC --motifs-column=m";
    assertThat(run(table, command + " --ordered").column("Length")).containsExactly("", "4");
    assertThat(run(table, command).column("Length")).containsExactly("3", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '#',
      textBlock =
          """
          motif;      HXD;        holds X, which is read as that letter;  as in HxD
          motif;      "HRD";      holds the quotation mark ";             leave it out
          family;     HR1D;       holds the digit 1;                      remove it
          motif;      W.D;        holds ., which is skipped;              write x
          motif;      5'-ACGT-3'; holds 5';                               type only the bases
          motif;      H{RD;       the { at character 2 is not closed;     no pattern
          motif;      ecori;      the enzyme EcoRI;                       --include-sites
          motif;      GTGYCAGCMGCCGCGG; holds Y;                          --iupac
          run-length; T2A2;       holds the digit 2;                      T^2 A^2
          run-length; HXD;        holds X, which is read as that letter;  as in HxD
          run-length; H[RD;       the [ at character 2 is not closed;     no pattern
          run-length; EcoRI;      an enzyme's site;                       the command motif
          """)
  void anOddCharacterIsNamedBeforeTheRunAndInTheRow(
      String command, String motif, String odd, String advice) {
    Invocation run = run(KINASES, command, "--include=" + motif);
    assertThat(run.err().lines().findFirst().orElseThrow()).contains("in --include", odd, advice);
    assertThat(run.onlyRow().get("Note")).contains(odd, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          letters; HHHCCCCEE;     H-x(1,2)-E(2)>; H^3 C^2 E^2
          letters; HHHCCCCEE;     <H^2 [CT];      H^2 C^4 E^2
          runs;    H^3 C^4 E^2;   <H^2 [CT](1,2) E^2; H^2 C^2 E^2
          tokens;  a a b b b c;   <a^2 x(1) c;    a^2 b^1 c^1
          letters; TGAAATTC;      G^AATTC;        T^1 G^1 A^2 T^2 C^1
          letters; ((([[)))]];    ([[);           (^3 [^2 )^3 ]^2
          letters; AxxBACB;       AxB;            A^1 x^1 B^1 A^1 C^1 B^1
          """)
  void runLengthTakesPatternsButKeepsMarksThatAreSymbols(
      String notation, String sequence, String motif, String solution) {
    Invocation run =
        run(twice(sequence), "run-length --notation=" + notation, "--include=" + motif);
    assertThat(run.onlyRow())
        .containsEntry("Solution", solution)
        .containsEntry("Status", "optimal");
  }

  @Test
  void aMethodOnRunsSaysBeforeTheRunThatItTakesNoPattern() {
    Invocation run = run(KINASES, "run-length --include=HxD --method=edges");
    assertThat(run.err().lines().findFirst().orElseThrow())
        .endsWith("is a pattern, which the method edges cannot take; leave out --method");
    assertThat(run.column("Status")).containsExactly("unknown");
  }

  @Test
  void runsAndCountsGoTogetherInOnePattern() {
    assertThat(
            run(twice("H3C4E2"), "motif --notation=runs", "--include=<H^2 [CT](1,2) E^2")
                .column("Solution"))
        .containsExactly("HHCCEE");
  }

  @Test
  void anInfeasibleRowTellsOfAReversePrimer() {
    assertThat(run(">a\nAATCGCGTT\n>b\nAACG\n", "motif --include=AACG --unbroken").column("Note"))
        .containsExactly(
            "AACG does not occur unbroken in a; the reverse complement of AACG occurs whole in a");
  }

  @Test
  void runLengthTakesCountsInBrackets() {
    assertThat(run(twice("TTTAAC"), "run-length --include=T(2)-A-C").column("Solution"))
        .containsExactly("T^3 A^1 C^1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          motif --include=C-x(2,4-C              | "C-x(2,4-C" in --include cannot be read: the ( at character 4 is not closed
          motif --exclude=A-x(900000)            | more than the limit of 10000
          motif --exclude=EcoRI                  | "EcoRI" in --exclude is an enzyme's name; name it in
          motif --exclude-sites=EcoR1,BsaI       | "EcoR1" in --exclude-sites is not known; the nearest names are EcoRI,
          family --include-sites=Hind3           | the nearest names are HindIII,
          motif --genes --include-sites=EcoRI    | read as tokens
          motif --include-subsequence=A-[G>]     | a class cannot hold < or >
          motif --include=HRD,APE --method=intervals | takes one included substring and no other motif or bound; leave out --method
          bounded --genes --bound=trnL<=2        | "trnL<=2" holds <=; write trnL=2
          repetition-free --genes --require="rbcL" | holds the quotation mark "; leave it out
          bounded --bound="A=2"                  | holds the quotation mark "
          """)
  void whatNoRowCouldUseIsRefusedBeforeTheRun(String command, String message) {
    assertThat(run(KINASES, command).refusal()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          motif --include=HRD --exclude=RD       | "HRD" in --include holds the excluded motif "RD" in --exclude
          family --include=HRD --exclude-subsequence=HD | "HD" in --exclude-subsequence
          motif --include=GAGACC --exclude-sites=BsaI | "BsaI" in --exclude-sites
          motif --include=APA --max-each=1       | more often than its bound of 1
          motif --include=DFG,H[RK] --exclude=HR,PP,HK | these: "H[RK]" in --include, "HR" in --exclude, "HK" in --exclude, so
          family --include=<M,<H                 | these: "<M" in --include, "<H" in --include, so
          motif --include-subsequence=HD --exclude=H | "H" in --exclude, "HD" in --include-subsequence
          motif --include=HRD,DFG --ordered --bound=D=1 | "DFG" in --include, the bounds
          motif --exclude=P --require=P          | "P" in --exclude, the bounds and required symbols
          motif --include=HRD --never-match=R    | "HRD" in --include holds a symbol that matches nothing
          family --require=P --max-each=0        | P is required, but its bound is 0
          bounded --require=P --bound=P=0        | P is required, but its bound is 0
          repetition-free --require=P --never-match=P | P is required, but it is set to match nothing
          """)
  void aContradictionIsNamedOnceBeforeTheRun(String command, String message) {
    Invocation run = run(KINASES, command);
    assertThat(run.err().lines().findFirst().orElseThrow()).contains(message);
    assertThat(run.err()).containsOnlyOnce("every row will be infeasible");
    assertThat(run.column("Status")).containsExactly("infeasible");
  }

  @Test
  void aBoundFromAColumnOrTableLiftsThatOfAllOthers(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("bounds.csv"), "symbol,bound\nA,2\n");
    String table = "id,sequence,own\na,APAP,A=2\nb,APAP,\n";
    for (String source : new String[] {"--bounds-column=own", "--bounds-file=" + file}) {
      Invocation run = run(table, "motif --include=APA --max-each=1", source);
      assertThat(run.column("Solution")).containsExactly("APA");
      assertThat(run.err()).isEmpty();
    }
  }
}
