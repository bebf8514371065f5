package org.subseq.sequence.genes;

import java.io.Serializable;

/**
 * The name that a gene gets.
 *
 * @param written its name before
 * @param standard its name now, which is the written one if it was not recognised
 */
public record Naming(String written, String standard, Reason reason) implements Serializable {
  /** What decided the name. */
  public enum Reason {
    /** The genome is no organelle's, or standard names are not wanted. */
    NO_RULES(""),
    SYNONYM("your synonym"),
    NAME("its name"),
    DESCRIPTION("its product or note"),
    STATED_ANTICODON("its stated anticodon or codons"),
    BASES("its bases"),
    /** The gene's sign changes too. */
    OTHER_STRAND(
        "its bases, which fold into this tRNA only on the other strand: its sign was changed"),
    ELIMINATION("the genome has the other of the two"),
    INTRON("its intron"),
    HUMAN_NUMBERING("numbered as in human records"),
    NO_ANTICODON("not recognised: its anticodon is unknown"),
    UNKNOWN("not recognised");

    private final String words;

    Reason(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  public boolean isUnrecognised() {
    return reason == Reason.UNKNOWN || reason == Reason.NO_ANTICODON;
  }

  /** Returns whether the user should see it: the name was changed, or not recognised. */
  public boolean isNotable() {
    return isUnrecognised() || reason == Reason.OTHER_STRAND || !written.equals(standard);
  }
}
