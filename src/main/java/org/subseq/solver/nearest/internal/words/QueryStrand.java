package org.subseq.solver.nearest.internal.words;

import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.nearest.internal.MyersFit;

/** One form of a query, with lower bounds on its distance to each reference. */
public final class QueryStrand {
  /** Placing a read in the bins of all references costs as much as scanning one in so many. */
  private static final int SCANS_PER_PLACING = 40;

  /** Fewer tiles in a stretch are the query's words by chance too often. */
  private static final int FEWEST_TELLING_TILES = 3;

  public final char[] codes;
  private final WordPresence presence;
  private final int[] words;
  private final int[] absent;

  /** A bit for each word that it has, once that is needed. */
  private long @Nullable [] ownWords;

  private int[] buffer = {};
  private final Meter meter;
  private BinnedWords.@Nullable Places places;
  private int fullScans;

  public QueryStrand(char[] codes, WordPresence presence, Meter meter) {
    this.codes = codes;
    this.presence = presence;
    this.meter = meter;
    meter.reserveArray(codes.length, Character.BYTES + Integer.BYTES);
    words = presence.shape.words(codes, buffer);
    absent = presence.absentWords(words, meter);
  }

  /** Returns the length of the query or of a reference, whichever is less. */
  public int shorterLength(int reference) {
    return Math.min(codes.length, presence.lengths[reference]);
  }

  /**
   * Returns a quick bound. A shorter reference leaves at most the difference in length, plus the
   * distance d, of the query uncovered, and the absent words that touch those two ends cost
   * nothing: absent ≤ d + (overhang + d) / k + 2.
   */
  public int bound(int reference) {
    int overhang = codes.length - presence.lengths[reference];
    if (overhang <= 0) {
      return absent[reference];
    }
    int k = presence.shape.length;
    return (int) (Math.max(0, (long) k * (absent[reference] - 2) - overhang + k) / (k + 1));
  }

  /**
   * Returns, for each block of the shorter sequence and for its end, the differences that must
   * still come from there on.
   */
  public int[] boundsByBlock(int reference, char[] referenceCodes) {
    boolean queryFits = codes.length <= referenceCodes.length;
    buffer = queryFits ? buffer : presence.shape.words(referenceCodes, buffer);
    int[] shorter = queryFits ? words : buffer;
    long[] own = queryFits ? null : ownWords();
    int[] bounds = new int[MyersFit.blocks(Math.min(codes.length, referenceCodes.length)) + 1];
    int length = presence.shape.length;
    int count = 0;
    int start = presence.shape.count(queryFits ? codes : referenceCodes) - 1;
    for (int block = bounds.length - 2; block >= 0; block--) {
      while (start >= block * Long.SIZE) {
        int word = shorter[start];
        if (own == null
            ? presence.has(reference, word)
            : (own[word / Long.SIZE] >>> word & 1) != 0) {
          start--;
        } else {
          start -= length;
          count++;
        }
      }
      bounds[block] = count;
    }
    return bounds;
  }

  /**
   * Returns where a reference that is no shorter can hold the query within a limit.
   *
   * @param highest the highest limit that will still be asked for
   */
  public MyersFit.Starts starts(int reference, int limit, int highest) {
    int k = presence.shape.length;
    int[] tiles = presence.tiles(reference);
    if (tiles.length * k < codes.length + 2 * Long.SIZE) {
      return MyersFit.Starts.ANYWHERE;
    }
    BinnedWords binned = presence.binned;
    // The bins are asked once whole references have cost as much as they will.
    if (places == null
        && binned != null
        && fullScans > presence.lengths.length / SCANS_PER_PLACING
        && binned.helps(codes, highest, meter)) {
      places = binned.places(codes, highest, meter);
    }
    if (places != null) {
      return places.starts(reference, limit);
    }
    int needed = (codes.length - limit - k + 1) / k - limit;
    fullScans += needed < FEWEST_TELLING_TILES ? 1 : 0;
    return needed < 1 ? MyersFit.Starts.ANYWHERE : startsByTiles(tiles, needed, limit);
  }

  /**
   * Each difference spoils at most one tile of the stretch, and the others are the query's words.
   */
  private MyersFit.Starts startsByTiles(int[] tiles, int needed, int limit) {
    int k = presence.shape.length;
    long[] own = ownWords();
    buffer = buffer.length >= tiles.length ? buffer : new int[tiles.length];
    int[] hits = buffer;
    int count = 0;
    for (int tile = 0; tile < tiles.length; tile++) {
      hits[count] = tile * k;
      count += (int) (own[tiles[tile] / Long.SIZE] >>> tiles[tile] & 1);
    }
    int first = Integer.MAX_VALUE;
    int last = -1;
    for (int hit = 0; hit + needed <= count; hit++) {
      int earliest = hits[hit + needed - 1] + k - (codes.length + limit);
      if (earliest <= hits[hit]) {
        first = Math.min(first, Math.max(0, earliest));
        last = hits[hit];
      }
    }
    return new MyersFit.Starts(first, last);
  }

  private long[] ownWords() {
    if (ownWords == null) {
      ownWords = new long[(1 << presence.shape.bits) / Long.SIZE + 1];
      for (int word : words) {
        ownWords[word / Long.SIZE] |= 1L << word;
      }
    }
    return ownWords;
  }
}
