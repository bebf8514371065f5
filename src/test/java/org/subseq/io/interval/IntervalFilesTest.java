package org.subseq.io.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Header;
import org.subseq.io.Read;

/** In the texts, | stands for a tab. */
class IntervalFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        ##gff-version 3
        c1|s|region|1|900|.|+|.|ID=c1;Name=I
        c1|s|gene|200|400|.|-|.|ID=g2;Name=two
        c1|s|mRNA|200|400|.|-|.|ID=t1;Parent=g2;Name=two-201
        c1|s|mRNA|200|300|.|-|.|ID=t2;Parent=g2
        c1|s|CDS|210|290|.|-|0|ID=p1;Parent=t1,t2
        c2|s|ncRNA_gene|5|9|.|+|.|ID=gene:x;gene_id=thr%65e
        c2|s|lnc_RNA|5|9|.|+|.|ID=t3;Parent=gene:x
        c1|s|CDS|1|90|.|+|0|ID=p0;gene=one;product=50% pure
        """,
        """
        #!genome-build toy
        c1|s|exon|300|400|.|-|.|gene_id "G2"; transcript_id "T1"; gene_name "two";
        c1|s|exon|1|90|.|+|.|gene_id "one"; transcript_id "T0";
        c1|s|CDS|200|250|.|-|0|gene_id "G2"; transcript_id "T1"; gene_name "two";
        c2|s|gene|5|9|.|+|.|gene_id "G3"; gene_name "three"; note "a; b";
        c2|s|transcript|5|9|.|+|.|gene_id "G3"; transcript_id "T3";
        """,
        "c1 s gene 1 90 . + . gene_id=one\nc1 s gene 200 400 . - . ID=two\nc2 s tRNA 5 9 . + . Name=three",
        "c1,s,gene,1,90,.,+,.,\"gene_id \"\"one\"\";\"\nc1;s;gene;200;400;.;-;.;ID=two\n,,\nc2,s,gene,5,9,.,+,.,ID=three",
        "track name=genes\nc1|199|400|two|0|-\nc2|4|9|three\nc1|0|90|one|0|+\nc1|199|380|two|0|-\n",
        "#chrom|start|end\nc1 0 90 one 0 +\nc1 199 400 two 0 -\nc2 4 9 three 0 .\n"
      })
  void genesComeInTheirOrder(String text) {
    Read read = Read.genes(tabbed(text));
    assertThat(read.column("id")).containsExactly("c1", "c2");
    assertThat(read.column("sequence")).containsExactly("one -two", "three");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void gffGivesBasesOnlyIfItHasThem() {
    String genes =
        tabbed(
            """
            ##gff-version 3
            c|s|region|1|14|.|+|.|Is_circular=true
            c|s|gene|3|14|.|-|.|ID=g;Name=a
            c|s|CDS|3|5|.|-|0|Parent=g
            c|s|CDS|9|14|.|-|0|Parent=g
            c|s|tRNA|13|16|.|+|.|Name=b
            """);
    assertThat(Read.of(genes).sequenceKind()).isEqualTo(Header.Kind.LIST);
    String whole = genes + "##FASTA\n>c a toy\nacttacg\nttttcat\n";
    assertThat(Read.of(whole).rows()).containsExactly("c|a toy|ACTTACGTTTTCAT");
    assertThat(Read.genes(whole).column("sequence")).containsExactly("-a b");
    assertThat(Read.features(whole, false, "a", "b").column("sequence"))
        .containsExactly("ATGAAATAA", "ATAC");
    assertThat(Read.features(whole, true, "a").column("sequence")).containsExactly("MK");
  }

  @Test
  void copiesOfAGeneMayShareAnId() {
    String text = "c|s|gene|1|9|.|+|.|gene_id \"a\"\nc|s|gene|21|29|.|-|.|gene_id \"a\"\n";
    assertThat(Read.genes(tabbed(text)).column("sequence")).containsExactly("a -a");
  }

  @Test
  void segmentsAreATrackFromTheFirstBase() {
    Read read =
        Read.of(tabbed("c1|40|43|Tss A\nc1|0|30|Quies\nc1|30|40|Quies\nc1|50|55|1_Enh\nc2|0|7\n"));
    assertThat(read.rows())
        .containsExactly("c1||Quies^40 Tss_A^3 no_state^7 1_Enh^5", "c2||covered^7");
    assertThat(read.header().fields().get(2).track()).isTrue();
    assertThat(read.warnings()).singleElement().asString().contains("no_state", "line 4");
    assertThat(Read.of(tabbed("track name=\"a b\"\nc|0|1|x\ntrack name=k\nc|0|2|y\n")).rows())
        .containsExactly("a b:c|a b|x^1", "k:c|k|y^2");
  }

  @Test
  void positionsMayBeWrittenAsScriptsDo() {
    assertThat(Read.of(tabbed("c|0.0|1e+05|a\nc|1e+05|2.5e+05|b\n")).rows())
        .containsExactly("c||a^100000 b^150000");
    assertRefusal(tabbed("chr1|0|1.23E+08|a\n")).startsWith("Line 1 of x is no line of BED");
    assertRefusal(tabbed("c|s|gene|n/a|9|.|+|.|ID=a\nc|s|gene|1|9|.|+|.|ID=b\n"))
        .startsWith("Line 1 of x is no line of GFF");
  }

  @Test
  void damageIsNamed() {
    assertRefusal(tabbed("c|0|9|a\nc|5|20|b\n"))
        .startsWith("Line 2 of x overlaps the segment in line 1");
    assertRefusal(tabbed("c|0|1|a\n".repeat(5) + "c|9|5|b\n"))
        .startsWith("Line 6 of x is no line of BED");
    assertRefusal(tabbed("##gff-version 3\nc|s|gene|1|9\n"))
        .startsWith("Line 2 of x is no line of GFF");
  }

  @Test
  void tablesWithPositionsStayTables() {
    assertThat(Read.of("name,best,bound,genes\na,3,4,1 2 3\n").rows())
        .containsExactly("a|3|4|1 2 3");
    assertThat(Read.of("x,y\na,1 2 3\n").rows()).containsExactly("a|1 2 3");
    assertThat(Read.of("order\n1 2\n1 2 3\n").rows()).containsExactly("1 2", "1 2 3");
    assertThat(Read.of("1 2 3 4\n2 3 4 1\n").rows()).containsExactly("1 2 3 4", "2 3 4 1");
    assertThat(Read.of(tabbed("x|y|z\na|1|2\n")).rows()).containsExactly("a|1|2");
    assertThat(Read.of("id,start,end,gene\na,1,9,x\n").rows()).containsExactly("a|1|9|x");
    assertThat(Read.of(tabbed("#chrom|start|end|seq\nc|1|3|AC\n")).rows())
        .containsExactly("c|1|3|AC");
    assertThat(Read.of("ID,1,2\n1,0,5\n2,5,0\n").rows()).containsExactly("1|0|5", "2|5|0");
  }

  private static String tabbed(String text) {
    return text.replace('|', '\t');
  }
}
