package org.subseq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Read;

/** Tries the jar that users get, whose libraries are renamed and cut down. */
class PackagedJarIT {
  private static final String JAR = System.getProperty("subseq.jar");
  private static final int JAVA_17 = 61;

  @Test
  void everyClassIsUnderOurNameAndRunsOnJava17() throws IOException {
    try (JarFile jar = new JarFile(JAR)) {
      assertThat(jar.getEntry("org/subseq/embedded/picocli/CommandLine.class")).isNotNull();
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          assertThat(entry.getName()).startsWith("org/subseq/");
          try (DataInputStream bytes = new DataInputStream(jar.getInputStream(entry))) {
            bytes.skipNBytes(6);
            assertThat(bytes.readUnsignedShort()).as(entry.getName()).isLessThanOrEqualTo(JAVA_17);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz"})
  void theJarAloneReadsAPackedTable(String kind) throws Exception {
    byte[] table = Read.pack(kind, "\uFEFFid;a;b\nr,1;GATTACA;GCATGCA\n");
    assertThat(run(table, "--first=a", "--second=b")).contains("\"r,1\"", ",GATCA,5,5,optimal,");
  }

  @Test
  void theJarAloneReadsAWorkbook() throws Exception {
    Path book = Path.of("src/test/resources/org/subseq/io/storage/pairs.xlsx");
    assertThat(run(Files.readAllBytes(book), "--column=sequence", "--id=id"))
        .contains(",GATCA,5,5,optimal,");
  }

  private static String run(byte[] file, String first, String second) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process command =
        new ProcessBuilder(java, "-jar", JAR, "lcs", first, second, "-")
            .redirectErrorStream(true)
            .start();
    try (OutputStream input = command.getOutputStream()) {
      input.write(file);
    }
    String output = new String(command.getInputStream().readAllBytes(), UTF_8);
    assertThat(command.waitFor()).as(output).isZero();
    return output;
  }
}
