package org.subseq.io;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small file in each format, with a record for each of the {@link #IDS}. */
enum Sample {
  FASTA("", ">ID a toy\nFIRST\nLAST\n", ""),
  FASTQ("", "@ID a toy\nFIRSTLAST\n+\n@III+III>III#III\n", ""),
  GENBANK(
      "",
      """
      LOCUS       ID                 16 bp    DNA     circular SYN 01-JAN-2020
      DEFINITION  A toy.
      FEATURES             Location/Qualifiers
           CDS             complement(join(1..3,
                           7..12))
                           /gene="abcA"
                           /transl_except=(pos:complement(7..9),aa:Sec)
           gene            14..2
                           /gene="abcB"
      ORIGIN
              1 FIRST LAST
      //
      """,
      ""),
  EMBL(
      "",
      """
      ID   ID; SV 1; linear; genomic DNA; STD; SYN; 16 BP.
      DE   A toy.
      FT   CDS             <2..13
      FT                   /gene="abcA"
      FT                   /codon_start=2
      SQ   Sequence 16 BP;
           FIRST LAST        16
      //
      """,
      ""),
  CLUSTAL("CLUSTAL W (1.83) multiple sequence alignment\n\n", "ID   FIRST\n", "ID   LAST\n", ""),
  STOCKHOLM("# STOCKHOLM 1.0\n", "ID   FIRST\n", "ID   LAST\n", "//\n"),
  PHYLIP(" 3 16\n", "ID     FIRST\n", "          LAST\n", ""),
  NEXUS(
      "#NEXUS\nbegin data;\ndimensions ntax=3 nchar=16;\nformat datatype=dna interleave;\nmatrix\n",
      "ID FIRST [a remark]\n",
      "'ID' LAST\n",
      ";\nend;\n"),
  MSF(
      " x MSF: 16 Type: N Check: 1 ..\n Name: seq_1 Len: 16\n Name: seq_2 Len: 16\n Name: seq_3 Len: 16\n//\n",
      "ID  FIRST\n",
      "ID  LAST\n",
      ""),
  GFF3(
      "##gff-version 3\n",
      "ID\ts\tgene\t1\t9\t.\t-\t.\tID=g;Name=abcA\nID\ts\tCDS\t1\t9\t.\t-\t0\tParent=g\n",
      ">ID\nFIRST\nLAST\n",
      ""),
  GTF("", "ID\ts\texon\t1\t9\t.\t+\t.\tgene_id \"abcA\"; transcript_id \"t\";\n", ""),
  BED("track name=toy\n", "ID\t0\t9\tQuies\t0\t.\nID\t9\t20\tEnh\t0\t.\n", ""),
  GRIMM("", ">ID\nabcA -abcB\nabcC $\n", ""),
  CSV("id,note,sequence\n", "ID,\"a, b\",FIRSTLAST\n", ""),
  TSV("id\tsequence\n", "ID\tFIRSTLAST\n", "");

  static final List<String> IDS = List.of("seq_1", "seq_2", "seq_3");

  final String text;

  Sample(String head, String record, String tail) {
    text = head + each(record) + tail;
  }

  Sample(String head, String firstBlock, String lastBlock, String tail) {
    text = head + each(firstBlock) + "\n" + each(lastBlock) + tail;
  }

  private static String each(String form) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(
            number ->
                form.replaceAll("\\bID\\b(?!=| {3}ID)", "seq_" + number)
                    .replace("FIRST", Parts.FIRSTS.get(number - 1))
                    .replace("LAST", Parts.LASTS.get(number - 1)))
        .collect(Collectors.joining());
  }

  /** An enum's own constants are not yet there when its values are made. */
  private static final class Parts {
    static final List<String> FIRSTS = List.of("ATGCCGTTAG", "ATGACGTTCG", "TTGCCGATAG");
    static final List<String> LASTS = List.of("CATGCA", "CATGGA", "CTTGCA");
  }
}
