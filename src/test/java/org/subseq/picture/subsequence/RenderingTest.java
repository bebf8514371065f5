package org.subseq.picture.subsequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.picture.subsequence.TestScenes.colourAt;
import static org.subseq.picture.subsequence.TestScenes.elements;
import static org.subseq.picture.subsequence.TestScenes.letters;
import static org.subseq.picture.subsequence.TestScenes.mark;
import static org.subseq.picture.subsequence.TestScenes.planted;
import static org.subseq.picture.subsequence.TestScenes.range;
import static org.subseq.picture.subsequence.TestScenes.track;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.Picture;
import org.subseq.picture.UserText;
import org.subseq.sequence.Notation;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class RenderingTest {
  private static Document parse(SubsequenceScene scene) throws Exception {
    byte[] svg = new Picture(scene).svg().getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  private static SubsequenceScene named(String name) {
    SubsequenceScene.Track track = track(name, "<&>\"" + name, mark(name, 0));
    return letters(List.of(track, track), range(0, 4), range(0, 4));
  }

  @Test
  void thePngHasTheDrawingsSizeAndColours() throws Exception {
    SubsequenceScene scene = planted(new Random(1), Notation.LETTERS, 2, 100, 3);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(new Picture(scene).png()));
    List<Drawing.Box> boxes = elements(scene, Drawing.Box.class);
    Drawing.Box bar = boxes.stream().filter(box -> box.height() > 20).findFirst().orElseThrow();

    assertThat(image.getWidth()).isEqualTo(Drawing.WIDTH);
    assertThat(image.getHeight()).isEqualTo(scene.draw().height());
    for (int x = (int) bar.x(), y = (int) bar.y() + 5; x < bar.x() + bar.width(); x++) {
      assertThat(colourAt(boxes, x, y)).hasValue(image.getRGB(x, y) & 0xFFFFFF);
    }
    assertThat(IntStream.range(0, 60).map(x -> image.getRGB(x, Drawing.MARGIN + 11) & 0xFFFFFF))
        .as("the title's ink")
        .contains(Palette.INK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b>x</b>", "</text></svg>", "a&amp;b", "]]>", "\"'", "βγ遺伝子😀"})
  void markupAndOtherScriptsStayText(String name) throws Exception {
    Document svg = parse(named(name));
    NodeList all = svg.getElementsByTagName("*");
    NodeList texts = svg.getElementsByTagName("text");

    assertThat(IntStream.range(0, all.getLength()).mapToObj(at -> all.item(at).getNodeName()))
        .containsOnly("svg", "desc", "rect", "path", "text");
    assertThat(
            IntStream.range(0, texts.getLength()).mapToObj(at -> texts.item(at).getTextContent()))
        .contains(name);
    assertThat(new Picture(named(name)).png()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0x1B, 0x7F, 0x9F, 0x202E, 0xD800, 0xFFFF})
  void aHiddenCharacterBecomesVisible(int character) throws Exception {
    Document svg = parse(named("a" + (char) character + "z"));

    assertThat(svg.getDocumentElement().getTextContent())
        .contains("a\uFFFDz")
        .doesNotContain(String.valueOf((char) character));
  }

  @Test
  void aLongTextKeepsBothEndsAndWholeCharacters() {
    assertThat(UserText.shortened("abcdefghijklmnop", 10)).isEqualTo("abcdef…nop");
    for (int most = 1; most < 12; most++) {
      assertThat(UserText.visible(UserText.shortened("😀".repeat(10), most)))
          .doesNotContain("\uFFFD")
          .hasSizeLessThanOrEqualTo(most);
    }
  }
}
