package org.subseq.solver.internal.early;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/**
 * A sample of a sequence's words (k-mers), which are long enough to be rarely shared by chance.
 * Whether a word is sampled depends on its hash alone, so all sequences sample the same words.
 * Building the index and looking a sequence up take linear time, and memory of a few megabytes.
 */
public final class WordIndex {
  /** In place of a position: the word is absent, or occurs more than once. */
  static final int NOT_UNIQUE = -1;

  /** Trades the anchors' density against memory. */
  private static final int WORDS_SAMPLED = 1 << 16;

  /** One word in so many may occur by chance in a sequence as long as this one. */
  private static final double RARITY = 1_000;

  private static final int LONGEST_WORD = 64;
  private static final long BASE = 0x9E3779B97F4A7C15L;
  private static final long MIXER = 0xD6E8FEB86659FD93L;

  private interface WordSink {
    void accept(long hash, int start);
  }

  /** The chance that two of the sequence's symbols are equal. */
  final double matchChance;

  final int wordLength;

  /** One word in about so many is sampled. */
  final int period;

  private final int[] sequence;
  private final Meter meter;

  /** Open addressing: a word's number + 1 in each used slot. */
  private final int[] slots;

  /** By word, in order of first occurrence. */
  private final long[] hashes;

  private final int[] starts;
  private int size;

  /** Indexes a sequence, with memory that stays reserved. */
  public WordIndex(int[] sequence, Meter meter) {
    this.sequence = sequence;
    this.meter = meter;
    matchChance = matchChance(sequence);
    double needed = Math.log(RARITY * (sequence.length + 1)) / Math.log(1 / matchChance);
    wordLength = (int) Math.min(LONGEST_WORD, Math.ceil(needed));
    period = Integer.highestOneBit(2 * (sequence.length / WORDS_SAMPLED) + 1);
    int capacity = Math.min(sequence.length, 2 * WORDS_SAMPLED) + 1;
    slots = meter.ints(4L * Integer.highestOneBit(capacity));
    hashes = meter.longs(capacity);
    starts = meter.ints(capacity);
    scan(
        sequence,
        (hash, start) -> {
          int slot = slot(hash);
          if (slots[slot] == 0 && size < capacity) {
            hashes[size] = hash;
            starts[size] = start;
            slots[slot] = ++size;
          }
        });
  }

  private static double matchChance(int[] sequence) {
    DenseAlphabet alphabet = DenseAlphabet.of(sequence);
    int[] counts = new int[alphabet.size() + 1];
    for (int symbol : sequence) {
      counts[alphabet.code(symbol) + 1]++;
    }
    double chance = 0;
    for (int code = 1; code < counts.length; code++) {
      chance += Math.pow((double) counts[code] / sequence.length, 2);
    }
    return Math.min(0.99, Math.max(1e-9, chance));
  }

  /** Returns where a word first starts in the indexed sequence; that rises with its number. */
  int start(int word) {
    return starts[word];
  }

  /** Returns where each word starts in a sequence, or {@link #NOT_UNIQUE}. */
  int[] locate(int[] other) {
    int[] found = new int[size];
    boolean[] seen = new boolean[size];
    Arrays.fill(found, NOT_UNIQUE);
    scan(
        other,
        (hash, start) -> {
          int word = find(hash, other, start);
          if (word >= 0) {
            found[word] = seen[word] ? NOT_UNIQUE : start;
            seen[word] = true;
          }
        });
    return found;
  }

  /** Returns the runs of words that occur once in the indexed sequence and once in another. */
  List<AnchorRun> runsWith(int[] other) {
    int[] here = locate(sequence);
    int[] there = locate(other);
    List<AnchorRun> runs = new ArrayList<>();
    for (int word = 0; word < size; word++) {
      if (here[word] != NOT_UNIQUE && there[word] != NOT_UNIQUE) {
        AnchorRun.join(runs, here[word], there[word], period);
      }
    }
    return runs;
  }

  /** Returns the runs that pair each word, as the first, with its previous occurrence. */
  public List<AnchorRun> runsWithin() {
    int[] previous = Arrays.copyOf(starts, size);
    List<AnchorRun> runs = new ArrayList<>();
    int[] lastAnchor = {-1};
    scan(
        sequence,
        (hash, start) -> {
          int word = find(hash, sequence, start);
          if (word >= 0 && previous[word] < start) {
            // A sampled word of low complexity would give an anchor at every position.
            if (start - lastAnchor[0] >= period / 2) {
              AnchorRun.join(runs, start, previous[word], period);
              lastAnchor[0] = start;
            }
            previous[word] = start;
          }
        });
    return runs;
  }

  private int find(long hash, int[] in, int start) {
    int word = slots[slot(hash)] - 1;
    boolean equal =
        word >= 0
            && Arrays.equals(
                sequence, starts[word], starts[word] + wordLength, in, start, start + wordLength);
    return equal ? word : -1;
  }

  private int slot(long hash) {
    int mask = slots.length - 1;
    int slot = (int) (hash >>> 20) & mask;
    while (slots[slot] != 0 && hashes[slots[slot] - 1] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Reports the sampled words that hold no symbol that matches nothing. */
  private void scan(int[] symbols, WordSink sink) {
    long leaving = 1;
    for (int k = 0; k < wordLength; k++) {
      leaving *= BASE;
    }
    long rolling = 0;
    for (int at = 0, clean = 0; at < symbols.length; at++) {
      rolling = rolling * BASE + symbols[at];
      rolling -= at >= wordLength ? leaving * symbols[at - wordLength] : 0;
      clean = symbols[at] < 0 ? 0 : clean + 1;
      long hash = (rolling ^ (rolling >>> 32)) * MIXER;
      if (((hash >>> 44) & (period - 1)) == 0 && clean >= wordLength) {
        sink.accept(hash, at + 1 - wordLength);
      }
    }
    meter.spend(8L * symbols.length);
  }
}
