package org.subseq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void nothingIsVisibleBeforeTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "earlier");
    try (OutputFiles files = new OutputFiles()) {
      files.create(file).text().append("later").flush();
      assertThat(folder.toFile().list()).containsExactly("out.csv");
      assertThat(file).hasContent("earlier");
      files.commit();
    }
    assertThat(folder.toFile().list()).containsExactly("out.csv");
    assertThat(file).hasContent("later");
  }

  @Test
  void aFullDiskForOneFileKeepsEveryEarlierFile() throws IOException {
    Path full = Path.of("/dev/full");
    assumeThat(full).exists();
    Path file = Files.writeString(folder.resolve("out.csv"), "earlier");
    try (OutputFiles files = new OutputFiles()) {
      files.create(file).text().write("later");
      files.create(full).text().write("details");
      assertThatThrownBy(files::commit).hasMessageStartingWith("Cannot write /dev/full: ");
    }
    assertThat(folder.toFile().list()).containsExactly("out.csv");
    assertThat(file).hasContent("earlier");
  }

  @Test
  void unwritablePlacesAreRefusedAtOnce() {
    try (OutputFiles files = new OutputFiles()) {
      assertThatThrownBy(() -> files.create(folder)).hasMessageEndingWith("it is a folder");
      assertThatThrownBy(() -> files.create(folder.resolve("no/out.csv")))
          .hasMessageEndingWith("there is no such file or folder");
      assertThat(files.create(folder.resolve("a"))).isNotNull();
      assertThatThrownBy(() -> files.create(folder.resolve("a")))
          .hasMessageContaining("two outputs");
    }
  }
}
