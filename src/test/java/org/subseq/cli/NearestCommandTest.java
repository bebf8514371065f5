package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subseq.picture.view.ReportPage;

class NearestCommandTest {
  private static final String REFERENCES =
      """
      id,genus,sequence
      r1,Mus,TTGATTACATT
      r2,Bos,CCCGGCCCAACCGGA
      gone,Sus,
      r3,Rattus,GGGGATTACAGG
      """;

  @TempDir Path folder;

  @Test
  void placesReadsOnEitherStrandAndReportsTies() throws IOException {
    Invocation run = against(">a\nGATCACA\n>b\nCGGUUGGG\n", "--keep genus");
    assertThat(run.out().lines())
        .containsExactly(
            "ID 1,ID 2,genus 2,Rank,Ties,Differences,Similarity,Orientation,Start 1,End 1,Start 2,End 2,Note",
            "a,r1,Mus,1,2,1,0.8571428571428571,forward,1,7,3,9,",
            "a,r3,Rattus,1,2,1,0.8571428571428571,forward,1,7,4,10,",
            "b,r2,Bos,1,1,0,1.0,reverse,1,8,6,13,");
    assertThat(run.err()).contains("1 of 4 rows of the second table", "gone");
    assertThat(against(">a\nGATCACA\n", "--best 3").column("Rank")).containsExactly("1", "1", "3");
    assertThat(against(">b\nCGGTTGGG\n", "--strands forward").column("Differences"))
        .doesNotContain("0");
  }

  @Test
  void aShorterReferenceIsPlacedInTheQueryAsGiven() throws IOException {
    assertThat(against(">long\nCCAATGTAATCAACCCCC\n", "").onlyRow())
        .containsEntry("ID 2", "r1")
        .containsEntry("Orientation", "reverse")
        .containsEntry("Start 1", "3")
        .containsEntry("End 1", "13")
        .containsEntry("End 2", "11");
  }

  @Test
  void withinOneTableARowIsNotItsOwnPartner() {
    Invocation run =
        Invocation.of(">a\nMKVHRDLKP\n>b\nWWYFWEEQ\n>c\nMKVHRDAKP\n>d\nWYFWEE\n", "nearest", "-");
    assertThat(run.column("ID 2")).containsExactly("c", "d", "a", "b");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void rowsWithoutAPartnerAreCountedOrListed() throws IOException {
    String reads = "id,sequence\nfar,ACACACACAC\nnone,\nnear,GATTACA\n";
    Invocation run = against(reads, "--min-similarity 0.9");
    assertThat(run.column("ID 1")).containsOnly("near");
    assertThat(run.err()).contains("1 of 3 rows had no partner", "1 of 3 rows had a missing");
    Invocation listed = against(reads, "--min-similarity 0.9 --list-unmatched --keep genus");
    assertThat(listed.column("genus 2")).containsExactly("", "", "Mus", "Rattus");
    assertThat(listed.column("Note"))
        .startsWith("No partner has a similarity of at least 0.9", "The sequence is missing");
  }

  @Test
  void bothOrdersGiveTheReferencesTheirNearestToo() throws IOException {
    Invocation run = against(">a\nTTGATTACA\n>b\nCCCAACCG\n", "--both-orders");
    assertThat(run.column("ID 1")).containsExactly("a", "b", "r1", "r2", "r3");
    assertThat(run.column("ID 2")).containsExactly("r1", "r2", "a", "b", "a");
  }

  @Test
  void shufflesSayWhatTheBestOfAllReferencesGivesByChance() throws IOException {
    assertThat(against(">a\nTTGATTACATT\n", "--shuffles 9").onlyRow())
        .containsEntry("P-value", "0.1");
    assertThat(against(">a\nGG\n", "--shuffles 9").column("P-value")).containsOnly("1.0");
  }

  @Test
  void comparesNamesAndTwoColumns() {
    String genes = "id,genes\na,x y z w\nb,p q r\nc,-Z -Y -X\n";
    assertThat(
            Invocation.of(genes, "nearest", "--genes", "--both-strands", "--strand", "keep", "-")
                .rows()
                .get(0))
        .containsEntry("ID 2", "c")
        .containsEntry("Differences", "0");
    assertThat(
            Invocation.of(
                    "a,b\nkitten,sitting\n,x\n", "nearest", "--first", "a", "--second", "b", "-")
                .column("Differences"))
        .containsExactly("2", "");
  }

  @Test
  void eachRowsFigureHasJustItsDifferences() throws Exception {
    Path page = folder.resolve("page.html");
    Random random = new Random(1);
    StringBuilder reads = new StringBuilder();
    for (int read = 0; read < 60; read++) {
      reads.append(">q").append(read).append('\n');
      random.ints(3 + random.nextInt(20), 0, 5).forEach(at -> reads.append("ACGUN".charAt(at)));
      reads.append('\n');
    }
    List<String> counts =
        against(reads.toString(), "--best 3 --report " + page).column("Differences");
    List<String> drawn = new ArrayList<>();
    for (String scene : ReportPage.of(page).shelf("scenes-0").values()) {
      String columns = JsonParser.object().from(scene).getObject("data").getString("columns");
      drawn.add(Integer.toString(columns.replace("|", "").length()));
    }
    assertThat(drawn).hasSize(180).isEqualTo(counts);
  }

  @Test
  void aQueryWithoutAnOtherStrandStillHasItsRowInTheReport() throws IOException {
    Path page = folder.resolve("page.html");
    against(">odd\nCGGTTGGGE\n", "--report " + page).rows();
    assertThat(ReportPage.of(page).scenes(0)).contains("1 difference", "E at position 9");
  }

  private Invocation against(String reads, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("references.csv"), REFERENCES);
    return Invocation.of(reads, ("nearest --against " + file + " - " + options).strip().split(" "));
  }
}
