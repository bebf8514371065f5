package org.subseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.picture.view.ReportPage;

class TreeCommandTest {
  private static final String APES =
      "ID 1,ID 2,Similarity\nhuman,chimp,0.98\nhuman,mouse,0.8\nchimp,mouse,0.8\n";
  private static final String TREE = "(mouse:0.1,(human:0.01,chimp:0.01):0.09);\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"nj", "upgma"})
  void givesTheTreeItsClustersAndTheMatrix(String method) throws IOException {
    Path matrix = folder.resolve("matrix.csv");
    assertThat(run(APES, "--method " + method + " --newick -").out()).isEqualTo(TREE);
    Invocation run = run(APES, "--method " + method + " --cut 0.98 --matrix " + matrix);
    assertThat(run.out().lines())
        .containsExactly(
            "ID,Cluster,Cluster size,Representative",
            "mouse,1,1,mouse",
            "human,2,2,human",
            "chimp,2,2,human");
    assertThat(Files.readString(matrix)).contains(",mouse,human,chimp", "human,0.8,1.0,0.98");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,dist/x,y,2/x,z,20/y,z,20                        | --cut 5
          a,b,pident/x,y,98%/x,z,80%/y,z,80%                  | --cut 95
          a;b;Identity/x;y;98,0/x;z;80,0/y;z;80,0             | --cut 95
          a,b,v/x,x,0/x,y,2/x,z,20/y,z,20                     | --cut 5
          a,b,v/x,y,1/y,x,3/x,z,20/y,z,20                     | --cut 5 --values-are distance
          Similarity,p,q,Rearrangements/0,x,y,2/1,x,z,20/1,y,z,20 | --cut 5 --first p --second q
          0,1,2/x,y,2/x,z,20/y,z,20                           | --cut 5 --value 2 --values-are distance
          a,b,Distance/x,y,2/x,z,20/y,z,NA                    | --cut 5 --missing 20
          """)
  void knowsASimilarityFromADistance(String table, String options) {
    String input = table.replace('/', '\n') + "\n";
    assertThat(run(input, options + " --newick -").out()).isEqualTo("(z:10,(x:1,y:1):9);\n");
    assertThat(run(input, options).column("Cluster")).containsExactly("1", "2", "2");
  }

  @Test
  void aScoreIsCountedDownFromItsHighestWithAWarning() {
    Invocation run = run("a,b,Score\nx,y,250\nx,z,-10\ny,z,-10\n", "--cut 100");
    assertThat(run.column("Cluster")).containsExactly("1", "2", "2");
    assertThat(run.err()).contains("counted down from its highest value");
  }

  @Test
  void takesWhatAComparisonWritesAndLeavesOutAMissingSequence() {
    String pairs =
        Invocation.of("id,sequence\na,ACGTAC\nb,\nc,ACGTAG\nd,TTTTTT\n", "lcs", "-").out();
    Invocation run = run(pairs, "--cut 0.8");
    assertThat(run.column("ID")).containsExactly("d", "a", "c", "b");
    assertThat(run.column("Cluster")).containsExactly("1", "2", "2", "");
    assertThat(run.err()).contains("none of their pairs has a value: b");
  }

  @Test
  void namesAreQuotedAsNewickDemands() {
    String table = "a,b,Distance\nE_coli,\"5' (x:y), [z];\",2\n";
    assertThat(run(table, "--newick -").out()).isEqualTo("('E_coli':1,'5'' (x:y), [z];':1);\n");
  }

  @Test
  void biopythonReadsTheSameNamesAndLengths() throws Exception {
    assumeTrue(python("import Bio").waitFor() == 0, "Biopython is not installed");
    List<String> names =
        List.of("a b", "E_coli", "x:y", "(p)", "a,b;", "[note]", "\"é漢\"", "end\\", "1e5");
    StringBuilder table = new StringBuilder("a,b,Distance\n");
    for (int one = 0; one < names.size(); one++) {
      for (int other = 0; other < one; other++) {
        table.append(
            quoted(names.get(one))
                + ","
                + quoted(names.get(other))
                + ","
                + (one + other + 2) / 4.0
                + "\n");
      }
    }
    Path file = folder.resolve("odd.nwk");
    run(table.toString(), "--newick " + file).rows();
    String script =
        """
        import sys; from Bio import Phylo
        tree = Phylo.read(sys.argv[1], 'newick')
        for leaf in tree.get_terminals(): print(leaf.name, round(tree.distance(leaf, '1e5'), 9))
        """;
    assertThat(
            new String(python(script, file.toString()).getInputStream().readAllBytes(), UTF_8)
                .lines())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 9)
                .mapToObj(
                    leaf -> names.get(leaf) + " " + (leaf == 8 ? "0" : "" + (leaf + 10) / 4.0))
                .toList());
  }

  @Test
  void writesPicturesAndAReport() throws IOException {
    Path svg = folder.resolve("tree.svg");
    Path png = folder.resolve("heat.png");
    Path page = folder.resolve("tree.html");
    run(
            APES.replace("mouse", "<b>"),
            "--picture " + svg + " --heat-map " + png + " --report " + page)
        .rows();
    assertThat(Files.readString(svg)).contains("&lt;b&gt;").doesNotContain("<b>");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1800);
    assertThat(ReportPage.of(page).scenes(1)).contains("Tree of 3 sequences");
  }

  @Test
  void anEmptyTableGivesAnEmptyTable() {
    assertThat(run("ID 1,ID 2,Similarity\n", "--cut 0.5").rows()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,Distance/x,y,1/y,z,1/z,w,/x,w,1 | --cut 1          | 3 of 6 pairs have no "Distance": x with z; y with w; z with w
          a,b,Distance/x,y,1/x,y,2            | --cut 1          | pair of x and y a second, different value
          a,b,Distance/x,y,-1                 | --cut 1          | cannot be negative, but row 1 has -1
          a,b,Distance/x,y,far                | --cut 1          | Row 1 of standard input has "far"
          a,b,Distance/x,y,"1,234"            | --cut 1          | thousands or a fraction
          a,b,Distance/x,,1                   | --cut 1          | no name in the column "b"
          a,b,Distance/x,y,                   | --cut 1          | No pair of two sequences has a value
          a,b,v/x,y,1                         | --cut 1          | --values-are
          a,b,Similarity/x,y,0.5              | --cut 97         | at most 1, not 97
          a,b,Similarity/x,y,0.5              | --cut NaN        | must be a number
          a,b,Similarity/x,y,0.5              | --value a        | three different columns
          a,b,Similarity/x,y,0.5              | --picture a.pdf  | .svg or .png
          x,y,0.1/x,z,0.3/y,z,0.2             | --missing 1      | named "0.1", so its first pair
          x,y,97.5,1e-50/x,z,80,1e-50         | --cut 1          | named "97.5", so its first pair
          >x/ACGT                             | --cut 1          | needs a table of pairs
          """)
  void saysWhatIsWrong(String table, String options, String message) {
    assertThat(run(table.replace('/', '\n') + "\n", options).refusal()).contains(message);
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** Starts the system's Python, for which the system's Biopython is installed. */
  private static Process python(String... script) throws IOException {
    Path python = Path.of("/usr/bin/python3");
    assumeTrue(Files.isExecutable(python), "Python is not installed");
    return new ProcessBuilder(
            Stream.concat(Stream.of(python.toString(), "-X", "utf8", "-c"), Stream.of(script))
                .toList())
        .start();
  }

  private static Invocation run(String input, String options) {
    return Invocation.of(input, ("tree " + options + " -").split(" "));
  }
}
