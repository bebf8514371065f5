package org.subseq.solver.internal.early;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/**
 * A long subsequence of many sequences in about linear time, with no proof: what the first shares
 * with the second, what that shares with the third, and so on. Each such step may give up a
 * conserved symbol for a chance match, so it is also tried between the words that all members have.
 */
public final class ProgressiveLcs {
  private ProgressiveLcs() {}

  /** Returns the subsequence's symbols. */
  public static int[] of(List<int[]> members, Meter meter) {
    int[] plain = intersect(members, meter);
    try (Meter.Scope scope = meter.scope()) {
      int[] anchored = betweenConservedWords(members, meter);
      return anchored.length > plain.length ? anchored : plain;
    }
  }

  private static int[] intersect(List<int[]> members, Meter meter) {
    int[] word = Arrays.stream(members.get(0)).filter(symbol -> symbol >= 0).toArray();
    for (int[] member : members) {
      word = sharedWith(word, member, 0, member.length, meter);
    }
    return word;
  }

  private static int[] sharedWith(int[] word, int[] member, int from, int to, Meter meter) {
    int matched = 0;
    for (int at = from; at < to && matched < word.length; at++) {
      matched += member[at] == word[matched] ? 1 : 0;
    }
    meter.spend(2L * (to - from));
    return matched == word.length
        ? word
        : IntArrays.select(word, TiledLcs.of(word, Arrays.copyOfRange(member, from, to), meter)[0]);
  }

  private static int[] betweenConservedWords(List<int[]> members, Meter meter) {
    int[] centre = members.stream().min(Comparator.comparingInt(m -> m.length)).orElseThrow();
    WordIndex index = new WordIndex(centre, meter);

    int[] conserved = IntStream.range(0, index.locate(centre).length).toArray();
    for (int member = 0; member < members.size() && conserved.length > 0; member++) {
      conserved = inOrder(conserved, index.locate(members.get(member)), index);
    }
    if (conserved.length == 0) {
      return conserved;
    }
    // Gap k lies before word k. A word that overlaps the one before does so alike in all members.
    int[][] gaps = new int[conserved.length + 1][];
    int length = index.wordLength;
    for (int[] member : members) {
      int[] starts = index.locate(member);
      for (int k = 0, from = 0; k < gaps.length; k++) {
        int to = k < conserved.length ? starts[conserved[k]] : member.length;
        if (gaps[k] == null) {
          gaps[k] = IntStream.range(from, to).map(at -> member[at]).filter(s -> s >= 0).toArray();
        } else if (gaps[k].length > 0) {
          gaps[k] = sharedWith(gaps[k], member, from, Math.max(from, to), meter);
        }
        from = to + length;
      }
    }
    IntStream.Builder word = IntStream.builder();
    for (int k = 0, end = 0; k < conserved.length; k++) {
      int start = index.start(conserved[k]);
      Arrays.stream(gaps[k]).forEach(word);
      Arrays.stream(centre, Math.max(start, end), start + length).forEach(word);
      end = start + length;
    }
    Arrays.stream(gaps[conserved.length]).forEach(word);
    return word.build().toArray();
  }

  /** Returns as many of the words as a member has in the same order, and overlapping alike. */
  private static int[] inOrder(int[] words, int[] starts, WordIndex index) {
    // A longest increasing subsequence: tails[n] ends the chain of n + 1 words that ends first.
    int[] tails = new int[words.length];
    int[] tailStarts = new int[words.length];
    int[] before = new int[words.length];
    int longest = 0;
    for (int k = 0; k < words.length; k++) {
      int start = starts[words[k]];
      if (start != WordIndex.NOT_UNIQUE) {
        boolean last = longest == 0 || tailStarts[longest - 1] < start;
        int rank = last ? longest++ : -Arrays.binarySearch(tailStarts, 0, longest, start) - 1;
        tails[rank] = k;
        tailStarts[rank] = start;
        before[k] = rank == 0 ? -1 : tails[rank - 1];
      }
    }
    int[] kept = new int[longest];
    int from = longest;
    for (int k = longest == 0 ? -1 : tails[longest - 1]; k >= 0; k = before[k]) {
      if (from == longest || compatible(words[k], kept[from], starts, index)) {
        kept[--from] = words[k];
      }
    }
    return Arrays.copyOfRange(kept, from, longest);
  }

  private static boolean compatible(int word, int next, int[] starts, WordIndex index) {
    int inCentre = index.start(next) - index.start(word);
    int inMember = starts[next] - starts[word];
    return inCentre == inMember || Math.min(inCentre, inMember) >= index.wordLength;
  }
}
