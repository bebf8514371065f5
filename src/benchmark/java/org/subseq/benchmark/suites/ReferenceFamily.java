package org.subseq.benchmark.suites;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.msa.FamilyAlignment;

/** A structural alignment, in which capitals mark the core columns that can be trusted. */
record ReferenceFamily(List<String> rows) {
  private static final int MOTIF_LENGTH = 6;

  /** Reads the aligned FASTA files of a folder whose names start so. */
  static List<ReferenceFamily> all(Path folder, String prefix) {
    try (Stream<Path> files = Files.list(folder)) {
      List<ReferenceFamily> families = new ArrayList<>();
      for (Path file :
          files
              .filter(each -> each.getFileName().toString().startsWith(prefix))
              .sorted()
              .toList()) {
        Stream<String> records = Stream.of(Files.readString(file).split("(?m)^>.*")).skip(1);
        families.add(
            new ReferenceFamily(records.map(lines -> lines.replaceAll("\\s", "")).toList()));
      }
      return families;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  List<int[]> members() {
    return rows.stream()
        .map(row -> row.chars().filter(Character::isLetter).map(Character::toUpperCase).toArray())
        .toList();
  }

  /**
   * Returns what someone who knows the structures would write: of the stretches of core columns,
   * the least varied two that do not overlap, each place as the class of its residues.
   */
  List<MotifPattern> twoMotifs() {
    List<Integer> starts =
        IntStream.rangeClosed(0, rows.get(0).length() - MOTIF_LENGTH)
            .filter(
                start ->
                    rows.stream()
                        .allMatch(
                            row -> row.substring(start, start + MOTIF_LENGTH).matches("[A-Z]+")))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    start ->
                        places(start).mapToDouble(place -> Math.log(place.listed().length)).sum()))
            .toList();
    Stream<Integer> second =
        starts.stream().filter(start -> Math.abs(start - starts.get(0)) >= MOTIF_LENGTH).limit(1);
    return Stream.concat(starts.stream().limit(1), second)
        .map(start -> MotifPattern.of(places(start).toArray(PatternElement[]::new)))
        .toList();
  }

  private Stream<PatternElement> places(int start) {
    return IntStream.range(start, start + MOTIF_LENGTH)
        .mapToObj(
            column ->
                PatternElement.of(rows.stream().mapToInt(row -> row.charAt(column)).toArray()));
  }

  /** Returns the share of the core's pairs of residues that share a column of an alignment. */
  double recovered(FamilyAlignment alignment) {
    Map<Integer, Integer> wanted = new HashMap<>();
    Map<List<Integer>, Integer> found = new HashMap<>();
    for (int member = 0; member < rows.size(); member++) {
      int[] columns = alignment.columns(member);
      String row = rows.get(member);
      for (int column = 0, position = 0; column < row.length(); column++) {
        if (Character.isUpperCase(row.charAt(column))) {
          wanted.merge(column, 1, Integer::sum);
          found.merge(List.of(column, columns[position]), 1, Integer::sum);
        }
        position += Character.isLetter(row.charAt(column)) ? 1 : 0;
      }
    }
    return pairs(found) / pairs(wanted);
  }

  private static double pairs(Map<?, Integer> counts) {
    return counts.values().stream().mapToDouble(count -> count * (count - 1.0)).sum();
  }
}
