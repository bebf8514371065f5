package org.subseq.solver.family.internal.beam.wide;

/**
 * A Markov chain of words that resemble a family's solutions. These favour the symbols, and the
 * pairs of symbols, that are soon found in every member.
 */
final class WordModel {
  /**
   * For each code, so many symbols drawn from the members steady the counts of a short solution.
   */
  private static final double SYMBOL_PRIOR = 5;

  /** The same for the symbols that follow one symbol. */
  private static final double PAIR_PRIOR = 10;

  private WordModel() {}

  /** Returns the probability of each code after each code, and in a last row at the start. */
  static double[][] transitions(int[][] members, int codes, int[] solution) {
    double[] single = new double[codes];
    for (int[] member : members) {
      for (int code : member) {
        single[code] += SYMBOL_PRIOR * codes / members.length / member.length;
      }
    }
    double[][] transitions = new double[codes + 1][codes];
    for (int k = 0; k < solution.length; k++) {
      single[solution[k]]++;
      if (k > 0) {
        transitions[solution[k - 1]][solution[k]]++;
      }
    }
    normalise(single);
    for (double[] row : transitions) {
      for (int code = 0; code < codes; code++) {
        row[code] += PAIR_PRIOR * codes * single[code];
      }
      normalise(row);
    }
    return transitions;
  }

  /** Returns the probability that a symbol of a word equals one of a member. */
  static double matchProbability(int[][] members, double[][] transitions) {
    double[] single = transitions[transitions.length - 1];
    double sum = 0;
    for (int[] member : members) {
      for (int code : member) {
        sum += single[code] / member.length;
      }
    }
    return sum / members.length;
  }

  private static void normalise(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= sum;
    }
  }
}
