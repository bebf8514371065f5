package org.subseq.solver.tandem.internal.wraparound;

import java.util.Arrays;
import java.util.Optional;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Significance;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;

/**
 * What the copies of an alignment say about each column of the unit. It gives their consensus, and
 * their score with the unit unknown. A long alignment can be added window by window.
 */
public final class Profile {
  /** A consensus, and for each former column the one that takes its place. */
  public static final class Consensus {
    private final Unit unit;
    private final int[] columns;

    private Consensus(Unit unit, int[] columns) {
      this.unit = unit;
      this.columns = columns;
    }

    public Unit unit() {
      return unit;
    }

    /** Returns an anchor of the former unit as one of the consensus. */
    public Anchor carry(Anchor anchor) {
      return new Anchor(anchor.position(), columns[anchor.column()] % unit.period());
    }
  }

  /** A letter this far behind the best adds nothing to a column's score. */
  private static final double[] SHARES = new double[12 * Bits.ONE];

  static {
    Arrays.setAll(SHARES, behind -> Bits.ratio(-behind));
  }

  /** The unit's length is in doubt if it is off by so many letters in the average copy. */
  private static final double RESIZING_SHARE = 0.3;

  private final Unit unit;
  private final Divergence divergence;
  private final int alphabet;

  /** For each column and letter, what its copies would gain if the unit had that letter. */
  private final long[] support;

  private final byte[] surprisals;

  /** For each column, the copies that have a known letter there, and those that lack the column. */
  private final int[] present;

  private final int[] deleted;

  /** For each column, the copies that have letters before it, and the most common of those. */
  private final int[] inserted;

  private final byte[][] insertion;
  private final int[] insertionLead;

  /** The score if every letter were a mismatch. */
  private long baseline;

  public Profile(Unit unit, Divergence divergence, int alphabet) {
    int period = unit.period();
    this.unit = unit;
    this.divergence = divergence;
    this.alphabet = alphabet;
    support = new long[period * alphabet];
    surprisals = new byte[period * alphabet];
    present = new int[period];
    deleted = new int[period];
    inserted = new int[period];
    insertion = new byte[period][];
    insertionLead = new int[period];
  }

  /** Returns the profile of an alignment within one window. */
  public static Profile of(Window window, Unit unit, Divergence divergence, Path path) {
    Profile profile = new Profile(unit, divergence, window.composition().alphabet());
    profile.add(window, path);
    return profile;
  }

  /** Adds the letters and gaps of an alignment. */
  public void add(Window window, Path path) {
    int period = unit.period();
    int mismatch = divergence.mismatch();
    for (int block = 0; block < path.blocks(); block++) {
      if (block > 0) {
        addGaps(window, path, block);
      }
      baseline += (long) mismatch * path.length(block);
      int column = path.column(block);
      for (int at = path.start(block), end = path.end(block); at < end; at++) {
        int letter = window.letter(at);
        if (letter != Window.UNKNOWN) {
          int surprisal = window.surprisal(at);
          support[column * alphabet + letter] += divergence.match(surprisal) - mismatch;
          surprisals[column * alphabet + letter] = (byte) surprisal;
          present[column]++;
        }
        column = column + 1 == period ? 0 : column + 1;
      }
    }
  }

  private void addGaps(Window window, Path path, int block) {
    baseline -= path.gapCost(block, divergence);
    int column = path.columnAfter(block - 1);
    for (int k = path.deleted(block) - 1; k >= 0; k--) {
      deleted[(column + k) % unit.period()]++;
    }
    if (path.inserted(block) > 0) {
      inserted[column]++;
      // Boyer and Moore's majority vote.
      int end = path.start(block);
      byte[] letters = window.letters(end - path.inserted(block), end);
      if (insertionLead[column] == 0) {
        insertion[column] = letters;
      }
      insertionLead[column] += Arrays.equals(insertion[column], letters) ? 1 : -1;
    }
  }

  /**
   * Returns the log-odds of the alignment, summed over all units of its period, each as likely as
   * the local composition makes it. One copy alone thus scores nothing.
   */
  public long score() {
    long score = baseline - Significance.periodCost(unit.period());
    double product = 1;
    for (int column = 0; column < unit.period(); column++) {
      int from = column * alphabet;
      long top = 0;
      double unseen = 1;
      for (int at = from; at < from + alphabet; at++) {
        if (support[at] > 0) {
          top = Math.max(top, posterior(at));
          unseen -= Window.frequency(surprisals[at] & 0xff);
        }
      }
      double sum = Math.max(0, unseen) * share(top);
      for (int at = from; at < from + alphabet; at++) {
        sum += support[at] > 0 ? share(top - posterior(at)) : 0;
      }
      score += top;
      product *= sum;
      if (product > 1e100 || product < 1e-100) {
        score += Bits.log(product);
        product = 1;
      }
    }
    return score + Bits.log(product);
  }

  private long posterior(int at) {
    return support[at] - (surprisals[at] & 0xff);
  }

  private static double share(long behind) {
    return behind < SHARES.length ? SHARES[(int) behind] : 0;
  }

  /** Returns the most likely letter of a column, or -1 if it has none. A near tie keeps the old. */
  public int likeliest(int column) {
    int best = -1;
    long top = Long.MIN_VALUE;
    for (int letter = 0; letter < alphabet; letter++) {
      int at = column * alphabet + letter;
      long value = posterior(at) + (unit.allows(column, letter) ? Bits.ONE : 0);
      if (support[at] > 0 && value > top) {
        top = value;
        best = letter;
      }
    }
    return best;
  }

  /** Returns the unit with the columns that most copies have, and the likeliest letter in each. */
  public Consensus consensus() {
    return consensus(-1, -1);
  }

  /**
   * Returns the consensus with one column less or more, if the copies are shorter or longer than
   * the unit on average. Their gaps may be spread over several columns, and so lack a majority.
   */
  public Optional<Consensus> resized() {
    int lacking = Arrays.stream(deleted).sum() - Arrays.stream(inserted).sum();
    double copies = (double) Arrays.stream(present).sum() / unit.period();
    if (Math.abs(lacking) < RESIZING_SHARE * copies || (lacking > 0 && unit.period() == 1)) {
      return Optional.empty();
    }
    int[] votes = lacking > 0 ? deleted : inserted;
    int most = 0;
    for (int column = 1; column < votes.length; column++) {
      most = votes[column] > votes[most] ? column : most;
    }
    return Optional.of(lacking > 0 ? consensus(most, -1) : consensus(-1, most));
  }

  private Consensus consensus(int without, int insertedBefore) {
    int period = unit.period();
    int most = period;
    for (int column = 0; column < period; column++) {
      most += inserted[column] > 0 ? insertion[column].length : 0;
    }
    byte[] letters = new byte[most];
    int size = 0;
    int[] columns = new int[period];
    for (int column = 0; column < period; column++) {
      if (2 * inserted[column] > present[column] + deleted[column]
          || (column == insertedBefore && inserted[column] > 0)) {
        for (byte letter : insertion[column]) {
          if (letter != Window.UNKNOWN) {
            letters[size++] = letter;
          }
        }
      }
      columns[column] = size;
      if (present[column] > 0 && present[column] >= deleted[column] && column != without) {
        letters[size++] = (byte) likeliest(column);
      }
    }
    if (size == 0) {
      Arrays.setAll(columns, column -> column);
      return new Consensus(unit, columns);
    }
    return new Consensus(Unit.of(primitiveRoot(Arrays.copyOf(letters, size))), columns);
  }

  /** Returns the shortest word of which a word is a power. */
  private static byte[] primitiveRoot(byte[] word) {
    int length = word.length;
    for (int root = 1; root <= length / 2; root++) {
      if (length % root == 0 && Arrays.equals(word, 0, length - root, word, root, length)) {
        return Arrays.copyOf(word, root);
      }
    }
    return word;
  }
}
