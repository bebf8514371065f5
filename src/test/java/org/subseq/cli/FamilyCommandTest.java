package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamilyCommandTest {
  private static final String TABLE =
      """
      id,clade,sequence,motifs
      a,x,ADFGK,
      b,y,KDF,DF
      c,x,DAFGKDFGK,
      d,x,,
      e,x,dfcgk,
      f,z,,
      g,y,FDK,
      """;

  @Test
  void givesOneRowForEachGroupAndLeavesOutMissingMembers() {
    Invocation run = Invocation.of(TABLE, "family", "--group", "clade", "-");
    assertThat(run.column("clade")).containsExactly("x", "y", "z");
    assertThat(run.column("Members")).containsExactly("3", "2", "0");
    assertThat(run.column("Length")).containsExactly("4", "1", "");
    assertThat(run.column("Status")).containsExactly("optimal", "optimal", "missing");
    assertThat(run.rows().get(0)).containsEntry("Solution", "DFGK").containsEntry("Method", "beam");
    assertThat(run.err()).contains("2 rows have no sequence");
  }

  @Test
  void aResultAtTheTimeLimitIsCalledValid() {
    Invocation run =
        Invocation.of(
            "",
            "family",
            "--include=DFG",
            "--time-limit=0.05",
            "examples/data/kinase-domains.fasta");
    assertThat(run.onlyRow()).containsEntry("Status", "best found");
    assertThat(run.onlyRow().get("Solution")).contains("DFG");
    assertThat(run.err())
        .contains("The whole table got a valid result that is not proved to be the best: ")
        .doesNotContain("could not");
  }

  @Test
  void withoutAGroupColumnTheTableIsOneFamily() {
    assertThat(Invocation.of(">a\nGATTACA\n>b\nGCATGCA\n>c\nTGATCAA\n", "family", "-").onlyRow())
        .containsEntry("Members", "3")
        .containsEntry("Solution", "GATCA");
  }

  @Test
  void detailsPlaceTheSolutionAndItsMotifsInEachMember(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("members.csv");
    Invocation run =
        Invocation.of(TABLE, "family", "--group=clade", "--include=DFG", "--details=" + file, "-");
    assertThat(run.rows().get(1))
        .containsEntry("Status", "infeasible")
        .containsEntry("Note", "DFG is not a subsequence of members b and g");
    List<Map<String, String>> members = Invocation.parse(Files.readString(file));
    assertThat(members)
        .map(row -> String.join("|", row.values()))
        .containsExactly(
            "x|a|5|2..5|0.8|DFG: 2..4|true",
            "x|c|9|6..9|" + 4.0 / 9 + "|DFG: 6..8|true",
            "x|e|5|1..2,4..5|0.8|DFG: 1..2,4|false",
            "y|b|3||||",
            "y|g|3||||");
  }

  @Test
  void aMembersOwnMotifsHoldForItsGroup() {
    assertThat(
            Invocation.of(TABLE, "family", "--group=clade", "--motifs-column=motifs", "-")
                .rows()
                .get(1))
        .containsEntry("Note", "DF is not a subsequence of member g");
  }

  @Test
  void readsGeneOrders() {
    String genes = "genes\nrbcL atpB psbA matK\natpB rbcL psbA matK\nrbcL psbA atpB matK\n";
    assertThat(Invocation.of(genes, "family", "--notation=tokens", "--column=genes", "-").onlyRow())
        .containsEntry("Solution", "rbcL psbA matK");
  }
}
