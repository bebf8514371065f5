package org.subseq.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.sequence.AlphabetTest.spelled;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SequenceTest {
  private final Random random = new Random(1);

  /** Texts with few, more than 256 and more than 65,536 distinct items. */
  private List<Sequence> samples() {
    Alphabet letters = new Alphabet(ReadingRules.of(Notation.LETTERS));
    List<Sequence> samples = new ArrayList<>();
    for (String text : List.of("", "AC-gt ÿAC", "\uFEFFACGT", "αβΓ🧬 a")) {
      samples.add(letters.read(text));
    }
    samples.add(letters.read("A^70 c^2 C^1 β^300", Notation.RUNS));
    Alphabet tokens = new Alphabet(ReadingRules.of(Notation.TOKENS));
    for (int distinct : new int[] {3, 256, 257, 65_537}) {
      samples.add(
          tokens.read(IntStream.range(0, distinct + 9).mapToObj(n -> "g" + n % distinct).toList()));
    }
    return samples;
  }

  @Test
  void aWindowIsThatPartOfAllSymbols() {
    for (Sequence sequence : samples()) {
      List<Integer> visited = new ArrayList<>();
      sequence.visit(
          0,
          sequence.length(),
          (spelling, symbol, count) -> visited.addAll(Collections.nCopies((int) count, symbol)));
      int[] all = visited.stream().mapToInt(symbol -> symbol).toArray();
      assertThat(sequence.symbols()).isEqualTo(all);
      for (int trial = 0; trial < 50; trial++) {
        int end = random.nextInt(all.length + 1);
        int start = random.nextInt(end + 1);
        assertThat(sequence.symbols(start, end)).isEqualTo(Arrays.copyOfRange(all, start, end));
      }
    }
  }

  @Test
  void aWindowOfRunsNeedsNoRoomForTheRest() {
    Sequence runs = new Alphabet(ReadingRules.of(Notation.RUNS)).read("A^1000000000000 C^5");
    assertThat(runs.symbols(999_999_999_999L, 1_000_000_000_002L)).containsExactly('A', 'C', 'C');
  }

  @Test
  void aPlainTextIsNotCopiedAndOtherSmallAlphabetsTakeAByteALetter() {
    Alphabet alphabet = new Alphabet(ReadingRules.of(Notation.LETTERS));
    String text = "ACGT".repeat(1000);
    assertThat(((Codes.Narrow) alphabet.read(text).items.codes()).codes()).isSameAs(text);
    String greek = ((Codes.Narrow) alphabet.read("αβγδ".repeat(9)).items.codes()).codes();
    assertThat(greek.chars()).hasSize(36).allMatch(code -> code < 256);
  }

  @Test
  void adoptingIsReadingAgain() {
    ReadingRules rules =
        new ReadingRules(Notation.TOKENS, false, "", List.of("cob=cytb"), List.of("orf"), true);
    List<String> names = List.of("cob", "CYTB", "-cob", "orf", "x", "-x", "nad1", "+Nad1", "-");
    Alphabet shared = new Alphabet(rules);
    for (int trial = 0; trial < 200; trial++) {
      Alphabet reading = shared.fresh();
      Alphabet adopting = shared.fresh();
      for (int input = 0; input < 2; input++) {
        List<String> order = random.ints(6, 0, names.size()).mapToObj(names::get).toList();
        assertThat(adopting.adopt(shared.read(order)).symbols())
            .isEqualTo(reading.read(order).symbols());
      }
      assertThat(adopting.remarks()).isEqualTo(reading.remarks());
    }
  }

  @Test
  void whatIsStoredReadsBackWithItsSpellingAndRuns() throws IOException {
    for (Sequence sequence : samples()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      SequenceFormat.write(sequence, new DataOutputStream(bytes));
      Sequence back =
          SequenceFormat.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
      assertThat(spelled(back)).isEqualTo(spelled(sequence));
      assertThat(back.runs().lengths()).isEqualTo(sequence.runs().lengths());
    }
  }
}
