package org.subseq.solver.internal.posterior;

import static org.subseq.solver.internal.posterior.ProteinModel.AMINO_ACIDS;
import static org.subseq.solver.internal.posterior.ProteinModel.BIASES_AT;
import static org.subseq.solver.internal.posterior.ProteinModel.ENDS_AT;
import static org.subseq.solver.internal.posterior.ProteinModel.FILTERS_AT;
import static org.subseq.solver.internal.posterior.ProteinModel.FILTER_SIZE;
import static org.subseq.solver.internal.posterior.ProteinModel.GAP_FILTERS;
import static org.subseq.solver.internal.posterior.ProteinModel.PARAMETERS;
import static org.subseq.solver.internal.posterior.ProteinModel.TRAITS;
import static org.subseq.solver.internal.posterior.ProteinModel.TRAITS_AT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.solver.Scoring;
import org.subseq.solver.internal.Meter;

/**
 * Fits the {@link ProteinModel} to a folder of structural alignments, with Adam on seeded samples
 * of pairs, and prints the text of {@link ProteinParameters}. Given a number of folds as well, it
 * prints instead the accuracy on the families that each fold's fit has not seen.
 */
final class ProteinModelFit {
  private static final int STEPS = 1000;
  private static final int PAIRS_PER_STEP = 8;
  private static final int LARGEST_TABLE = 250_000;
  private static final double RATE = 0.01;

  // How strongly the pairs' odds, and the traits and filters, are drawn to where they started.
  private static final double PULL_ON_PAIRS = 0.02;
  private static final double PULL_ON_FILTERS = 0.007;

  /** Kyte and Doolittle's scale. */
  private static final double[] HYDROPATHY = {
    1.8, -4.5, -3.5, -3.5, 2.5, -3.5, -3.5, -0.4, -3.2, 4.5, 3.8, -3.9, 1.9, 2.8, -1.6, -0.8, -0.7,
    -0.9, -1.3, 4.2
  };

  private ProteinModelFit() {}

  public static void main(String[] arguments) throws IOException {
    List<List<ReferenceRow>> families;
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      families = files.sorted().map(ReferenceRow::family).toList();
    }
    if (arguments.length == 1) {
      print(fit(families));
    } else {
      crossValidate(families, Integer.parseInt(arguments[1]));
    }
  }

  private static void crossValidate(List<List<ReferenceRow>> families, int folds) {
    double sum = 0;
    for (int fold = 0; fold < folds; fold++) {
      List<List<ReferenceRow>> seen = new ArrayList<>();
      List<List<ReferenceRow>> unseen = new ArrayList<>();
      for (int k = 0; k < families.size(); k++) {
        (k % folds == fold ? unseen : seen).add(families.get(k));
      }
      ProteinModel model = new ProteinModel(fit(seen));
      sum += unseen.stream().mapToDouble(family -> accuracy(model, family)).sum();
    }
    System.out.printf(Locale.ROOT, "%.3f%n", sum / families.size());
  }

  /** Returns the share of trusted pairs that is recovered among the first five members. */
  private static double accuracy(PairModel model, List<ReferenceRow> family) {
    double right = 0;
    double wanted = 0;
    for (int second = 1; second < Math.min(5, family.size()); second++) {
      for (ReferenceRow first : family.subList(0, second)) {
        ResidueWeights a = model.weigh(first.residues());
        ResidueWeights b = model.weigh(family.get(second).residues());
        int[] found =
            ForwardBackward.posteriors(model, a, b, 1e-3, Meter.unlimited()).heaviestChain();
        int[] partners = first.partners(family.get(second));
        for (int i = 0; i < partners.length; i++) {
          wanted += partners[i] >= 0 ? 1 : 0;
          right += partners[i] >= 0 && found[i] == partners[i] ? 1 : 0;
        }
      }
    }
    return right / wanted;
  }

  private static double[] fit(List<List<ReferenceRow>> families) {
    Random random = new Random(1);
    double[] start = start();
    double[] parameters = start.clone();
    for (int k = FILTERS_AT + GAP_FILTERS * FILTER_SIZE; k < BIASES_AT; k++) {
      parameters[k] = 0.02 * random.nextGaussian();
    }
    double[] mean = new double[PARAMETERS];
    double[] square = new double[PARAMETERS];
    for (int step = 1; step <= STEPS; step++) {
      double[] gradient = sampleGradient(parameters, families, random);
      double rate = RATE * Math.min(1, 2.0 * (STEPS + 1 - step) / STEPS);
      for (int k = 0; k < PARAMETERS; k++) {
        double pull = k < TRAITS_AT ? PULL_ON_PAIRS : k < BIASES_AT ? PULL_ON_FILTERS : 0;
        double slope = gradient[k] / PAIRS_PER_STEP - pull * (parameters[k] - start[k]);
        mean[k] = 0.9 * mean[k] + 0.1 * slope;
        square[k] = 0.99 * square[k] + 0.01 * slope * slope;
        double spread = Math.sqrt(square[k] / (1 - StrictMath.pow(0.99, step))) + 1e-9;
        double pace = k >= FILTERS_AT && k < BIASES_AT ? 0.3 * rate : rate;
        parameters[k] += pace * mean[k] / (1 - StrictMath.pow(0.9, step)) / spread;
      }
    }
    return parameters;
  }

  private static double[] sampleGradient(
      double[] parameters, List<List<ReferenceRow>> families, Random random) {
    AccuracyGradient gradient = new AccuracyGradient(parameters);
    int taken = 0;
    while (taken < PAIRS_PER_STEP) {
      List<ReferenceRow> family = families.get(random.nextInt(families.size()));
      ReferenceRow first = family.get(random.nextInt(family.size()));
      ReferenceRow second = family.get(random.nextInt(family.size()));
      if (!first.equals(second)
          && first.residues().length * second.residues().length <= LARGEST_TABLE) {
        gradient.add(first, second);
        taken++;
      }
    }
    return gradient.sums;
  }

  private static double[] start() {
    double[] start = new double[PARAMETERS];
    for (int code = 0; code < AMINO_ACIDS.length(); code++) {
      char letter = AMINO_ACIDS.charAt(code);
      for (int other = 0; other <= code; other++) {
        int score = Scoring.PROTEINS.matrix().score(letter, AMINO_ACIDS.charAt(other));
        start[ProteinModel.pairIndex(code, other)] = 0.25 * score;
      }
      double[] traits = {
        HYDROPATHY[code] / 3,
        1.5 * oneOf("GPND", letter) - oneOf("AELMQKR", letter),
        1.5 * oneOf("FWYH", letter) - oneOf("AGSC", letter),
        2 * oneOf("P", letter) - 2 * oneOf("G", letter)
      };
      System.arraycopy(traits, 0, start, TRAITS_AT + code * TRAITS, TRAITS);
    }
    System.arraycopy(new double[] {-3.5, -5, -0.6, -0.1}, 0, start, BIASES_AT, GAP_FILTERS);
    Arrays.fill(start, ENDS_AT, ENDS_AT + 2, -1);
    return start;
  }

  private static int oneOf(String letters, char letter) {
    return letters.indexOf(letter) >= 0 ? 1 : 0;
  }

  private static void print(double[] parameters) {
    print("pairs, as a lower triangle", parameters, 0, TRAITS_AT, 15);
    print("traits", parameters, TRAITS_AT, FILTERS_AT, 4 * TRAITS);
    print("filters, each on four lines", parameters, FILTERS_AT, BIASES_AT, FILTER_SIZE / 4);
    print("biases, then the weights at the ends", parameters, BIASES_AT, PARAMETERS, PARAMETERS);
  }

  private static void print(String title, double[] parameters, int from, int to, int perLine) {
    System.out.println("# " + title);
    for (int line = from; line < to; line += perLine) {
      System.out.println(
          IntStream.range(line, Math.min(to, line + perLine))
              .mapToObj(k -> Long.toString(Math.round(1000 * parameters[k])))
              .collect(Collectors.joining(" ")));
    }
  }
}
