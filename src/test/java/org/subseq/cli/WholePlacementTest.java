package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sequence that lies whole in another is placed whole, by every command. */
class WholePlacementTest {
  private static final String PAIR = ">primer\nGATTACAGGCT\n>target\nGCATCTAGATTACAGGCTTGCAT\n";

  @Test
  void inEachMemberOfAFamily(@TempDir Path folder) throws IOException {
    Path details = folder.resolve("members.csv");
    Invocation.of(PAIR + ">split\nGATTAACAGGCT\n", "family", "--details", details.toString(), "-")
        .rows();
    assertThat(Invocation.parse(Files.readString(details)))
        .extracting(row -> row.get("Positions"))
        .startsWith("1..11", "8..18");
  }

  @Test
  void onACircleAlsoAcrossItsStart() {
    for (List<String> command : List.of(List.of("lcs"), List.of("bounded", "--max-each", "9"))) {
      assertThat(circular(command, PAIR)).containsEntry("Positions 2", "8..18");
      assertThat(circular(command, ">primer\nGATTACAGGCT\n>circle\nAGGCTTGCATTACAGGCATCTAGATTAC\n"))
          .containsEntry("Positions 2", "23..28,1..5")
          .containsEntry("Cut", "23");
    }
  }

  @Test
  void inRunsWhereverASearchOfTheLettersFindsIt() {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("first,second\n");
    for (int row = 0; row < 500; row++) {
      StringBuilder text = new StringBuilder();
      while (text.length() < 30) {
        text.append((random.nextBoolean() ? "H" : "E").repeat(1 + random.nextInt(3)));
      }
      int start = random.nextInt(20);
      table
          .append(text, start, start + 1 + random.nextInt(10))
          .append(',')
          .append(text)
          .append('\n');
    }
    for (Map<String, String> row :
        Invocation.of(table.toString(), "run-length", "--first=first", "--second=second", "-")
            .rows()) {
      String place = row.get("Positions 2");
      assertThat(place).doesNotContain(",");
      int start = Integer.parseInt(place.replaceFirst("\\..*", "")) - 1;
      assertThat(row.get("second").substring(start)).startsWith(row.get("first"));
    }
  }

  private static Map<String, String> circular(List<String> command, String file) {
    return Invocation.of(file, (String.join(" ", command) + " --circular -").split(" ")).onlyRow();
  }
}
