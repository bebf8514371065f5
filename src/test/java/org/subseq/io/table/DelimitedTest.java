package org.subseq.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.CsvOutput;
import org.subseq.io.Read;

class DelimitedTest {
  private static final String TABLE = "id,a,b\nr1,ACGT,GT\nr2,,\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE,
        "id;a;b\r\nr1;ACGT;GT\r\nr2;;",
        "id\ta\tb\rr1\tACGT\tGT\rr2\t\t\r",
        "\uFEFF\"id\",\"a\",\"b\"\n\"r1\",\"ACGT\",\"GT\"\n\"r2\",\"\",\"\"",
        "sep=;\nid;a;b\nr1;ACGT;GT\nr2;;\n",
        "\"sep=|\"\r\nid|a|b\nr1|ACGT|GT\nr2||\n",
        "\n,,\nid,a,b\n\nr1,ACGT,GT\n  \n,,\nr2,,\n,,\n\n",
        "id , a, b \nr1, ACGT ,GT\nr2, , \n",
        "\"id\", \"a\", \"b\"\n\"r1\", \"ACGT\" , \"GT\"\n\"r2\", \"\", \"\"\n",
        "id,a,b,,\nr1,ACGT,GT,,\nr2,,,,,\n"
      })
  void layoutDoesNotMatter(String text) {
    Read read = Read.of(text);
    assertThat(read.header().names()).containsExactly("id", "a", "b");
    assertThat(read.rows()).containsExactly("r1|ACGT|GT", "r2|?|?");
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My pairs\n",
        "Sequences\n",
        "My pairs,,\n,,\n",
        "Table 1; pairs, all of them, and more\n\n",
        "Name,J. Doe\nDate,2024-01-02\n\n",
        "# made by a tool, version 2, today, here\n",
        "Sample,Sequence data,\n"
      })
  void aTitleIsLeftOutWithAWarning(String title) {
    Read read = Read.of(title + TABLE);
    assertThat(read.header().names()).containsExactly("id", "a", "b");
    assertThat(read.rows()).containsExactly("r1|ACGT|GT", "r2|?|?");
    assertThat(read.warnings()).singleElement().asString().startsWith("Text above the column");
  }

  @Test
  void aTitleIsFoundAboveAnyNames() {
    assertThat(Read.of("Title, long\nx;y;z\n1;2;3\n").header().names())
        .containsExactly("x", "y", "z");
    assertThat(Read.of("Title\n\nsequence\nAC\n").rows()).containsExactly("AC");
    String genome = "ACGT".repeat(50_000);
    assertThat(Read.of("Title\nx,y\n" + genome + ",A\n").rows()).containsExactly(genome + "|A");
  }

  @Test
  void dataAreNotTakenForAHeader() {
    assertThat(Read.of("a,b\nsequence,name\nx,y\n").rows()).containsExactly("sequence|name", "x|y");
    assertThat(Read.of("a,b\n\nx,y\nz,w\n").rows()).containsExactly("x|y", "z|w");
    assertThat(Read.of("a,b\nx;y;z,p;q\nx;z;y,p;r\n").rows()).hasSize(2).contains("x;y;z|p;q");
    assertThat(Read.of("id\tgenes\nr1\ta,b,c\n").rows()).containsExactly("r1|a,b,c");
    assertThat(Read.of("#x,y\n#1,A\n").rows()).containsExactly("#1|A");
    assertThat(Read.of(",seq\n0,AC\n").header().names()).containsExactly("Column 1", "seq");
    assertRefusal("r1,ACGTACGT\nr2,GGTT\n").contains("should name the columns", "\"ACGTACGT\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          MKVLAAGIVG~MKVLSAG~                        ! sequence               ! MKVLAAGIVG MKVLSAG ! no column names
          HRD~DFG~                                   ! sequence               ! HRD DFG            ! no column names
          mkvlaagivg~mkvlsag~                        ! sequence               ! mkvlaagivg mkvlsag ! no column names
          A^3~A^2~                                   ! sequence               ! A^3 A^2            ! no column names
          PEPTIDES~MKVLSAG~                          ! PEPTIDES               ! MKVLSAG            !
          CDR3~CASSLG~                               ! CDR3                   ! CASSLG             !
          "id">"sequence"~"1">"a">"AC"~              ! row names/id/sequence  ! 1|a|AC             ! row names
          "id" "sequence"~"1" "a" "AC"~              ! row names/id/sequence  ! 1|a|AC             ! row names
          "x","y"~"p","a","AC"~                      ! id/x/y                 ! p|a|AC             ! row names
          sequence~p>ACGT~q>GGTT~                    ! id/sequence            ! p|ACGT q|GGTT      ! row names
          id sequence~CAT ACGT~RAT   GG~             ! id/sequence            ! CAT|ACGT RAT|GG    ! spaces
          My list~id genes~p cox1 nad2~              ! id/genes               ! p|cox1 nad2        ! spaces
          left right~AC GT~                          ! left/right             ! AC|GT              ! spaces
          gene order~a b~c d~                        ! gene order             ! a b c d            !
          id|sequence~a|AC~                          ! id/sequence            ! a|AC               !
          `# id>sequence~a>ACGT~`                    ! # id/sequence          ! a|ACGT             !
          `# by a tool~# x>y~a>ACGT~`                ! # x/y                  ! a|ACGT             ! above
          id,seq~a,AC~ID,seq~b,GT~                   ! id/seq                 ! a|AC b|GT          ! come again
          id>note>seq~a>"wild>AC~b>type">GT~         ! id/note/seq            ! a|"wild|AC b|type"|GT ! quote
          """)
  void noRowIsLostOrMerged(String text, String names, String rows, String warning) {
    Read read = Read.of(text.replace('~', '\n').replace('>', '\t'));
    assertThat(String.join("/", read.header().names())).isEqualTo(names);
    assertThat(String.join(" ", read.rows())).isEqualTo(rows);
    assertThat(read.warnings())
        .matches(said -> warning == null ? said.isEmpty() : said.toString().contains(warning));
  }

  @Test
  void whatCannotBeMendedIsNamed() {
    assertThat(Read.of("cox1 -nad2 atp8\nnad2 cox1\n").rows())
        .containsExactly("cox1 -nad2 atp8", "nad2 cox1");
    assertRefusal("p1,MKVLAAGIVG\np2,MKVLSAGIVG\n").contains("should name the columns");
    assertRefusal("p1 ACGTACGT\np2 ACGTTCGT\n").contains("should name the columns");
    assertRefusal("id,seq\na,AC\nseq,id\nGT,b\n")
        .startsWith("Line 3 of x has the column names again");
    assertThat(Read.of("id,note,seq\na,\"wild,AC\nb,type\",GT\n").warnings())
        .singleElement()
        .asString()
        .contains("looks like further rows", "line 2");
  }

  @Test
  void fastaSignsInCellsLeaveATableATable() {
    assertThat(Read.of("x,y\n>s1,AC\n>s2,GT\n").rows()).containsExactly(">s1|AC", ">s2|GT");
    assertThat(Read.of("x\n\"\n>s1\nAC\"\n").rows()).containsExactly("\n>s1\nAC");
    assertThat(Read.of("x,y\n\"A\n;\",\"\n>s\"\n").rows()).containsExactly("A\n;|\n>s");
    assertThat(Read.of("LOCUS\tseq\nb1\tAC\n").rows()).containsExactly("b1|AC");
  }

  @Test
  void oneColumnKeepsQuotedEmptyCellsAndWholeLines() {
    assertThat(Read.of("sequence\nAC\n\n\"\"\n\" \"\n").rows()).containsExactly("AC", "?", " ");
    Read genes = Read.of("genes\na,b,c\nb,c\n");
    assertThat(genes.rows()).containsExactly("a,b,c", "b,c");
    assertThat(genes.warnings()).singleElement().asString().contains("read as one cell");
  }

  @Test
  void raggedRowsNameTheirLine() {
    assertRefusal("id,a\nr1,\"A\nC\"\n\nr2,A,C\n")
        .startsWith("Line 5 of x has 3 cells, but the header names 2");
    assertRefusal("x,y\n1,A,C\n").startsWith("Line 2 of x has 3 cells");
    assertRefusal("Title\r\n\r\nid;a\r\nr1;A\r\nr2;A;C\r\n").startsWith("Line 5 of x has 3 cells");
    Read shorter = Read.of("id,a,b\nr1,A,C\nr2,A\n");
    assertThat(shorter.rows()).containsExactly("r1|A|C", "r2|A|?");
    assertThat(shorter.warnings()).singleElement().asString().endsWith("missing (line 3 of x)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,a\nr1,A\nr2,\"AC\nr3,GT\n",
        "id,a\nr1,A\nr2,\"AC",
        "id,a\nr1,A\nr2,\"AC\nr3,\"GT\"\n",
        "id,a\nr1,A\nr2,\"5\" end\"\n",
        "id, \"a\"\nr1, A\nr2, \"AC\nr3, GT\n",
        "id, \"a\"\nr1, A\nr2, \"AC\nr3, \"GT\"\n"
      })
  void anOpenQuoteNamesItsLine(String text) {
    assertRefusal(text).startsWith("Line 3 of x has a quote (\") that is not closed");
  }

  @Test
  void quotesAndReturnsInsideCellsAreText() {
    assertThat(Read.of("id\ta\nthe 5\" end\t\"A\rC\"\n\t\"G\"\n").rows())
        .containsExactly("the 5\" end|A\rC", "?|G");
  }

  @Test
  void aCellMayHoldAGenome() {
    String genome = "ACGT".repeat(5_000_000);
    assertThat(Read.of("id,a\nr1,\"" + genome + "\"\n").rows().get(0)).hasSize(20_000_003);
  }

  @Provide
  Arbitrary<List<List<String>>> tables() {
    return Arbitraries.strings()
        .withChars("AC,;\t\"'\r\n>#=- é")
        .ofMaxLength(6)
        .list()
        .ofSize(2)
        .list()
        .ofMaxSize(5);
  }

  @Property(tries = 500, seed = "1")
  void whatSubseqWritesIsReadBack(@ForAll("tables") List<List<String>> rows) {
    StringWriter text = new StringWriter();
    CsvOutput output = new CsvOutput(text, "x", CsvOutput.Reader.SPREADSHEET, false);
    output.write(List.of("key", "left", "right"));
    rows.forEach(row -> output.write(List.of("r", row.get(0), row.get(1))));
    assertThat(Read.of(text.toString()).rows())
        .isEqualTo(
            rows.stream().map(row -> "r|" + shown(row.get(0)) + "|" + shown(row.get(1))).toList());
  }

  @Test
  void onlyCellsThatNeedQuotesGetThem() {
    StringWriter text = new StringWriter();
    new CsvOutput(text, "x", CsvOutput.Reader.PROGRAM, false)
        .write(List.of("#1", "", "a b", "a,b", "a;b", "a\tb", "a\nb", "5\"", "=1"));
    assertThat(text).hasToString("#1,,a b,\"a,b\",\"a;b\",\"a\tb\",\"a\nb\",\"5\"\"\",=1\n");
  }

  private static String shown(String cell) {
    return cell.isEmpty() ? "?" : cell;
  }
}
