package org.subseq.io.storage;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.subseq.io.text.Preview;

/** Names the kinds of file that users have at hand but that are not read, and says what to do. */
public final class ForeignFiles {
  private record Kind(Pattern start, String message) {
    Kind(String start, String name, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), "it is " + name + "; " + advice);
    }
  }

  private static final String UNPACK =
      "unpack it first (only gzip, bzip2 and xz are read directly)";
  private static final String AS_CSV = "save the sheet as CSV";
  private static final String AS_TEXT = "save it as plain text";
  private static final String AS_FASTA = "convert it to FASTA";
  private static final String AS_EITHER = "convert it to FASTA or GenBank";
  private static final String ZIP = "PK\\x03\\x04";

  private static final List<Kind> BINARY =
      List.of(
          new Kind(ZIP + ".*?opendocument\\.spreadsheet", "an OpenDocument spreadsheet", AS_CSV),
          new Kind(ZIP + ".*?(word/(document|_rels)|opendocument)", "a text document", AS_TEXT),
          new Kind("PK(\\x03\\x04|\\x05\\x06)", "a zip archive", UNPACK),
          new Kind(
              "\\xd0\\xcf\\x11\\xe0",
              "an old or encrypted Excel or Word file",
              "save it as .xlsx, CSV or plain text"),
          new Kind(Packing.anySignature(), "packed twice", "unpack it once"),
          new Kind("\\x28\\xb5\\x2f\\xfd", "packed with Zstandard", UNPACK),
          new Kind("7z\\xbc\\xaf", "a 7-Zip archive", UNPACK),
          new Kind("Rar!\\x1a", "a RAR archive", UNPACK),
          new Kind(".{257}ustar[\\x00 ]", "a tar archive", "unpack it first"),
          new Kind("BAM\\x01|CRAM[\\x01-\\x04]", "a BAM or CRAM alignment", AS_FASTA),
          new Kind("\\x43\\x27\\x41\\x1a|\\x1a\\x41\\x27\\x43", "a 2bit file", AS_FASTA),
          new Kind("ABIF\\x00", "an ABI chromatogram", AS_FASTA),
          new Kind(".{5}SnapGene\\x00", "a SnapGene file", AS_EITHER),
          new Kind("PAR1\\x15", "a Parquet table", "save it as CSV"),
          new Kind("%PDF-", "a PDF document", "copy the sequences into a plain text file"),
          new Kind("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a", "a picture", "choose a sequence file"));

  private static final List<Kind> TEXT =
      List.of(
          new Kind("@(HD|SQ|PG|RG)\\t", "a SAM alignment", AS_FASTA),
          new Kind(">(P1|F1|DL|DC|RL|RC|N1|N3|D1|XX);", "a PIR file", AS_FASTA),
          new Kind("(?i)#mega\\b", "a MEGA file", AS_FASTA),
          new Kind("##maf|track [^\\n]*+\\n##maf|a score=", "a MAF alignment", AS_FASTA),
          new Kind(
              "!![AN]A_SEQUENCE|\\V*Length: ++\\d++\\V*Check: ++\\d++ ++\\.\\.",
              "a GCG file",
              AS_FASTA),
          new Kind("#=(SQ|RF|AU|ID)\\s", "a SELEX alignment", AS_FASTA),
          new Kind(
              "#{30,}+\\R# Program:", "the report of an EMBOSS program", "have it write FASTA"),
          new Kind(
              "T?BLAST[NPX] \\d|# T?BLAST[NPX] \\d|Query:? ++\\d++ ++[A-Za-z*-]++ ++\\d++\\R",
              "a BLAST report",
              "download the hits as FASTA"),
          new Kind("HMMER\\d|INFERNAL1|# hmm(search|scan) ::", "a profile or its report", AS_FASTA),
          new Kind("psLayout version", "a PSL alignment", AS_FASTA),
          new Kind(
              "(track\\V*+\\R)?(fixed|variable)Step |(browser\\V*+\\R)*+track \\V*type=(wiggle|bedGraph)",
              "a track of numbers (WIG or bedGraph)",
              "give each range of values a name, and save it as BED"),
          new Kind("H\\tVN:Z:", "a GFA assembly graph", AS_FASTA),
          new Kind("AS \\d++ \\d++\\s++CO |BEGIN_SEQUENCE ", "an ACE or PHD file", AS_FASTA),
          new Kind("(Seq-entry|Bioseq-set|Seq-submit) ::=|seq \\{", "ASN.1", AS_EITHER),
          new Kind(
              ">Features? ",
              "a table of features for GenBank",
              "choose the finished GenBank record"),
          new Kind("ENTRY {3,}+\\S", "a CODATA or KEGG entry", AS_FASTA),
          new Kind("(DNA|Peptide) : \"", "an ACeDB file", AS_FASTA),
          new Kind(
              "\\(++[^\\s(),;]++,[^;]*+(?<=[\\w)]);\\s*+\\z",
              "a Newick tree",
              "choose a sequence file"),
          new Kind("(?i)xread\\s|nstates \\w++\\s*+;", "a Hennig86 or TNT matrix", AS_FASTA),
          new Kind("; ?### from DNA Strider", "a DNA Strider file", AS_FASTA),
          new Kind(
              "(;\\V*+\\R)++[^\\s>;,]++\\R[A-Za-z-]{20}(?![^>]*+>)",
              "an IntelliGenetics or MASE file",
              AS_FASTA),
          new Kind("<[\\w.|-]++>\\R[A-Za-z-]{10,}+\\R", "a Staden file", AS_FASTA),
          new Kind(
              "\\d++\\R(?![>@]|(?i:seq))\\V++\\R[A-Za-z-]{20}", "a TREECON alignment", AS_FASTA),
          new Kind("'\\V*+\\R\\(\\S++ ++[A-Za-z-]{10}", "a Jackknifer alignment", AS_FASTA),
          new Kind("[^\\s,]++, \\d++ bases\\R ", "a Fitch file", AS_FASTA),
          new Kind("##fileformat=VCF", "a VCF list of variants", "choose a sequence file"),
          new Kind("HEADER {4}|data_\\w++\\R#", "a PDB structure", "download its FASTA file"),
          new Kind("\\{\\\\rtf", "rich text (RTF)", AS_TEXT),
          new Kind(
              "(?i)<(!doctype html|html)",
              "a web page",
              "perhaps a download failed, or saved the page and not the file"),
          new Kind("<\\?xml", "XML", "save it as FASTA, GenBank or CSV"),
          new Kind("(\\[\\s*+)?\\{\\s*+\"", "JSON", "save it as FASTA, GenBank or CSV"),
          new Kind("```", "in a Markdown code fence", "remove the lines of ``` around it"),
          new Kind(
              "version https://git-lfs", "a Git LFS pointer", "download the file it stands for"));

  private ForeignFiles() {}

  /**
   * Says why a file is not text.
   *
   * @param start its first bytes, each as one character
   * @param narrow whether text would have one byte for each ASCII character
   */
  static Optional<String> binary(String start, boolean narrow) {
    int controls = 0;
    for (int at = 0; at < start.length(); at++) {
      char c = start.charAt(at);
      controls += c < ' ' && (c < '\t' || c > '\r') ? 1 : 0;
    }
    boolean noise = narrow && controls > 2 && controls > start.length() / 16;
    return find(BINARY, start)
        .or(() -> Optional.of("it is a binary file, not text").filter(message -> noise));
  }

  /** Says which other format a text is in. */
  public static Optional<String> text(Preview preview) {
    return find(TEXT, preview.text().stripLeading());
  }

  private static Optional<String> find(List<Kind> kinds, String start) {
    return kinds.stream()
        .filter(kind -> kind.start().matcher(start).lookingAt())
        .map(Kind::message)
        .findFirst();
  }
}
