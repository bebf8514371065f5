package org.subseq.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class FormulaGuardTest {
  @Property(seed = "1")
  void theFormulaGuardIsReversible(
      @ForAll @StringLength(max = 4) @Chars({'\'', '=', '-', '@', ' ', '1', 'x'}) String text) {
    String guarded = FormulaGuard.add(text);
    assertThat(guarded).doesNotMatch(" *([=@].*|-(?!1+$).*)");
    assertThat(FormulaGuard.remove(guarded)).isEqualTo(text);
  }
}
