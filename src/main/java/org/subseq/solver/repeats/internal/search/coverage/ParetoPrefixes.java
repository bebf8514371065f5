package org.subseq.solver.repeats.internal.search.coverage;

import static org.subseq.solver.repeats.internal.search.PrefixAddMaximum.ABSENT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.BlockList;
import org.subseq.solver.repeats.internal.ReducedText;

/**
 * For each prefix of a text, the decompositions that can still reach a target with all demanded
 * symbols. One is dropped if another is as long and lacks no other symbols.
 */
final class ParetoPrefixes {
  private static final int BYTES_PER_PARTIAL = 48;
  private static final int BYTES_PER_TRAIL = 24;

  /** A unit, from its last code backwards. */
  static final class UnitTail {
    final int code;
    final @Nullable UnitTail before;

    UnitTail(int code, @Nullable UnitTail before) {
      this.code = code;
      this.before = before;
    }
  }

  /** A decomposition: its last block, and the decomposition before that. */
  static final class Partial {
    final int length;
    final MissingSymbols missing;
    final @Nullable UnitTail unit;
    final @Nullable Partial before;

    Partial(int length, MissingSymbols missing, @Nullable UnitTail unit, @Nullable Partial before) {
      this.length = length;
      this.missing = missing;
      this.unit = unit;
      this.before = before;
    }
  }

  final int target;

  /** The free optimum of each suffix. */
  final int[] suffixScores;

  private final ReducedText text;
  private final Meter meter;
  private final List<List<Partial>> partials = new ArrayList<>();
  private final int[] longest;

  ParetoPrefixes(
      ReducedText text, MissingSymbols demanded, int target, int[] suffixScores, Meter meter) {
    this.text = text;
    this.target = target;
    this.suffixScores = suffixScores;
    this.meter = meter;
    longest = meter.ints(text.length + 1L);
    for (int end = 0; end <= text.length; end++) {
      partials.add(new ArrayList<>());
      longest[end] = ABSENT;
    }
    offer(0, new Partial(0, demanded, null, null));
  }

  List<Partial> at(int end) {
    return partials.get(end);
  }

  /** Returns a multiple of the greatest length at a position, or {@code ABSENT}. */
  int longest(int end, int factor) {
    return longest[end] == ABSENT ? ABSENT : factor * longest[end];
  }

  /** Extends the decompositions of the prefix before by skipping a symbol. */
  void carryTo(int end) {
    for (Partial partial : at(end - 1)) {
      if (wants(end, partial.length, partial.missing)) {
        meter.reserve(Long.BYTES);
        keep(end, partial);
      }
    }
  }

  boolean wants(int end, int length, MissingSymbols missing) {
    if (length + suffixScores[end] < target || missing.lastFirstCopy < end) {
      return false;
    }
    meter.spend(4L * at(end).size());
    for (Partial other : at(end)) {
      if (other.length >= length && other.missing.isSubsetOf(missing)) {
        return false;
      }
    }
    return true;
  }

  void offer(int end, Partial partial) {
    if (wants(end, partial.length, partial.missing)) {
      // Trails share most of their links, so a few are counted for each.
      meter.reserve(BYTES_PER_PARTIAL + 4 * BYTES_PER_TRAIL);
      keep(end, partial);
    }
  }

  private void keep(int end, Partial partial) {
    at(end)
        .removeIf(
            other -> other.length <= partial.length && partial.missing.isSubsetOf(other.missing));
    at(end).add(partial);
    longest[end] = Math.max(longest[end], partial.length);
  }

  /** Returns the decomposition of the whole text; only one that lacks nothing gets that far. */
  Optional<BlockList> solution() {
    return at(text.length).stream().findFirst().map(this::blocks);
  }

  private BlockList blocks(Partial last) {
    Deque<Partial> inOrder = new ArrayDeque<>();
    for (Partial partial = last; partial.before != null; partial = partial.before) {
      inOrder.push(partial);
    }
    BlockList blocks = new BlockList(text);
    for (Partial partial : inOrder) {
      IntStream.Builder backwards = IntStream.builder();
      for (UnitTail trail = partial.unit; trail != null; trail = trail.before) {
        backwards.add(trail.code);
      }
      int[] unit = IntArrays.reversed(backwards.build().toArray());
      blocks.add(unit, (partial.length - blocks.length()) / unit.length);
    }
    return blocks;
  }
}
