package org.subseq.io;

/**
 * A set of texts that keeps 64 bits of each, so that the names of millions of reads fit a small
 * heap. A text that was added is always found. Among n texts, one is mistaken for another with a
 * probability of about n² / 2^65.
 */
public final class Fingerprints {
  /** Open addressing; 0 is a free slot. */
  private long[] slots = new long[16];

  private int size;

  /** Adds a text, and returns whether it is new. */
  public boolean add(String text) {
    if (!insert(slots, fingerprint(text))) {
      return false;
    }
    if (++size > slots.length / 4 * 3) {
      long[] larger = new long[2 * slots.length];
      for (long known : slots) {
        if (known != 0) {
          insert(larger, known);
        }
      }
      slots = larger;
    }
    return true;
  }

  public int size() {
    return size;
  }

  private static boolean insert(long[] slots, long fingerprint) {
    int slot = (int) fingerprint & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != fingerprint) {
      slot = (slot + 1) & (slots.length - 1);
    }
    boolean free = slots[slot] == 0;
    slots[slot] = fingerprint;
    return free;
  }

  private static long fingerprint(String text) {
    long hash = text.length();
    for (int at = 0; at < text.length(); at++) {
      hash = (hash + text.charAt(at)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash | Long.MIN_VALUE;
  }
}
