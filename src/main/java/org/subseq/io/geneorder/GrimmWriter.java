package org.subseq.io.geneorder;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.subseq.io.text.NameRule;

/** Writes gene orders with a line for each chromosome. */
public final class GrimmWriter {
  public static final NameRule GENOMES = NameRule.line(">");

  /** Without its sign. A bracket that closes nothing would end a chromosome. */
  public static final NameRule GENES = NameRule.word(",;$|@#>", "[-+!]|//");

  private GrimmWriter() {}

  public static void write(
      String name, List<List<String>> chromosomes, boolean circular, Writer text)
      throws IOException {
    text.append('>').append(name).append('\n');
    for (List<String> genes : chromosomes) {
      for (String gene : genes) {
        text.append(gene).append(' ');
      }
      text.append(circular ? "@\n" : "$\n");
    }
  }
}
