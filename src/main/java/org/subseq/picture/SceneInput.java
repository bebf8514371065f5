package org.subseq.picture;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;

/** Gives back the parts of one scene, as {@link SceneOutput} took them. */
public final class SceneInput {
  /** Reads one element of a list. */
  public interface Element<T> {
    T read() throws IOException;
  }

  /** Finds a sequence by where it was kept. */
  interface Sequences {
    Sequence at(long offset) throws IOException;
  }

  private final DataInputStream bytes;
  private final Sequences sequences;

  SceneInput(DataInputStream bytes, Sequences sequences) {
    this.bytes = bytes;
    this.sequences = sequences;
  }

  public long number() throws IOException {
    long number = 0;
    for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
      next = bytes.readUnsignedByte();
      number |= (long) (next & 0x7F) << shift;
    }
    return number;
  }

  public OptionalLong optionalNumber() throws IOException {
    return flag() ? OptionalLong.of(number()) : OptionalLong.empty();
  }

  public double decimal() throws IOException {
    return Double.longBitsToDouble(number());
  }

  public boolean flag() throws IOException {
    return number() != 0;
  }

  public String text() throws IOException {
    int length = Math.toIntExact(number());
    byte[] encoded = bytes.readNBytes(length);
    if (encoded.length < length) {
      throw new EOFException();
    }
    return new String(encoded, StandardCharsets.UTF_8);
  }

  public <T> List<T> list(Element<T> reader) throws IOException {
    List<T> elements = new ArrayList<>();
    for (long left = number(); left > 0; left--) {
      elements.add(reader.read());
    }
    return elements;
  }

  public Positions positions() throws IOException {
    Positions.Builder positions = new Positions.Builder();
    long end = 0;
    for (long left = number(); left > 0; left--) {
      long start = end + number();
      end = start + number();
      positions.add(start, end - start);
    }
    return positions.build();
  }

  public Sequence sequence() throws IOException {
    return sequences.at(number());
  }
}
