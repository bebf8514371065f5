package org.subseq.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.reader.NamedCsvRecordHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.subseq.solver.motif.Motif;

/** The benchmark's inputs: public data sets in a folder, and seeded random sequences. */
public record Data(Path folder) {
  public static final String KINASES = "data/proteins/kinase-domains/kinase-domains.fasta";
  public static final String CHLOROPLASTS = "data/dna/chloroplasts/chloroplasts.fasta";
  public static final String RIBOSOMAL = "data/dna/bacteria-16s/bacteria-16s.fasta";
  public static final String MITOCHONDRIA = "data/dna/mito-human-orang/mito-human-orang.fasta";
  public static final String VIRUSES = "data/dna/coronaviruses/coronaviruses.fasta";

  private static final long SAMPLE_SEED = 1;

  /** A result repeats its sequence, which may be the longest that Subseq reads. */
  private static final int LONGEST_ROW = 301_000_000;

  /** Returns a file of the folder, or else the example of that name, or throws {@link Absent}. */
  public Path file(String name) {
    Path example = Path.of("examples", "data").resolve(Path.of(name).getFileName());
    for (Path file : List.of(folder.resolve(name), example)) {
      if (Files.exists(file)) {
        return file;
      }
    }
    throw new Absent(name + " (see --data)");
  }

  /** Returns the sequences of a FASTA file, in upper case. */
  public List<String> fasta(String name) {
    return Stream.of(text(name).split("(?m)^>.*"))
        .skip(1)
        .map(lines -> lines.replaceAll("\\s", "").toUpperCase(Locale.ROOT))
        .toList();
  }

  /** Returns the text of a file. */
  public String text(String name) {
    try {
      return Files.readString(file(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns a column of a CSV file. */
  public List<String> column(String name, String column) {
    return column(file(name), column);
  }

  static List<String> column(Path file, String column) {
    NamedCsvRecordHandler rows =
        NamedCsvRecordHandler.of(
            limits -> limits.maxFieldSize(LONGEST_ROW).maxRecordSize(LONGEST_ROW));
    try (CsvReader<NamedCsvRecord> table =
        CsvReader.builder().maxBufferSize(LONGEST_ROW).build(rows, file)) {
      return table.stream().map(row -> row.getField(column)).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns so many items, drawn without replacement and the same in every run. */
  public static <T> List<T> sample(List<T> items, int count) {
    List<T> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, new Random(SAMPLE_SEED));
    return shuffled.subList(0, count);
  }

  /** Returns every pair of items, each as a list of two. */
  public static <T> List<List<T>> pairs(List<T> items) {
    List<List<T>> pairs = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      for (int j = i + 1; j < items.size(); j++) {
        pairs.add(List.of(items.get(i), items.get(j)));
      }
    }
    return pairs;
  }

  public static int[] letters(String text) {
    return text.toUpperCase(Locale.ROOT).codePoints().toArray();
  }

  /** Reads motifs that are apart by spaces. */
  public static Motif[] motifs(String texts) {
    return Stream.of(texts.split(" ")).map(text -> Motif.of(letters(text))).toArray(Motif[]::new);
  }

  /** Numbers the names in texts as Subseq does: apart by spaces, without their case or strand. */
  public static List<int[]> names(List<String> texts) {
    Map<String, Integer> symbols = new HashMap<>();
    return texts.stream()
        .map(
            text ->
                Stream.of(text.toUpperCase(Locale.ROOT).split(" "))
                    .map(name -> name.replaceFirst("^[-+]", ""))
                    .mapToInt(name -> symbol(name, symbols))
                    .toArray())
        .toList();
  }

  private static int symbol(String name, Map<String, Integer> symbols) {
    return name.length() == 1
        ? name.charAt(0)
        : symbols.computeIfAbsent(name, unseen -> Character.MAX_CODE_POINT + 1 + symbols.size());
  }

  public static String randomDna(int length, long seed) {
    return random("ACGT", length, seed);
  }

  public static String random(String letters, int length, long seed) {
    StringBuilder text = new StringBuilder(length);
    // Not Random.ints, which for four letters repeats one cycle of 262,144 whatever the seed.
    Random random = new Random(seed);
    while (text.length() < length) {
      text.append(letters.charAt(random.nextInt(letters.length())));
    }
    return text.toString();
  }

  /** Returns the sequences as a FASTA file's text. */
  public static String asFasta(List<String> sequences) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sequences.size(); i++) {
      text.append(">s").append(i + 1).append('\n').append(sequences.get(i)).append('\n');
    }
    return text.toString();
  }
}
