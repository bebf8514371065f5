package org.subseq.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;

/** Takes the parts of one scene, which {@link SceneInput} gives back in the same order. */
public final class SceneOutput {
  /** Writes one element of a list. */
  public interface Element<T> {
    void write(T element) throws IOException;
  }

  /** Keeps a sequence apart from its scenes, and returns where. */
  interface Sequences {
    long keep(Sequence sequence) throws IOException;
  }

  private final OutputStream bytes;
  private final Sequences sequences;

  SceneOutput(OutputStream bytes, Sequences sequences) {
    this.bytes = bytes;
    this.sequences = sequences;
  }

  /** Writes any number; one from 0 to 127 takes a byte. */
  public void number(long number) throws IOException {
    long rest = number;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes.write((int) (rest & 0x7F) | 0x80);
    }
    bytes.write((int) rest);
  }

  public void number(OptionalLong number) throws IOException {
    flag(number.isPresent());
    if (number.isPresent()) {
      number(number.getAsLong());
    }
  }

  public void decimal(double value) throws IOException {
    number(Double.doubleToLongBits(value));
  }

  public void flag(boolean value) throws IOException {
    number(value ? 1 : 0);
  }

  public void text(String text) throws IOException {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    number(encoded.length);
    bytes.write(encoded);
  }

  public <T> void list(List<T> elements, Element<T> writer) throws IOException {
    number(elements.size());
    for (T element : elements) {
      writer.write(element);
    }
  }

  public void positions(Positions positions) throws IOException {
    number(positions.ranges());
    long end = 0;
    for (int range = 0; range < positions.ranges(); range++) {
      number(positions.start(range) - end);
      end = positions.end(range);
      number(end - positions.start(range));
    }
  }

  /** Writes a sequence. One that many scenes show is stored once. */
  public void sequence(Sequence sequence) throws IOException {
    number(sequences.keep(sequence));
  }
}
