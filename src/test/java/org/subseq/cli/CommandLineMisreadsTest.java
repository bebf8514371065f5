package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arguments and output files mean what the user meant by them. */
class CommandLineMisreadsTest {
  private static final String PAIR = ">a\nHRDAKP\n>b\nKPHRDA\n";
  private static final String GENES = "id,genes\na,x -hisA -ompA y\nb,y -hisA -ompA x\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "motif, -ordered, --ordered",
    "motif, -order, --ordered",
    "motif, -orderd, --ordered",
    "lcs, -ordered, --ordered",
    "lcs, -output=x.csv, --output",
    "lcs, -out, --output",
    "motif, -include, --include",
    "lcs, -help, --help"
  })
  void aLongOptionWithOneDashIsRefused(String command, String typed, String meant) {
    assertThat(Invocation.of(PAIR, command, typed, "-").refusal())
        .contains("'" + typed + "'", "Did you mean " + meant);
  }

  @Test
  void aFileMayFollowItsOptionWithoutASpace() {
    Path file = folder.resolve("out.csv");
    assertThat(Invocation.of(PAIR, "lcs", "-o" + file, "-").status()).isZero();
    assertThat(file).content().contains("HRDA");
    assertThat(Invocation.of(PAIR, "lcs", "-oout.csv", "--help").out()).contains("Usage");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--include=-hisA", "--include -hisA", "--include -ompA"})
  void aValueMayStartLikeAnOption(String option) {
    String[] arguments = ("motif --genes --strand keep - " + option).split(" ");
    assertThat(Invocation.of(GENES, arguments).column("Solution")).containsExactly("-hisA -ompA");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ordered", "-o", "--exclude=KP", "--orderd"})
  void aForgottenValueIsNotTakenFromTheNextOption(String next) {
    assertThat(Invocation.of(PAIR, "motif", "--include", next, "-").refusal())
        .contains("--include needs a value, but " + next + " follows");
  }

  @Test
  void anArgumentThatJavaCouldNotDecodeIsRefused() {
    assertThat(Invocation.of(PAIR, "motif", "--exclude", "\uFFFD\uFFFD", "-").refusal())
        .contains("locale", "LC_ALL=C.UTF-8");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedAsTheSystemDoes() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("real/deep"));
    Files.createSymbolicLink(folder.resolve("link"), deep);
    Invocation.of(PAIR, "lcs", "-", "-o", folder + "/link/../r.csv");
    assertThat(folder.resolve("real/r.csv")).exists();
    assertThat(folder.resolve("r.csv")).doesNotExist();

    Path ahead = Files.createSymbolicLink(folder.resolve("ahead"), Path.of("real/new.csv"));
    Invocation.of(PAIR, "lcs", "-", "-o", ahead.toString());
    assertThat(ahead).isSymbolicLink();
    assertThat(folder.resolve("real/new.csv")).content().contains("HRDA");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whatTheShellHasOpenedIsAddedTo() throws Exception {
    Files.writeString(folder.resolve("in.fa"), PAIR);
    shell(
        """
        echo earlier | tee log three >kept
        subseq motif --include HRD in.fa -o /dev/stdout --details /dev/fd/3 >>log 3>>three
        subseq motif --include HRD in.fa --details /dev/stdout >both
        subseq lcs in.fa -o /dev/fd/3 3<kept 2>refusal
        """);
    assertThat(folder.resolve("log")).content().startsWith("earlier\n").contains("optimal");
    assertThat(folder.resolve("three")).content().startsWith("earlier\n").contains("HRD");
    assertThat(Files.readAllLines(folder.resolve("both")))
        .satisfiesExactly(
            header -> assertThat(header).contains("Solution"),
            row -> assertThat(row).contains("optimal"),
            header -> assertThat(header).contains("Motif"),
            row -> assertThat(row).contains("HRD"));
    assertThat(folder.resolve("kept")).hasContent("earlier");
    assertThat(folder.resolve("refusal")).content().contains("read-only");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLauncherReplacesALocaleThatIsNotInstalled() throws Exception {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nlocale charmap\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    shell(
        """
        unset LC_ALL LC_CTYPE
        export JAVA_HOME=$PWD
        { LANG=C "$LAUNCHER"; LANG=xx_XX.UTF-8 "$LAUNCHER"; LANG=C.UTF-8 LC_TIME=xx_XX "$LAUNCHER"; } >seen 2>&1
        """);
    assertThat(folder.resolve("seen")).hasContent("UTF-8\nUTF-8\nUTF-8");
  }

  @Test
  void aFileForExcelNeverStartsWithABareId() {
    Path file = folder.resolve("out.csv");
    Invocation.of(PAIR, "lcs", "-", "-o", file.toString());
    assertThat(file).content().startsWith("\"ID 1\",ID 2,");
    Invocation.of(PAIR, "lcs", "-", "--bom", "-o", file.toString());
    assertThat(file).binaryContent().startsWith(0xEF, 0xBB, 0xBF, '"', 'I', 'D');
    assertThat(Invocation.of(PAIR, "lcs", "-").out()).startsWith("ID 1,");
    assertThat(Invocation.of(PAIR, "lcs", "-", "--bom").out()).startsWith("\uFEFFID 1,");
  }

  @Test
  void oneWarningCountsTheGuardedCells() {
    String aligned = ">a\n--ACGT\n>b\n-AACGT\n";
    String file = folder.resolve("out.csv").toString();
    assertThat(Invocation.of(aligned, "read", "-", "-o", file).err())
        .contains("2 cells", "--raw", "row 1 of " + file + ", column \"sequence\"")
        .hasLineCount(1);
    assertThat(Invocation.of(aligned, "read", "-", "-o", file, "--raw").err()).isEmpty();
    assertThat(Invocation.of(aligned, "read", "-").err()).isEmpty();
  }

  private void shell(String script) throws Exception {
    String function =
        "subseq() { \"$JAVA\" -XX:TieredStopAtLevel=1 org.subseq.cli.Main \"$@\"; }\n";
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", function + script);
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().put("LAUNCHER", Path.of("release/bin/subseq").toAbsolutePath().toString());
    shell.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = shell.directory(folder.toFile()).start();
    assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
  }
}
