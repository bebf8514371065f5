package org.subseq.benchmark.suites;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.RecordResult;
import org.subseq.solver.Solution;
import org.subseq.solver.motif.MotifConstraints;

/** The family solver, on all cores, against the records for the 60 instances of Shyu and Tsai. */
final class ManySequencesRecords {
  private static final String FOLDER = "benchmarks/many-sequences/";
  private static final int SECONDS = 60;
  private static final int TO_REACH = 55;
  private static final int TO_BEAT = 10;

  private ManySequencesRecords() {}

  static void declare(Bench bench) {
    bench.longRow(
        "60 instances of Shyu and Tsai against the records of 2021, 60 s each", () -> all(bench));
  }

  private static Figure all(Bench bench) {
    Map<String, List<int[]>> instances = read(bench.data().file(FOLDER + "aco.tar.xz"));
    List<String> names = bench.data().column(FOLDER + "records.csv", "instance");
    List<String> records = bench.data().column(FOLDER + "records.csv", "record");
    List<RecordResult> results = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      List<int[]> members = instances.get(names.get(k));
      Solution solution =
          bench.onAllCores(
              SECONDS, budget -> FamilyBenchmark.solve(members, MotifConstraints.NONE, budget));
      String word = FamilyBenchmark.word(solution, members);
      long record = Long.parseLong(records.get(k));
      results.add(
          bench.keep(new RecordResult("many-sequences", names.get(k), record, "", solution, word)));
    }
    return RecordResult.summary(results, TO_REACH, TO_BEAT);
  }

  /** After a first line, each line of an instance has a member's length and its letters. */
  private static Map<String, List<int[]>> read(Path archive) {
    Map<String, List<int[]>> instances = new HashMap<>();
    try (TarArchiveInputStream files =
        new TarArchiveInputStream(new XZCompressorInputStream(Files.newInputStream(archive)))) {
      for (TarArchiveEntry file = files.getNextEntry(); file != null; file = files.getNextEntry()) {
        instances.put(
            Path.of(file.getName()).getFileName().toString(),
            new String(files.readAllBytes(), StandardCharsets.US_ASCII)
                .lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.replaceFirst("^\\d+", "").strip().codePoints().toArray())
                .toList());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return instances;
  }
}
