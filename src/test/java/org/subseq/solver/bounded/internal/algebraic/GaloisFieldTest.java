package org.subseq.solver.bounded.internal.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.random;

import java.util.Random;
import org.junit.jupiter.api.Test;

class GaloisFieldTest {

  @Test
  void theFieldMultipliesPolynomialsModuloItsModulus() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20_000; trial++) {
      int left = random.nextInt(GaloisField.SIZE);
      int right = trial % 100 == 0 ? 0 : random.nextInt(GaloisField.SIZE);
      int product = 0;
      for (int bit = 15; bit >= 0; bit--) {
        product = (product << 1) ^ ((product >> 15) * 0x1100B) ^ (((right >> bit) & 1) * left);
      }
      assertThat(GaloisField.multiply(left, right)).isEqualTo(product);
    }
  }
}
