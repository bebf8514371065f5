package org.subseq.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is shortened must not read as another value, or as another name. */
class ShorteningTest {
  private static List<String> numbers(String text) {
    return Arrays.stream(text.split("\\D+")).filter(part -> !part.isEmpty()).toList();
  }

  @Test
  void aNumberIsKeptOrLeftOutWhole() {
    String positions = "1..308,310..3106,3108..4769,4771..16567";
    for (int most = 1; most < positions.length(); most++) {
      String shortened = UserText.shortened(positions, most);

      assertThat(shortened).hasSizeLessThanOrEqualTo(most).contains("…");
      assertThat(numbers(positions)).containsAll(numbers(shortened));
    }
    assertThat(UserText.shortened(positions, 19)).isEqualTo("1..308,…4771..16567");
  }

  @Test
  void thousandsAndDecimalsBelongToTheirNumber() {
    assertThat(UserText.shortened("Enhancer × 1,200,000", 12)).isEqualTo("Enhancer × …");
    assertThat(UserText.shortened("Enhancer × 1,200,000", 16)).isEqualTo("Enhanc…1,200,000");
    assertThat(UserText.shortened("-1.2345678e-12", 10)).isEqualTo("…");
  }

  @Test
  void namesThatDifferInTheMiddleStayDifferentInAnyRoom() {
    List<String> names =
        IntStream.range(0, 30)
            .mapToObj(
                n ->
                    "Escherichia_coli_strain_"
                        + (990 + n)
                        + "_plasmid_"
                        + n % 2
                        + "_complete_sequence")
            .toList();
    for (int room = 40; room < 400; room += 9) {
      ShortNames labels = new ShortNames(names, Style.LABEL, room);

      assertThat(names.stream().map(labels::of)).doesNotHaveDuplicates();
      assertThat(labels.width()).isLessThanOrEqualTo(room);
    }
    assertThat(new ShortNames(names, Style.LABEL, 150).of(names.get(12))).contains("1002");
  }

  @Test
  void aKeyGivesAShortenedNameInFull() {
    String name = "Escherichia_coli_strain_1002_complete_sequence";
    ShortNames labels = new ShortNames(List.of(name, "short"), Style.LABEL, 100);
    Drawing drawing = new Drawing();
    drawing.line(labels.of(name), Style.LABEL);
    drawing.line(labels.of("short"), Style.LABEL);

    labels.spellOut(drawing);

    assertThat(drawing.elements())
        .extracting(element -> ((Drawing.Text) element).text())
        .containsExactly(labels.of(name), "short", labels.of(name) + " is " + name);
  }
}
