package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each dialog field does what its option does: the node and the command give the same tables. */
class SameAsCommandLineTest extends InWorkflow {
  private static final Table DNA =
      Table.of("name|dna", "rna|ACGUUNacgGA", "dna|ACGTTNAC#GGA", "reverse|TCCGTNAACGT");
  private static final Table GENES =
      Table.of(
          "id|genes",
          "a|rbcL -atpB atpE trnM rbcL ndhF trnM",
          "b|rbcL atpB trnM atpE rbcL trnM ndhF",
          "c|trnM rbcL -atpB rbcL trnM");
  private static final Table RUNS =
      Table.of("id|sequence", "a|H^12 C^3 E^8 C^4", "b|C2H9E5C7", "c|3H20E");
  private static final Table OWN_MOTIFS =
      Table.of(
          "id|first|second|own",
          "a|HRDMKVLAE|MKVLHRDAE|HRD",
          "b|HRDMKVLAE|MKVLHRDAE|KV",
          "c|HRDMKVLAE|MKVLHRDAE|?");
  private static final Table SITES =
      Table.of("id|sequence", "a|GAGACCTAGATCGAATTC", "b|TGAGACCAGATCGAATTC", "c|AGAGACCGATC");
  private static final String OWN = "'pairing':'TWO_COLUMNS',";

  /**
   * A node and a command that should agree. In the options, EXTRA is the extra table's file; its
   * port is -1 if the node has it typed in.
   */
  record Case(Node node, Table input, String fields, String options, int extraPort, Table extra) {
    Case(Node node, Table input, String fields, String options) {
      this(node, input, fields, options, 0, null);
    }

    @Override
    public String toString() {
      return node.command() + " " + options;
    }
  }

  static List<Case> cases() {
    return List.of(
        new Case(Node.LCS, PEPTIDES, "", "--all-pairs"),
        new Case(
            Node.LCS,
            PEPTIDES,
            "'best':1,'minSimilarity':0.3,'keep':['family'],'bothOrders':true,'shuffles':9,'seed':5",
            "--best 1 --min-similarity 0.3 --keep family --both-orders --shuffles 9 --seed 5"),
        new Case(
            Node.ALIGN, PEPTIDES, "'best':1,'minSimilarity':0.3", "--best 1 --min-similarity 0.3"),
        new Case(Node.LCS, SITES, "'circular':true", "--circular"),
        new Case(Node.BOUNDED, SITES, "'circular':true,'bounds':'A=2'", "--circular --bound A=2"),
        new Case(Node.REPETITION_FREE, PEPTIDES, "'circular':true", "--circular"),
        new Case(
            Node.LCS, PAIRS, "'method':'BANDED'", "--first first --second second --method banded"),
        new Case(
            Node.LCS,
            PEPTIDES,
            "'pairing':'SECOND_TABLE','otherColumn':'second','otherIdColumn':'first','lengthOnly':true",
            "--against EXTRA --against-column second --against-id first --length-only",
            1,
            PAIRS),
        new Case(
            Node.LCS,
            DNA,
            "'idColumn':'name','matchCase':true,'skip':'#','same':'U=T','neverMatch':'N','threads':1",
            "--id name --match-case --skip # --same U=T --never-match N --threads 1"),
        new Case(
            Node.LCS,
            DNA,
            "'idColumn':'name','skip':'#','same':'U=T','bothStrands':true,'alignment':true",
            "--id name --skip # --same U=T --both-strands --alignment"),
        new Case(
            Node.LCS,
            GENES,
            "'notation':'TOKENS','keepStrand':true,'method':'SPARSE'",
            "--notation tokens --strand keep --method sparse"),
        new Case(
            Node.LCS,
            RUNS,
            "'notation':'RUNS','method':'BIT_PARALLEL'",
            "--notation runs --method bit-parallel"),
        new Case(
            Node.MOTIF,
            PEPTIDES,
            "'motifs':{'include':'KP, H[RK]D','ordered':true},'unbroken':true",
            "--include KP --include H[RK]D --ordered --unbroken"),
        new Case(
            Node.MOTIF,
            PEPTIDES,
            "'motifs':{'include':'RD','exclude':'KP','includeSubsequence':'MD','excludeSubsequence':'HH'},'method':'SEARCH'",
            "--include RD --exclude KP --include-subsequence MD --exclude-subsequence HH --method search"),
        new Case(
            Node.MOTIF,
            DNA,
            "'idColumn':'name','skip':'#','motifs':{'include':'CRT','iupac':true}",
            "--id name --skip # --include CRT --iupac"),
        new Case(
            Node.MOTIF,
            OWN_MOTIFS,
            OWN + "'motifs':{'column':'own','defaultKind':'EXCLUDE'}",
            "--first first --second second --motifs-column own --motifs-kind exclude"),
        new Case(
            Node.MOTIF,
            PEPTIDES,
            "'motifs':{'tableColumn':'site','tableKindColumn':'rule'}",
            "--motifs-file EXTRA --motifs-file-column site --motifs-file-kind-column rule",
            2,
            Table.of("site|rule", "HRD|include", "KP|exclude")),
        new Case(
            Node.MOTIF,
            SITES,
            "'motifs':{'include':'A-x(1,2)-C','includeSites':['BsaI'],'excludeSites':['EcoRI','DpnII']}",
            "--include A-x(1,2)-C --include-sites BsaI --exclude-sites EcoRI,DpnII"),
        new Case(
            Node.MOTIF,
            Table.of("id|first|second|own", "a|AAAACCGGTT|AACCCGGTTA|G=1", "b|AAAACGT|CGTAAAA|?"),
            OWN
                + "'motifs':{'include':'CG'},'limits':{'bounds':'A=0','limitOthers':true,'maxEach':2,'require':'T','column':'own'}",
            "--first first --second second --include CG --bound A=0 --max-each 2 --require T --bounds-column own"),
        new Case(
            Node.MOTIF,
            PEPTIDES,
            "'motifs':{'include':'RD'},'limits':{'tableSymbolColumn':'residue','tableBoundColumn':'#most'}",
            "--include RD --bounds-file EXTRA --bounds-file-symbol-column residue --bounds-file-bound-column #most",
            3,
            Table.of("#most|why|residue", "0|polar|H", "1|acid|D")),
        new Case(
            Node.FAMILY,
            PEPTIDES,
            "'motifs':{'include':'HxD'},'unbroken':true",
            "--include HxD --unbroken --bounds-file EXTRA",
            2,
            Table.of("symbol|bound", "K|0")),
        new Case(
            Node.FIND,
            SITES,
            "'include':'GGWC','iupac':true,'includeSites':['BsaI'],'mismatches':1",
            "--include GGWC --iupac --include-sites BsaI --mismatches 1 --both-strands"),
        new Case(
            Node.FIND,
            SITES,
            "'include':'GAGA, GAT','between':true,'bothStrands':false",
            "--include GAGA,GAT --between"),
        new Case(
            Node.FIND,
            OWN_MOTIFS,
            "'column':'first','motifsColumn':'own','tableColumn':'site'",
            "--column first --motifs-column own --motifs-file EXTRA --motifs-file-column site",
            1,
            Table.of("site|why", "LAE|end")),
        new Case(
            Node.RUN_LENGTH,
            RUNS,
            "'notation':'RUNS','include':'H^2E^2','method':'TABLE','sameCoordinates':true",
            "--notation runs --include H^2E^2 --method table --same-coordinates"),
        new Case(
            Node.RUN_LENGTH,
            RUNS,
            "'notation':'RUNS'",
            "--notation runs --motifs-file EXTRA",
            2,
            Table.of("motif", "H^2 C^2")),
        new Case(
            Node.RUN_LENGTH,
            OWN_MOTIFS,
            OWN + "'motifsColumn':'own'",
            "--first first --second second --motifs-column own"),
        new Case(
            Node.REPEATS, PEPTIDES, "'shuffles':{'count':9,'seed':5}", "--shuffles 9 --seed 5"),
        new Case(
            Node.REPEATS,
            Table.of("id|genes", "a|x y x y z z", "b|x y y y y x z z", "c|x y x"),
            "'notation':'TOKENS','allSymbols':true",
            "--notation tokens --all-symbols"),
        new Case(Node.GENE_ORDER, GENES, "'topology':'CIRCULAR'", "--topology circular"),
        new Case(
            Node.GENE_ORDER,
            GENES,
            "'topology':'LINEAR','ownGap':true,'maxGap':1,'method':'SEARCH','standardNames':false",
            "--topology linear --max-gap 1 --method search --no-standard-names"),
        new Case(
            Node.GENE_ORDER,
            GENES,
            "'lengthOnly':true,'synonyms':'atpE=atpB'",
            "--length-only --synonyms EXTRA",
            -1,
            Table.of("name|use", "atpE|atpB")),
        new Case(Node.LCS, GENES, "'notation':'TOKENS','standardNames':true", "--standard-names"),
        new Case(Node.POWER, PEPTIDES, "", "--copies 2"),
        new Case(
            Node.POWER,
            PEPTIDES,
            "'copies':'THREE','shuffles':{'count':3}",
            "--copies 3 --shuffles 3"),
        new Case(Node.LETTER_REPEATS, PEPTIDES, "'shuffles':{'count':3}", "--shuffles 3"),
        new Case(Node.NEAREST, PEPTIDES, "", "--all-pairs"),
        new Case(Node.NEAREST, PAIRS, "", "--first first --second second"),
        new Case(
            Node.NEAREST,
            SITES,
            "'pairing':'SECOND_TABLE','best':2,'minSimilarity':0.95,'strands':'FORWARD','listUnmatched':true,'keep':['enzyme'],'shuffles':3",
            "--against EXTRA --best 2 --min-similarity 0.95 --strands forward --list-unmatched --keep enzyme --shuffles 3",
            1,
            Table.of("id|enzyme|sequence", "x|EcoRI|GAATTC", "y|BsaI|GGTCTC")),
        new Case(Node.ALIGN, PEPTIDES, "", "--all-pairs"),
        new Case(
            Node.ALIGN,
            Table.of("id|dna", "a|CCGAATTCA", "b|GAATTCCCA"),
            "'includeSites':['EcoRI']",
            "--include-sites EcoRI"),
        new Case(
            Node.ALIGN,
            PEPTIDES,
            "'include':'KP, H[RK]D','ordered':true,'mode':'LOCAL','aim':'ACCURACY'",
            "--include KP --include H[RK]D --ordered --mode local --aim accuracy"),
        new Case(
            Node.ALIGN,
            PEPTIDES,
            "'mode':'FIT','scoreOnly':true,'shuffles':9,'seed':5,'scoring':{'pairs':'MATRIX','matrix':'PAM30','ownGaps':true,'gapOpen':4,'gapExtend':2}",
            "--mode fit --score-only --shuffles 9 --seed 5 --matrix PAM30 --gap-open 4 --gap-extend 2"),
        new Case(
            Node.ALIGN,
            DNA,
            "'idColumn':'name','skip':'#','include':'CRT','iupac':true,'bothStrands':true,'mode':'ENDS_FREE','scoring':{'molecule':'OTHER','pairs':'MATCH','match':5,'mismatch':-4}",
            "--id name --skip # --include CRT --iupac --both-strands --mode ends-free --molecule other --match 5 --mismatch -4"),
        new Case(
            Node.ALIGN,
            OWN_MOTIFS,
            OWN + "'motifsColumn':'own','tableColumn':'site'",
            "--first first --second second --motifs-column own --motifs-file EXTRA --motifs-file-column site",
            2,
            Table.of("site|why", "AE|end")),
        new Case(
            Node.ALIGN_FAMILY,
            PEPTIDES,
            "'groupColumn':'family','include':'KP, H[RK]D','ordered':true,'method':'PROGRESSIVE'",
            "--group family --include KP --include H[RK]D --ordered --method progressive"),
        new Case(
            Node.ALIGN_FAMILY,
            Table.of(
                "id|dna|own",
                "a|CCGAATTCAAGGTCATTG|GGT",
                "b|CAATGACCTTGAATTCG|?",
                "c|GAATTCAGGTCATT|?"),
            "'sites':'EcoRI','include':'CRT','iupac':true,'bothStrands':true,'molecule':'DNA','motifsColumn':'own'",
            "--include-sites EcoRI --include CRT --iupac --both-strands --molecule dna --motifs-column own"),
        new Case(
            Node.ALIGN_FAMILY,
            PEPTIDES,
            "'tableColumn':'site'",
            "--motifs-file EXTRA --motifs-file-column site",
            1,
            Table.of("site|why", "RD|loop")),
        new Case(Node.FAMILY, PEPTIDES, "", "--column sequence"),
        new Case(
            Node.FAMILY,
            PEPTIDES,
            "'groupColumn':'family','motifs':{'include':'HRD','exclude':'KP'},'method':'BEAM'",
            "--group family --include HRD --exclude KP --method beam"),
        new Case(
            Node.FAMILY,
            PEPTIDES,
            "",
            "--motifs-file EXTRA",
            1,
            Table.of("motif|kind", "RD|exclude")),
        new Case(
            Node.BOUNDED,
            PEPTIDES,
            "'bounds':'H=2, K=0','limitOthers':true,'maxEach':1,'require':'V'",
            "--bound H=2 --bound K=0 --max-each 1 --require V"),
        new Case(
            Node.BOUNDED,
            Table.of("id|first|second|own", "a|AAAACG|CGAAAA|A=1", "b|AAAACG|CGAAAA|?"),
            OWN + "'boundsColumn':'own','method':'TABLE'",
            "--first first --second second --bounds-column own --method table"),
        new Case(
            Node.BOUNDED,
            PEPTIDES,
            "'tableSymbolColumn':'residue','tableBoundColumn':'#most'",
            "--bounds-file EXTRA --bounds-file-symbol-column residue --bounds-file-bound-column #most",
            2,
            Table.of("#most|why|residue", "0|polar|H", "1|acid|D")),
        new Case(
            Node.REPETITION_FREE,
            GENES,
            "'notation':'TOKENS','require':'trnM, rbcL','bothStrands':true",
            "--notation tokens --require trnM --require rbcL --both-strands"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheSameTables(Case example) throws Exception {
    Step step = workflow.add(example.node.factory, workflow.add(example.input));
    List<String> arguments = new ArrayList<>(List.of(example.toString().split(" ")));
    if (example.extra != null) {
      if (example.extraPort >= 0) {
        step.connect(example.extraPort, workflow.add(example.extra), 0);
      }
      arguments.set(arguments.indexOf("EXTRA"), CommandLine.write(example.extra));
    }
    step.set(example.fields);
    boolean hasDetails = step.container().getNrOutPorts() > 2;
    Path details = Files.createTempDirectory("details").resolve("details.csv");
    if (hasDetails) {
      arguments.addAll(List.of("--details", details.toString(), "--raw"));
    }
    arguments.add(CommandLine.write(example.input));

    Table expected = CommandLine.run(arguments);
    assertThat(expected.rows()).as("%s", example).isNotEmpty();
    if (expected.columns().contains("Status")) {
      assertThat(expected.column("Status")).as("%s", example).containsAnyOf("optimal", "aligned");
    }
    assertThat(CommandLine.asCsv(step.table())).as("%s", example).isEqualTo(expected);
    if (hasDetails) {
      assertThat(CommandLine.asCsv(Table.of(step.output(1))))
          .as("the details of %s", example)
          .isEqualTo(CommandLine.read(details));
    }
  }
}
