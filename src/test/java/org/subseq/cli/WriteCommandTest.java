package org.subseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteCommandTest {
  private static final String ALIGNED =
      "id,description,sequence,Aligned\nsrc,a kinase,MKVHRD,MKV-HRD\nabl,,MVIHRD,M-VIHRD\n";
  private static final String LOCI =
"""
ID,Motif,Start,End,Orientation,Score,Note
chr1,GAATTC,1,6,forward,7.6,a=b; 5%
chr1,,1e+05,100005.0,reverse,,
""";

  @TempDir Path folder;

  private static Invocation write(String table, String format, String... options) {
    return Invocation.of(
        table,
        Stream.concat(Stream.of("write", "-", "--format", format), Stream.of(options))
            .toArray(String[]::new));
  }

  private static String silently(String table, String format, String... options) {
    Invocation run = write(table, format, options);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run.out();
  }

  @Test
  void eachFormatTakesTheAlignedColumn() {
    assertThat(silently(ALIGNED, "fasta")).isEqualTo(">src a kinase\nMKV-HRD\n>abl\nM-VIHRD\n");
    assertThat(silently(ALIGNED, "clustal"))
        .isEqualTo(
            """
            CLUSTAL W multiple sequence alignment


            src             MKV-HRD
            abl             M-VIHRD
                            * * ***

            """);
    assertThat(silently(ALIGNED, "stockholm"))
        .isEqualTo("# STOCKHOLM 1.0\n#=GS src DE a kinase\nsrc MKV-HRD\nabl M-VIHRD\n//\n");
    assertThat(silently(ALIGNED, "phylip"))
        .isEqualTo(" 2 7\nsrc        MKV-HRD\nabl        M-VIHRD\n");
    assertThat(silently(ALIGNED, "nexus"))
        .isEqualTo(
            """
            #NEXUS

            begin data;
              dimensions ntax=2 nchar=7;
              format datatype=protein missing=? gap=-;
              matrix
                src MKV-HRD
                abl M-VIHRD
              ;
            end;
            """);
    assertThat(silently(ALIGNED, "fasta", "--column", "sequence")).contains("\nMKVHRD\n");
  }

  @ParameterizedTest
  @CsvSource({
    "ACGTN-?r, datatype=dna ",
    "ACGUN-?r, datatype=rna ",
    "MKVHRD-S, datatype=protein ",
    "MKUHRD-L, 'datatype=standard symbols=\"DHKLMRU\"'",
    "0101-?10, 'datatype=standard symbols=\"01\"'"
  })
  void nexusNamesTheTypeOfItsLetters(String letters, String format) {
    assertThat(silently("id,sequence\na," + letters + "\n", "nexus")).contains(format);
  }

  @Test
  void eachFormatOfLociHasItsOwnCoordinates() {
    assertThat(silently(LOCI, "bed"))
        .isEqualTo("chr1\t0\t6\tGAATTC\t8\t+\nchr1\t99999\t100005\t.\t0\t-\n");
    assertThat(silently(LOCI, "gff3").lines())
        .containsExactly(
            "##gff-version 3",
            "chr1\tSubseq\tsequence_motif\t1\t6\t7.6\t+\t.\tID=locus1;Name=GAATTC;motif=GAATTC;note=a%3Db%3B 5%25",
            "chr1\tSubseq\tsequence_motif\t100000\t100005\t.\t-\t.\tID=locus2");
  }

  @Test
  void tandemLociCutOutTheirOwnLetters() {
    String sequence = "GATTGCTAGTCC" + "CAG".repeat(14) + "TTGACGATCGTA";
    String loci = Invocation.of(">chr\n" + sequence, "tandem", "--unit", "CAG", "-").out();
    String[] bed = silently(loci, "bed").strip().split("\t", -1);
    assertThat(sequence.substring(Integer.parseInt(bed[1]), Integer.parseInt(bed[2])))
        .isEqualTo("CAG".repeat(14));
    assertThat(List.of(bed[0], bed[3], bed[5])).containsExactly("chr", "CAG", "+");
    assertThat(silently(loci, "gff3"))
        .contains("chr\tSubseq\ttandem_repeat\t13\t54\t", ";period=3;copies=14", "=(CAG)14");
  }

  @Test
  void aTableThatCountsFromZeroMustSaySo() {
    String table = "chr,start,end\nx,0,6\n";
    assertThat(write(table, "bed").refusal()).contains("row 1 (x)", "--zero-based");
    assertThat(silently(table, "gff3", "--zero-based")).contains("\tregion\t1\t6\t");
    assertThat(silently("chrom\tchromStart\tchromEnd\nx\t0\t6\n", "bed")).startsWith("x\t0\t6\t");
  }

  @Test
  void whatBedCannotHoldIsChangedVisibly() {
    Invocation run =
        write(
            "id,start,end,name,score\nchr 1,1,2,"
                + "A".repeat(300)
                + ",4000\nchr_1,3,4,a b,1\nchr 1,5,4,,\n",
            "bed");
    assertThat(run.out().lines())
        .containsExactly(
            "chr_1\t0\t2\t" + "A".repeat(252) + "...\t1000\t.",
            "chr_1_2\t2\t4\ta_b\t1\t.",
            "chr_1\t4\t4\t.\t0\t.");
    assertThat(run.err()).contains("0 to 1000", "\"chr 1\" to \"chr_1\"").hasLineCount(2);
  }

  @Test
  void namesAreMadeSafeAndUniqueAndListed() throws IOException {
    Path names = folder.resolve("names.csv");
    String table =
        "id,sequence\nEscherichia coli,AC\nEscherichia albertii,AC\nEscherichi,AC\nM\u00FCller (1),AC\n";
    Invocation run = write(table, "phylip", "--names", names.toString());
    assertThat(run.out().lines().skip(1))
        .containsExactly("Escheric_1 AC", "Escheric_2 AC", "Escherichi AC", "Muller__1_ AC");
    assertThat(run.err()).contains("phylip-relaxed", "and 2 more").hasLineCount(1);
    assertThat(Invocation.parse(Files.readString(names)))
        .hasSize(4)
        .contains(Map.of("Name", "Escherichia albertii", "Name in file", "Escheric_2"));
    assertThat(write(table, "phylip-relaxed").out()).contains("\nEscherichia_albertii AC\n");
    assertThat(write("id,sequence\na,AC\nA,AC\n7,AC\nx/1-2,AC\n", "nexus").out())
        .contains("    a       AC\n    A_2     AC\n    _7      AC\n    'x/1-2' AC\n");
    assertThat(write(">a\nAC\n>a\nGT\n>a_2\nTT\n", "fasta").out())
        .isEqualTo(">a\nAC\n>a_2\nGT\n>a_2_3\nTT\n");
  }

  @Test
  void groupsBecomeOneAlignmentEach() {
    String table = "id,gene,Aligned\na,cox1,AC-\na,cob,ACGT\nb,cox1,A-C\n";
    assertThat(write(table, "stockholm").refusal())
        .contains("row 2 (a)", "length is 4", "row 1 (a) is 3", "--group");
    assertThat(silently(table, "stockholm", "--group", "gene"))
        .isEqualTo(
"""
# STOCKHOLM 1.0
#=GF ID cox1
a AC-
b A-C
//
# STOCKHOLM 1.0
#=GF ID cob
a ACGT
//
""");
  }

  @Test
  void eachAlignedPairIsAnAlignment() {
    String pairs = Invocation.of(">a\nMKVHRDLKP\n>b\nMKVHRDKP\n>c\nMKVHRD\n", "align", "-").out();
    assertThat(silently(pairs, "phylip"))
        .startsWith(" 2 9\na          MKVHRDLKP\nb          MKVHRD-KP\n 2 9\na ")
        .hasLineCount(9);
    assertThat(write(pairs, "nexus").refusal()).contains("row 2", "holds one alignment");
    assertThat(silently("id,Alignment 1,Alignment 2\nx,AC-,A-G\ny,T,T\n", "fasta"))
        .isEqualTo(">x_1\nAC-\n>x_2\nA-G\n>y_1\nT\n>y_2\nT\n");
  }

  @Test
  void geneOrdersKeepTheirSignsAndChromosomes() {
    String table = "name,genes\nE. coli,\"lacZ, -lacY $ +a#b\"\nB,LACY lacZ\n";
    Invocation run = write(table, "grimm");
    assertThat(run.out()).isEqualTo(">E. coli\nlacZ -lacY $\n+a_b $\n>B\nLACY lacZ $\n");
    assertThat(run.err()).contains("\"a#b\" to \"a_b\"").hasLineCount(1);
    assertThat(silently(table, "grimm", "--number-genes", "--circular"))
        .isEqualTo(">E. coli\n1 -2 @\n+3 @\n>B\n2 1 @\n");
    assertThat(Invocation.of("", "write", "--format=grimm", "examples/data/lac-operon.gb").out())
        .startsWith(">J01636.1\nlacI lacZ lacY lacA $\n");
  }

  @Test
  void whatWasPastedAlongIsLeftOutAndGapsBecomeDashes() {
    Invocation run = write("id,sequence\na,\">old\nAC.G\nT\"\nb,\nc,AC~GT\n", "clustal");
    assertThat(run.out()).contains("\na               AC-GT\nc               AC-GT\n");
    assertThat(run.err())
        .contains("FASTA header", "written as - (row 1 (a), and 1 more)", "left out (row 2 (b))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fasta|id,sequence/a,AC/b,A>C|row 2 (b) of standard input as FASTA: the format cannot hold the \">\" at position 2",
        "clustal|id,sequence/a,A(C|cannot hold the \"(\"",
        "phylip|>a/>b/AC|row 1 (a) of standard input as PHYLIP: its sequence is empty",
        "fasta|>a/1 -2 3 $|--format grimm",
        "grimm|id,sequence/a,ACGTACGTAC|holds letters",
        "fasta|x,y/a,b|Say with --column where the sequences are",
        "gff3|>A/1 -2 3 $|give the BED or GFF file itself",
        "bed|id,sequence/a,ACGT|Say with --start",
        "bed|id,start,end/a,9,3|its end, 3, lies before its start, 9",
        "bed|id,start,end/a,1.5,3|\"1.5\" in the column \"start\" is no position",
        "bed|id,start,end/a,1,1e300|is no position",
        "gff3|id,start,end,strand/a,1,3,up|is no strand",
        "gff3|id,start,end,score/a,1,3,high|is no number"
      })
  void aRefusalWritesNothing(String format, String table, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "earlier");
    String text = table.replace('/', '\n') + "\n";
    assertThat(write(text, format, "-o", file.toString()).refusal()).contains(message);
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out");
    assertThat(write(text, format).out()).isEmpty();
  }

  @Test
  void optionsOfOtherFormatsAreRefused() {
    assertThat(write(ALIGNED, "fasta", "--start", "id").refusal()).contains("not for FASTA");
    assertThat(write(ALIGNED, "nexus", "--group", "id").refusal()).contains("not for NEXUS");
  }

  @Test
  void theFilesNameChoosesTheFormatAndPacksIt() throws IOException {
    Path file = folder.resolve("family.STO.gz");
    Invocation run = Invocation.of(ALIGNED, "write", "-", "-o", file.toString());
    assertThat(run.out() + run.err()).isEmpty();
    try (InputStream text = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(new String(text.readAllBytes(), UTF_8)).isEqualTo(silently(ALIGNED, "stockholm"));
    }
    assertThat(write(ALIGNED, "fasta", "-o", file.toString()).err())
        .contains("suggests Stockholm, but it is written as FASTA");
  }

  @Test
  void anEmptyTableGivesAFileWithoutRecords() {
    Invocation run = write("id,sequence\n", "nexus");
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no row to write");
  }
}
