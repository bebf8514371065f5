package org.subseq.picture.msa;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneOutput;

/**
 * What one column of a family's alignment holds.
 *
 * @param letters the commonest first; at least one
 */
public record ColumnSummary(List<LetterCount> letters, OptionalDouble confidence) {
  /** How many members have a letter, which is a code point. */
  public record LetterCount(int letter, int count) {}

  /** Returns the commonest letter. */
  public LetterCount consensus() {
    return letters.get(0);
  }

  /** Returns how many members have no gap. */
  public int residues() {
    return letters.stream().mapToInt(LetterCount::count).sum();
  }

  /** Returns by how many bits the letters' entropy is below that of so many equally common ones. */
  public double information(int alphabetSize) {
    double all = residues();
    double nats = StrictMath.log(alphabetSize);
    for (LetterCount letter : letters) {
      nats += letter.count / all * StrictMath.log(letter.count / all);
    }
    return Math.max(0, nats / StrictMath.log(2));
  }

  SceneData data(double bits) {
    int[] codePoints = letters.stream().mapToInt(LetterCount::letter).toArray();
    return new SceneData()
        .with("letters", new String(codePoints, 0, codePoints.length))
        .with("counts", letters.stream().map(LetterCount::count).toList())
        .with("bits", (float) bits)
        .with("confidence", (float) confidence.orElse(-1));
  }

  void write(SceneOutput output) throws IOException {
    output.list(
        letters,
        each -> {
          output.number(each.letter);
          output.number(each.count);
        });
    output.flag(confidence.isPresent());
    if (confidence.isPresent()) {
      output.decimal(confidence.getAsDouble());
    }
  }

  static ColumnSummary read(SceneInput input) throws IOException {
    return new ColumnSummary(
        input.list(() -> new LetterCount((int) input.number(), (int) input.number())),
        input.flag() ? OptionalDouble.of(input.decimal()) : OptionalDouble.empty());
  }
}
