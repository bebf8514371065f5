package org.subseq.picture.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.cli.Invocation;
import org.subseq.picture.Scene;
import org.subseq.picture.tandem.LocusMapScene;

class ReportTest {
  private static final String PAIR = ">one\nGGHRDLLDFGA\n>two\nGHRDKLDFGAA\n";

  @TempDir Path folder;

  private Invocation run(String input, String command) {
    Stream<String> report = Stream.of("--report", folder.resolve("r.html").toString(), "-");
    return Invocation.of(
        input, Stream.concat(Stream.of(command.split(" ")), report).toArray(String[]::new));
  }

  private ReportPage page(String input, String command) throws IOException {
    run(input, command).rows();
    return ReportPage.of(folder.resolve("r.html"));
  }

  @ParameterizedTest
  @CsvSource({
    "lcs, 1, one and two",
    "lcs --length-only, 1, Optimal solution",
    "motif --include HRD --include DFG, 1, DFG",
    "motif --include WW, 1, No solution exists",
    "run-length --include HRD, 1, HRD",
    "family --include HRD, 1, HRD",
    "bounded --max-each 2, 1, Optimal solution",
    "repetition-free, 1, Optimal solution",
    "repeats, 2, (L)^2",
    "power --copies 2, 2, Row 2 (two)",
    "letter-repeats, 2, (G)^2",
  })
  void everyProblemHasPicturesAndTheSameTableAsWithout(String command, int pictures, String drawn)
      throws IOException {
    ReportPage page = page(PAIR, command);

    assertThat(page.shelf("scenes-0")).hasSize(pictures);
    assertThat(page.scenes(0)).contains(drawn);
    assertThat(run(PAIR, command).out())
        .isEqualTo(Invocation.of(PAIR, (command + " -").split(" ")).out());
  }

  @Test
  void itGivesTheSettingsStatusesWarningsAndDetails() throws IOException {
    ReportPage page =
        page(
            "Status,a,b\nnew,AHRDC,HRDC\nnew,,HRD\nold,CC,CC\n",
            "motif --first a --second b --include HRD --include C --match-case");

    assertThat(page.html())
        .contains("<th>--include</th><td>HRD, C</td>", "<th>--match-case</th><td>on</td>");
    assertThat(page.table(0).getObject("statuses"))
        .isEqualTo(Map.of("optimal", 1, "missing", 1, "infeasible", 1));
    assertThat(page.overview().getArray("warnings").getString(0))
        .startsWith("1 of 3 rows had a missing or invalid value");
    assertThat(page.table(1).getString("name")).isEqualTo("details");
    assertThat(page.shelf("scenes-0")).hasSize(2);
    assertThat(page.shelf("rows-1").get(0L))
        .as("a motif's place shows its pair")
        .contains("\"figure\":[0,0]");
  }

  @Test
  void warningsFromReadingAreOnThePage() throws IOException {
    assertThat(page(">empty\n" + PAIR, "lcs").overview().getArray("warnings").toString())
        .contains("has no sequence");
  }

  @Test
  void aPercentSignInTheHelpIsSingle() throws IOException {
    assertThat(page(PAIR, "repeats").html()).contains("% coverage").doesNotContain("%% coverage");
  }

  @Test
  void everyRowIsListedWithItsFigureAndTheBestComeFirst() throws IOException {
    ReportPage page =
        page("a,b\n" + "ACGT,AGT\n".repeat(4999) + "ACGT,ACGT\n", "lcs --first a --second b");

    assertThat(page.table(0).getInt("listed")).isEqualTo(5000);
    assertThat(page.shelf("rows-0")).hasSize(10);
    assertThat(page.shelf("scenes-0")).hasSize(5000);
    assertThat(
            page.table(0).getArray("best").stream().map(row -> ((JsonObject) row).getInt("number")))
        .hasSize(50)
        .startsWith(4999, 0, 1);
  }

  @Test
  void aSequenceOfManyPairsIsStoredOnce() throws IOException {
    String input =
        IntStream.range(0, 6)
            .mapToObj(at -> ">" + at + "\n" + "AC".repeat(99 + at) + "\n")
            .collect(Collectors.joining());

    assertThat(page(input, "lcs").shelf("sequences")).hasSize(6);
  }

  @Test
  void aFullPageKeepsTheFiguresOfItsBestRows() throws IOException {
    Report report = new Report("", "", List.of(), 20_000);
    Results results = report.results();
    results.start(0, "results", List.of(new Heading("Score", "Score", Heading.Type.INTEGER)));
    for (int row = 0; row < 20_000; row++) {
      Scene scene = new LocusMapScene("row " + row, 10, List.of(), "");
      results.add(0, "", List.of("" + row), Optional.of(results.figure(0, "", () -> scene)));
    }
    StringWriter html = new StringWriter();
    report.write(List.of(), html);
    ReportPage page = new ReportPage(html.toString());

    assertThat(page.table(0).getInt("rows")).isEqualTo(20_000);
    assertThat(page.table(0).getInt("listed"))
        .isLessThan(20_000)
        .isEqualTo(500 * page.shelf("rows-0").size());
    assertThat(page.shelf("scenes-0"))
        .containsKeys(0L, 19_950L, 19_999L)
        .doesNotContainKey(19_949L);
  }

  @Test
  void aWideTableKeepsItsResultsAndItsLongCellsWhole() throws IOException {
    String names =
        IntStream.range(0, 500).mapToObj(at -> "c" + at).collect(Collectors.joining(","));
    String row = ("ACGT".repeat(1000) + ",").repeat(499) + "A";
    ReportPage page = page(names + "\n" + row + "\n", "lcs --first c0 --second c1");

    assertThat(page.table(0).getInt("allColumns")).isEqualTo(509);
    assertThat(page.table(0).getArray("columns")).hasSize(60).asString().contains("Length");
    assertThat(page.shelf("values-0").get(0L)).contains("ACGT".repeat(1000));
  }

  @Test
  void anEmptyTableHasAPage() throws IOException {
    assertThat(page("a,b\n", "lcs --first a --second b").table(0)).containsEntry("rows", 0);
  }

  @Test
  void aFailedRunKeepsTheEarlierPage() throws IOException {
    Path earlier = Files.writeString(folder.resolve("r.html"), "earlier");

    assertThat(run("a,b\nAC,AC\nAC,AC,AC,AC\n", "lcs --first a --second b").status()).isEqualTo(2);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("r.html");
  }

  @Test
  void anUnwritablePageIsRefusedBeforeAnyWork() {
    Invocation run = Invocation.of(PAIR, "lcs", "--report", folder.toString(), "-");

    assertThat(run.refusal()).contains("it is a folder");
    assertThat(run.out()).isEmpty();
  }
}
