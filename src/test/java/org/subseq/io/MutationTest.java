package org.subseq.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileLimits;

/** Every format, saved in other ways and damaged at random. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int TRIALS = Integer.getInteger("subseq.mutations", 300);
  private static final String MARKS = "\n\n\t >@+#/;,\"'[]()=.-09Ax^";
  private static final List<Content> CONTENTS =
      List.of(Content.LETTERS, Content.GENES, new Content(false, List.of("abcA"), true));

  @ParameterizedTest
  @EnumSource
  void aFileSavedAgainGivesTheSameRows(Sample sample) {
    Read clean = Read.of(sample.text);
    assertThat(clean.column("id")).map(id -> id.replace(".1", "")).isEqualTo(Sample.IDS);
    assertThat(clean.warnings()).isEmpty();
    String text = sample.text;
    for (String again :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            text.replace("\n", "  \n"),
            text.replace("\n", "\n\n"),
            text.stripTrailing(),
            text.replace("   ", "\u00a0\u00a0\u00a0"),
            "\uFEFF\n" + text + "\n\n",
            "Toy data\nExported 2020-01-01\n\n" + text)) {
      assertThat(Read.of(again).rows()).as(again).isEqualTo(clean.rows());
    }
    assertThat(Read.of(text.getBytes(UTF_16)).rows()).isEqualTo(clean.rows());
    assertThat(Read.of(Read.gzip(text)).rows()).isEqualTo(clean.rows());
    for (String again : List.of(text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT))) {
      assertThat(Read.of(again).rows().toString()).isEqualToIgnoringCase(clean.rows().toString());
    }
  }

  /** Any other exception than a refusal fails the test. */
  @ParameterizedTest
  @EnumSource
  void noRecordThatIsLeftInTheFileIsLostInSilence(Sample sample) {
    Random random = new Random(sample.name().hashCode());
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = mutated(sample.text, random);
      long left = Sample.IDS.stream().filter(id -> isOutsideComments(id, text)).count();
      read(text, Content.LETTERS)
          .filter(read -> read.warnings().isEmpty() && read.header().find("sequence").isPresent())
          .ifPresent(
              read -> assertThat(read.rows()).as(text).hasSizeGreaterThanOrEqualTo((int) left));
      String worse = mutated(mutated(text, random), random);
      read(worse, CONTENTS.get(trial % CONTENTS.size()));
    }
  }

  private static boolean isOutsideComments(String id, String text) {
    return Pattern.compile("(?m)^(?!#|track )[^\\n]*?" + id).matcher(text).find();
  }

  private static Optional<Read> read(String text, Content content) {
    try {
      return Optional.of(
          Read.of(new ByteArrayInputStream(text.getBytes(UTF_8)), content, FileLimits.STANDARD));
    } catch (BadInput refusal) {
      assertThat(refusal.getMessage()).matches("(?s)(Line \\d+ of x|Cannot read x:) .+");
      return Optional.empty();
    } catch (RuntimeException crash) {
      throw new AssertionError(text, crash);
    }
  }

  private static String mutated(String text, Random random) {
    if (text.isEmpty()) {
      return text;
    }
    // Much of a file's structure lies at the starts and ends of its lines.
    int any = random.nextInt(text.length());
    int at =
        random.nextBoolean()
            ? any
            : Math.max(0, text.lastIndexOf('\n', any) + random.nextInt(2)) % text.length();
    String mark = String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(7)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(line, lines.get(line));
      case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 3 -> lines = List.of(text.substring(0, at));
      case 4 -> lines = List.of(text.substring(0, at) + text.substring(at + 1));
      case 5 -> lines = List.of(text.substring(0, at) + mark + text.substring(at));
      default -> lines = List.of(text.substring(0, at) + mark + text.substring(at + 1));
    }
    return String.join("\n", lines);
  }
}
