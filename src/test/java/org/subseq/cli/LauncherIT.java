package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's archive of classes never shows in a command's output. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String PAIR = ">a\nGATTACA\n>b\nGCATGCA\n";

  @TempDir Path scratch;
  private Path folder;

  @BeforeEach
  void install() throws IOException {
    folder = Files.createDirectory(scratch.resolve("with space"));
    Files.copy(Path.of("release/bin/subseq"), folder.resolve("subseq"));
    Files.copy(Path.of(System.getProperty("subseq.jar")), folder.resolve("subseq.jar"));
    Files.writeString(folder.resolve("pair.fasta"), PAIR);
  }

  @Test
  void anArchiveIsMadeOnceAndIgnoredIfItDoesNotFit() throws Exception {
    String table = Invocation.of(PAIR, "lcs", "-").out();
    assertThat(lcs("-Xmx64m")).isEqualTo(table);
    Path archive = archives().get(0);
    FileTime made = Files.getLastModifiedTime(archive);
    assertThat(archive).isNotEmptyFile();
    // So large a heap has wider references than the archive.
    assertThat(lcs("-Xmx40g -Xms16m")).isEqualTo(table);
    assertThat(Files.getLastModifiedTime(archive)).isEqualTo(made);

    Path damaged = Files.writeString(scratch.resolve("damaged"), "no archive");
    Files.move(damaged, archive, StandardCopyOption.REPLACE_EXISTING);
    assertThat(lcs("")).isEqualTo(table);
    assertThat(archives()).containsExactly(archive);
  }

  @Test
  void aUsersOwnTuningIsLeftAlone() throws Exception {
    assertThat(lcs("-XX:+UseSerialGC -Xlog:gc")).contains("Using Serial", ",optimal,");
    assertThat(archives()).isEmpty();
  }

  private List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().contains(".jsa")).toList();
    }
  }

  private String lcs(String options) throws Exception {
    Path out = scratch.resolve("out");
    ProcessBuilder shell = new ProcessBuilder("sh", "subseq", "lcs", "pair.fasta");
    List.of("SUBSEQ_JAR", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(shell.environment()::remove);
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("JAVA_TOOL_OPTIONS", options);
    shell.directory(folder.toFile()).redirectOutput(out.toFile());
    assertThat(shell.redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor()).isZero();
    return Files.readString(out);
  }
}
