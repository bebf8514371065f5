package org.subseq.benchmark.suites;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifFinder;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternMatch;
import org.subseq.solver.motif.PatternPlace;

/** Patterns against plain motifs, and against {@code java.util.regex}. */
public final class PatternsBenchmark implements Suite {
  private static final String PROSITE = "data/patterns/prosite-patterns.txt";
  private static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";
  private static final int PAIRS_PER_PATTERN = 2;
  private static final int COPIES = 10;

  /** Two proteins with one included pattern. */
  @SuppressWarnings("ArrayRecordComponent") // Only carries two arrays to a solver.
  private record Task(int[] first, int[] second, PatternConstraints constraints) {
    Solution solve() {
      return MotifLcs.solve(first, second, constraints, MotifLcs.Method.AUTO, Budget.unlimited());
    }
  }

  @Override
  public void declare(Bench bench) {
    for (String pattern : List.of("C-x(2,4)-C-{P}", "H-R-D-x(2,4)-N")) {
      bench.row(
          "`" + pattern + "` in 703 pairs of kinases: pattern / plain motif",
          () ->
              overPlain(bench, kinases(bench).stream().map(pair -> task(pair, pattern)).toList()));
    }
    bench.row(
        "Each PROSITE pattern with a variable gap in two random pairs of kinases: pattern / plain motif",
        () -> overPlain(bench, variableGaps(bench)));
    bench.row(
        "All PROSITE patterns in random proteins with planted sites: java.util.regex / finder",
        () -> againstRegex(bench));
  }

  private static List<List<String>> kinases(Bench bench) {
    return Data.pairs(bench.data().fasta(Data.KINASES));
  }

  private static Task task(List<String> pair, String pattern) {
    return new Task(
        Data.letters(pair.get(0)),
        Data.letters(pair.get(1)),
        PatternConstraints.NONE.include(MotifPattern.parse(pattern)));
  }

  static List<String> prosite(Bench bench) {
    try {
      return Files.readAllLines(bench.data().file(PROSITE));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<Task> variableGaps(Bench bench) {
    List<List<String>> pairs = kinases(bench);
    Random random = new Random(1);
    List<Task> tasks = new ArrayList<>();
    for (String pattern : prosite(bench)) {
      for (int k = 0; k < PAIRS_PER_PATTERN && pattern.contains(","); k++) {
        tasks.add(task(pairs.get(random.nextInt(pairs.size())), pattern));
      }
    }
    return tasks;
  }

  /**
   * The plain motif is the pattern as the optimum spells it, so both have the same answer. Most
   * other spellings would be ruled out at once. A pair without a solution has none, and is left
   * out.
   */
  private static Figure overPlain(Bench bench, List<Task> tasks) {
    List<Task> patterns = new ArrayList<>();
    List<Task> plain = new ArrayList<>();
    for (Task task : tasks) {
      Solution solution = task.solve();
      if (solution.length().isPresent()) {
        PatternPlace place =
            PatternPlace.find(task.first, solution.positions(), task.constraints).get(0);
        Motif spelled = Motif.of(place.inSequences().get(0).select(task.first));
        patterns.add(task);
        plain.add(
            new Task(
                task.first,
                task.second,
                PatternConstraints.NONE.include(MotifPattern.of(spelled))));
      }
    }
    Timed<Long> withGap = bench.warm(() -> totalLength(patterns));
    Timed<Long> without = bench.warm(() -> totalLength(plain));
    Bench.agree(withGap.result(), without.result());
    return Figure.atMost(5, withGap.seconds(), without.seconds());
  }

  private static long totalLength(List<Task> tasks) {
    return tasks.stream().mapToLong(task -> task.solve().length().orElseThrow()).sum();
  }

  private static Figure againstRegex(Bench bench) {
    List<String> patterns = prosite(bench);
    Random random = new Random(1);
    List<String> texts = patterns.stream().map(pattern -> withSites(pattern, random)).toList();
    Timed<List<List<Long>>> own =
        bench.warm(
            () ->
                IntStream.range(0, texts.size())
                    .mapToObj(k -> starts(MotifPattern.parse(patterns.get(k)), texts.get(k)))
                    .toList());
    Timed<List<List<Long>>> peer =
        bench.warmPeer(
            () ->
                IntStream.range(0, texts.size())
                    .mapToObj(k -> starts(regex(patterns.get(k)), texts.get(k)))
                    .toList());
    Bench.agree(own.result(), peer.result());
    long sites = own.result().stream().mapToLong(List::size).sum();
    return Figure.of(
        Figure.ratio(peer.seconds(), own.seconds())
            + "; the same "
            + sites
            + " sites of "
            + patterns.size()
            + " patterns");
  }

  /** Returns random residues around spellings of a pattern, half of them with one changed. */
  private static String withSites(String pattern, Random random) {
    StringBuilder text = new StringBuilder();
    for (int copy = 0; copy < COPIES; copy++) {
      text.append(Data.random(AMINO_ACIDS, 500, random.nextLong()));
      int start = text.length();
      for (PatternElement element : MotifPattern.parse(pattern).variants().get(0).elements()) {
        int[] allowed = AMINO_ACIDS.chars().filter(element::allows).toArray();
        for (int count = random.nextInt(element.min(), element.max() + 1); count > 0; count--) {
          text.appendCodePoint(allowed.length == 0 ? 'X' : allowed[random.nextInt(allowed.length)]);
        }
      }
      if (random.nextBoolean()) {
        text.setCharAt(random.nextInt(start, text.length()), 'W');
      }
    }
    return text.toString();
  }

  private static List<Long> starts(MotifPattern pattern, String text) {
    return new MotifFinder(List.of(pattern), 0)
        .findAll(Data.letters(text)).get(0).stream().map(PatternMatch::start).distinct().toList();
  }

  private static List<Long> starts(Pattern regex, String text) {
    List<Long> starts = new ArrayList<>();
    Matcher matcher = regex.matcher(text);
    for (int from = 0; matcher.find(from); from = matcher.start() + 1) {
      starts.add((long) matcher.start());
    }
    return starts;
  }

  private static Pattern regex(String prosite) {
    return Pattern.compile(
        prosite
            .replace("{", "[^")
            .replace("}", "]")
            .replace('(', '{')
            .replace(')', '}')
            .replaceAll("[xX](?![A-Z]*])", ".")
            .replace("-", ""));
  }
}
