package org.subseq.operation.parts;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;

/** An iterator over what some work passes on, which does a step of it whenever it has run dry. */
abstract class Refilled<E> implements Iterator<E> {
  private final Queue<E> ready = new ArrayDeque<>(1);
  private boolean ended;

  /** Does a step, which may {@link #add} any number of elements; returns false after the last. */
  abstract boolean refill();

  final void add(E element) {
    ready.add(element);
  }

  @Override
  public final boolean hasNext() {
    while (ready.isEmpty() && !ended) {
      ended = !refill();
    }
    return !ready.isEmpty();
  }

  @Override
  public final E next() {
    var unused = hasNext();
    return ready.remove();
  }
}
