package org.subseq.solver.bounded.internal.algebraic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.bounded.internal.AnytimeMethod;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Decides whether a solution of length k exists by asking whether a polynomial has a monomial
 * without a square, and finds it by asking again for ever shorter prefixes.
 *
 * <p>Each gate of the {@link ArithmeticCircuit} gets a random vector of k field elements, drawn
 * from a space whose dimension is its symbol's bound. Summing the circuit over all 2^k subsets of
 * coordinates leaves, for each subsequence, the determinant of its vectors. That is 0 if a symbol
 * exceeds its bound, and also if it lacks a required symbol, since each of those has a coordinate
 * of its own. So a sum other than 0 proves a solution, and by Schwartz and Zippel a solution gives
 * 0 with a probability of at most 2k / 2^16.
 *
 * <p>Time is O(2^k·c) and memory O(k·c), for a circuit of size c = O(k·n·m·alphabet size).
 *
 * <p>Blin, Bonizzoni, Dondi and Sikora, "On the parameterized complexity of the repetition free
 * longest common subsequence problem", section 4, which decides the case of bounds 1.
 */
public final class MultilinearDetection implements AnytimeMethod {
  /** A wrong "no" for any of the lengths tried is less likely than this: 2^-40 / 64. */
  private static final double ERROR = 0x1p-46;

  private static final int LONGEST = 62;

  private final BoundedInstance instance;
  private final Incumbent<int[]> best;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(2012);

  public MultilinearDetection(BoundedInstance instance, Incumbent<int[]> best, Meter meter) {
    this.instance = instance;
    this.best = best;
    this.meter = meter;
  }

  @Override
  public Method method() {
    return Method.ALGEBRAIC;
  }

  @Override
  public double estimatedSteps() {
    double cells = (instance.first.length + 1.0) * (instance.second.length + 1.0);
    if (best.proved()) {
      return 0;
    }
    return best.target() > LONGEST || !meter.fits(2 * cells * Integer.BYTES)
        ? Double.POSITIVE_INFINITY
        : Math.scalb(20.0 * best.target(), best.target());
  }

  /** Settles whether there is a solution of the next length. */
  @Override
  public void advance() {
    if (best.proved()) {
      return;
    }
    int length = best.target();
    Deque<Integer> word = new ArrayDeque<>();
    BoundedInstance prefix = instance;
    int[] original = IntStream.range(0, instance.symbols).toArray();
    while (word.size() < length) {
      try (Meter.Scope scope = meter.scope()) {
        int missing = length - word.size();
        ArithmeticCircuit circuit = new ArithmeticCircuit(prefix, missing, meter);
        OptionalInt last = OptionalInt.empty();
        // Once the whole word is known to exist, so is each prefix, and a 0 is only bad luck.
        for (double error = 1;
            last.isEmpty() && (error > ERROR || !word.isEmpty());
            error *= 2.0 * missing / GaloisField.SIZE) {
          last = lastGate(prefix, circuit, missing);
        }
        if (last.isEmpty()) {
          best.limitTo(length - 1);
          return;
        }
        int gate = last.getAsInt();
        word.addFirst(original[circuit.symbols[gate]]);
        prefix = prefix.before(circuit.row(gate), circuit.column(gate));
        int[] outer = original;
        int[] codes = prefix.decode(IntStream.range(0, prefix.symbols).toArray());
        original = Arrays.stream(codes).map(code -> outer[code]).toArray();
      }
    }
    best.offer(word.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Returns a gate at which a solution surely ends, if this trial shows one. */
  private OptionalInt lastGate(BoundedInstance prefix, ArithmeticCircuit circuit, int length) {
    int gates = circuit.symbols.length;
    if (circuit.firstOutput == gates) {
      return OptionalInt.empty();
    }
    try (Meter.Scope scope = meter.scope()) {
      int[][] coordinates = randomVectors(prefix, circuit, length);
      int[] variables = meter.ints(gates);
      int[] inputs = meter.ints(gates);
      int[] sums = meter.ints(gates);
      // The subsets follow a Gray code, so that each differs from the last by one coordinate.
      for (long subset = 1; subset < 1L << length; subset++) {
        int[] coordinate = coordinates[Long.numberOfTrailingZeros(subset)];
        for (int gate = 0; gate < gates; gate++) {
          variables[gate] ^= coordinate[gate];
        }
        evaluate(circuit, variables, inputs, sums);
        meter.spend(3L * gates + circuit.wires.length);
      }
      return IntStream.range(circuit.firstOutput, gates).filter(g -> sums[g] != 0).findFirst();
    }
  }

  private static void evaluate(
      ArithmeticCircuit circuit, int[] variables, int[] inputs, int[] sums) {
    Arrays.fill(inputs, 0);
    for (int gate = 0; gate < circuit.firstOutput; gate++) {
      int value = gate == 0 ? 1 : GaloisField.multiply(inputs[gate], variables[gate]);
      for (int wire = circuit.wireStarts[gate]; wire < circuit.wireStarts[gate + 1]; wire++) {
        inputs[circuit.wires[wire]] ^= value;
      }
    }
    for (int gate = circuit.firstOutput; gate < inputs.length; gate++) {
      sums[gate] ^= GaloisField.multiply(inputs[gate], variables[gate]);
    }
  }

  /** Returns, for each coordinate, its value in each gate's vector. */
  private int[][] randomVectors(BoundedInstance prefix, ArithmeticCircuit circuit, int length) {
    int[][][] bases = new int[prefix.symbols][][];
    for (int symbol = 0, own = 0; symbol < bases.length; symbol++) {
      bases[symbol] = new int[Math.min(length, prefix.limit(symbol))][length];
      meter.reserveArray((long) bases[symbol].length * length, Integer.BYTES);
      for (int[] vector : bases[symbol]) {
        for (int k = 0; k < length; k++) {
          boolean allowed = k >= prefix.requiredCount() || (k == own && prefix.required(symbol));
          vector[k] = allowed ? random.nextInt(GaloisField.SIZE) : 0;
        }
      }
      own += prefix.required(symbol) ? 1 : 0;
    }
    int[][] coordinates = new int[length][];
    Arrays.setAll(coordinates, k -> meter.ints(circuit.symbols.length));
    for (int gate = 1; gate < circuit.symbols.length; gate++) {
      for (int[] vector : bases[circuit.symbols[gate]]) {
        int factor = random.nextInt(GaloisField.SIZE);
        for (int k = 0; k < length; k++) {
          coordinates[k][gate] ^= GaloisField.multiply(factor, vector[k]);
        }
        meter.spend(2L * length);
      }
    }
    return coordinates;
  }
}
