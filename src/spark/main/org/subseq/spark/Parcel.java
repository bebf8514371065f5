package org.subseq.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A value in Java's serialised form, which any of Spark's serialisers can move. */
final class Parcel<T extends Serializable> implements Serializable {
  private final byte[] bytes;
  private transient @Nullable T shared;

  Parcel(byte[] bytes) {
    this.bytes = bytes;
  }

  static <T extends Serializable> Parcel<T> of(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
      objects.writeObject(value);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new Parcel<>(bytes.toByteArray());
  }

  byte[] bytes() {
    return bytes;
  }

  /** Returns a new copy of the value. */
  @SuppressWarnings("unchecked") // The bytes are those of a T.
  T open() {
    try (ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) objects.readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException("Do all machines have the same subseq-spark.jar?", failure);
    }
  }

  /** Returns one copy for all threads, so the value must be immutable. */
  synchronized T shared() {
    if (shared == null) {
      shared = open();
    }
    return shared;
  }
}
