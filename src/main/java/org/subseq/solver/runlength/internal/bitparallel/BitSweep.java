package org.subseq.solver.runlength.internal.bitparallel;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.internal.Region;
import org.subseq.solver.runlength.internal.RowSweep;
import org.subseq.solver.runlength.internal.RunLengthString;

/** A sweep of the whole table that writes the sequences out and moves {@link BitRows}. */
final class BitSweep implements RowSweep {
  /** The window of words moves once in so many rows. */
  private static final int STRIDE = 32;

  private final int[] rows;
  private final MatchMasks masks;
  private final Meter meter;

  /** Has a spare word, in which the column after the last can be read. */
  private final long[] bits;

  private Region region = new Region(0, 0, 0, 0);
  private long target;
  private int position;
  private int from;
  private int to;
  private int valueBefore;

  BitSweep(RunLengthString first, RunLengthString second, Meter meter) {
    this.meter = meter;
    DenseAlphabet alphabet = DenseAlphabet.of(second.symbols());
    rows = first.expand(0, first.length(), alphabet::code, meter);
    int[] columns = second.expand(0, second.length(), alphabet::code, meter);
    masks = new MatchMasks(columns, alphabet.size(), meter);
    meter.release((long) Integer.BYTES * columns.length);
    bits = meter.longs(masks.words() + 1L);
  }

  @Override
  public void start(Region whole, long newTarget) {
    region = whole;
    target = newTarget;
    position = 0;
    from = 0;
    to = 0;
    valueBefore = 0;
    Arrays.fill(bits, BitRows.FLAT);
  }

  @Override
  public LongUnaryOperator moveTo(long row) {
    while (position < row) {
      int end = (int) Math.min(row, (long) position + STRIDE);
      while (from < region.bandStart(position, target) / BITS) {
        valueBefore += BitRows.rises(bits[from++]);
      }
      to = MatchMasks.wordsFor(region.bandEnd(end, target));
      BitRows.advance(bits, from, to, masks, rows, position, end);
      meter.spend((to - from + 2L) * (end - position));
      position = end;
    }
    return new BitCursor();
  }

  @Override
  public Runnable checkpoint() {
    int savedPosition = position;
    int savedFrom = from;
    int savedValue = valueBefore;
    long[] window = meter.longs(to - from);
    System.arraycopy(bits, from, window, 0, window.length);
    return () -> {
      Arrays.fill(bits, savedFrom, to, BitRows.FLAT);
      System.arraycopy(window, 0, bits, savedFrom, window.length);
      position = savedPosition;
      from = savedFrom;
      to = savedFrom + window.length;
      valueBefore = savedValue;
      meter.release((long) Long.BYTES * window.length);
    };
  }

  private final class BitCursor implements LongUnaryOperator {
    private int word = from;

    /** The value where the word starts. */
    private int value = valueBefore;

    @Override
    public long applyAsLong(long column) {
      int wanted = (int) column / BITS;
      while (word < wanted) {
        value += BitRows.rises(bits[word++]);
      }
      while (word > wanted) {
        value -= BitRows.rises(bits[--word]);
      }
      return (long) value + BitRows.rises(bits[word], (int) column - wanted * BITS);
    }
  }
}
