package org.subseq.benchmark.suites;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.External;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Jvm;
import org.subseq.benchmark.Launcher;
import org.subseq.benchmark.Suite;
import org.subseq.cli.Console;
import org.subseq.cli.Main;

/**
 * The Motif Finder against EMBOSS fuzznuc, on both strands of one record of 100 Mb, and fuzzpro.
 */
public final class FindBenchmark implements Suite {
  private static final int LINE = 60;
  private static final int LINES = 100_000_000 / LINE;
  private static final int LINES_PER_SEED = 10_000;

  /** A comma outside a pattern's count. */
  private static final String BETWEEN_CELLS = ",(?!\\d+\\))";

  /** None reads the same on both strands, which fuzznuc would list twice. */
  private record Query(String name, String pattern, int mismatches) {}

  @Override
  public void declare(Bench bench) {
    for (Query query :
        List.of(
            new Query("A site of 8 bases", "GAATTCGG", 0),
            new Query("A degenerate primer with 2 mismatches", "GTGYCAGCMGCCGCGGTAA", 2),
            new Query("A promoter with a variable gap", "TTGACAN(15,19)TATAAT", 0))) {
      bench.row(query.name + ": fuzznuc / find, warm", () -> against(bench, query, false));
      bench.row(
          query.name + ": fuzznuc / find, with Java's start and a heap of 256 MB",
          () -> against(bench, query, true));
    }
    bench.row(
        "All PROSITE patterns in 38 kinase domains: fuzzpro / find, warm",
        () -> againstFuzzpro(bench));
  }

  private static Figure againstFuzzpro(Bench bench) {
    List<String> patterns = PatternsBenchmark.prosite(bench);
    String kinases = bench.data().file(Data.KINASES).toString();
    Timed<List<String>> own =
        warm(
            bench,
            List.of("find", "--include", String.join("\n", patterns), "--threads", "1", kinases));
    try {
      Path file = Files.createTempFile("prosite", ".pat");
      try {
        Files.write(file, patterns.stream().map(pattern -> ">p\n" + pattern).toList());
        List<String> fuzzpro = new ArrayList<>(List.of("fuzzpro", "-sequence", kinases));
        fuzzpro.addAll(List.of("-pattern", "@" + file, "-auto", "-stdout", "-rformat", "excel"));
        Timed<List<String>> peer = External.run(bench, fuzzpro);
        List<String> sites = places(own.result(), BETWEEN_CELLS, 2);
        Bench.agree(places(peer.result(), "\t", 1), sites);
        return Figure.of(
            Figure.ratio(peer.seconds(), own.seconds()) + "; the same " + sites.size() + " sites");
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Figure against(Bench bench, Query query, boolean cold) {
    try {
      Path genome = Files.createTempFile("genome", ".fasta");
      try {
        write(genome);
        Timed<List<String>> own = find(bench, query, genome, cold);
        List<String> fuzznuc = new ArrayList<>(List.of("fuzznuc", "-sequence", genome.toString()));
        fuzznuc.addAll(List.of("-pattern", query.pattern, "-pmismatch", "" + query.mismatches));
        fuzznuc.addAll(List.of("-complement", "-auto", "-stdout", "-rformat", "excel"));
        Timed<List<String>> peer = External.run(bench, fuzznuc);
        Bench.agree(places(peer.result(), "\t", 1), places(own.result(), BETWEEN_CELLS, 2));
        return Figure.atLeast(3, peer.seconds(), own.seconds());
      } finally {
        Files.delete(genome);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Timed<List<String>> find(Bench bench, Query query, Path genome, boolean cold) {
    List<String> arguments = new ArrayList<>(List.of("find", "--iupac", "--both-strands"));
    arguments.addAll(List.of("--include", query.pattern, "--mismatches", "" + query.mismatches));
    arguments.addAll(List.of("--threads", "1", genome.toString()));
    if (cold) {
      List<String> command = Launcher.command(Jvm.thisBuild(), List.of("-Xmx256m", "-XX:+UseG1GC"));
      command.addAll(arguments);
      return External.run(bench, command);
    }
    return warm(bench, arguments);
  }

  private static Timed<List<String>> warm(Bench bench, List<String> arguments) {
    bench.endComparison("it times a peer");
    return bench.warmWithThreads(
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          PrintWriter quiet = new PrintWriter(Writer.nullWriter());
          Console console = new Console(InputStream.nullInputStream(), out, quiet, false);
          Bench.agree(0, Main.run(console, arguments.toArray(String[]::new)));
          return out.toString(StandardCharsets.UTF_8).lines().toList();
        });
  }

  /** Returns the start and end of each hit below a header, sorted. */
  private static List<String> places(List<String> lines, String separator, int startColumn) {
    return lines.stream()
        .skip(1)
        .filter(line -> !line.startsWith("SeqName"))
        .map(line -> line.split(separator, -1))
        .map(cells -> cells[startColumn] + ".." + cells[startColumn + 1])
        .sorted()
        .toList();
  }

  private static void write(Path genome) throws IOException {
    try (Writer text = Files.newBufferedWriter(genome)) {
      text.write(">random\n");
      for (int line = 0; line < LINES; line += LINES_PER_SEED) {
        String bases = Data.randomDna(LINE * Math.min(LINES_PER_SEED, LINES - line), line);
        for (int at = 0; at < bases.length(); at += LINE) {
          text.append(bases, at, at + LINE).append('\n');
        }
      }
    }
  }
}
