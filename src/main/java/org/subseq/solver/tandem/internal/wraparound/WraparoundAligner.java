package org.subseq.solver.tandem.internal.wraparound;

import java.util.Arrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;

/**
 * Wraparound dynamic programming (Fischetti and co-authors, "Identifying periodic occurrences of a
 * template with applications to protein structure"), with affine gaps, grown from an anchor until
 * the score has dropped too far.
 *
 * <p>A row is a letter, and a cell a diagonal. A unit that fits the band is aligned exactly, in a
 * row that is a ring. For a longer one the band follows the best cell. Time is O(band) a letter.
 * Memory is constant, since a long alignment is traced back every {@link #ROWS} letters.
 */
public final class WraparoundAligner {
  private static final int ROWS = 4096;
  private static final int NEVER = Integer.MIN_VALUE / 2;
  private static final int ROWS_BETWEEN_CENTRINGS = 4;

  /** So many letters decide in which column a stretch starts. */
  private static final int ROWS_TO_FIND_COLUMN = 96;

  private final Meter meter;
  private final int[] scoreOfCode = new int[Unit.CODES];

  /** The rows, each with one cell before the band and two after it. */
  private int[] table = {};

  private int[] insertions = {};
  private byte[] codes = {};

  /** In row r, cell t has passed {@code r + offsets[r] + t} columns. */
  private int[] offsets = {};

  /** The blocks of an extension in the order of the traceback, as start, column and length. */
  private int[] traced = new int[48];

  private int tracedSize;
  private int width;
  private int stride;
  private boolean ring;
  private int bestScore;
  private boolean dropped;
  private long score;

  public WraparoundAligner(Meter meter) {
    this.meter = meter;
  }

  /** Returns the score, less rent, of the last extension. */
  public long score() {
    return score;
  }

  /** Returns the best alignment through an anchor, between {@code from} and {@code to}. */
  public Path around(Window window, Extension how, Anchor anchor, int from, int to) {
    Path path = leftOf(window, how, anchor, from);
    long left = score;
    path.addAll(rightFrom(window, how, anchor, to));
    score += left;
    return path;
  }

  /** Returns the best alignment that starts at an anchor and ends before {@code to}. */
  public Path rightFrom(Window window, Extension how, Anchor anchor, int to) {
    return extend(window, how, anchor.position(), anchor.column(), 1, to, false);
  }

  /** Returns the best alignment that ends just before an anchor, and starts at least at from. */
  public Path leftOf(Window window, Extension how, Anchor anchor, int from) {
    return extend(window, how, anchor.position() - 1, anchor.column() - 1, -1, from - 1, false);
  }

  /** Returns the best alignment of all letters from an anchor to before {@code to}. */
  public Path through(Window window, Extension how, Anchor anchor, int to) {
    return extend(window, how, anchor.position(), anchor.column(), 1, to, true);
  }

  /** Returns the column in which the letters from {@code from} on most likely start. */
  public Anchor startOf(Window window, Extension how, int from, int to) {
    int rows = Math.min(ROWS_TO_FIND_COLUMN, to - from);
    int period = how.unit().period();
    prepare(how, period, rows);
    Arrays.fill(table, 1, 1 + width, 0);
    fill(window, how, from + rows - 1, 0, -1, rows, 0, true);
    return new Anchor(from, Math.floorMod(1 - rows - bestCell(rows), period));
  }

  private Path extend(
      Window window, Extension how, int first, int column, int step, int stop, boolean forced) {
    int period = how.unit().period();
    tracedSize = 0;
    score = 0;
    int position = first;
    int nextColumn = Math.floorMod(column, period);
    while ((stop - position) * step > 0) {
      int rows = Math.min(ROWS, (stop - position) * step);
      prepare(how, Math.min(period, how.band()), rows);
      startRow(how.divergence());
      int row = fill(window, how, position, nextColumn, step, rows, score, forced);
      int cell = bestCell(row);
      traceBack(window, how, position, nextColumn, step, row, cell);
      score += bestScore;
      position += step * row;
      nextColumn = Math.floorMod(nextColumn + step * (row + offsets[row] + cell), period);
      if (dropped || row < ROWS / 2) {
        break;
      }
    }
    Path path = new Path(period);
    for (int k = 0; k < tracedSize; k += 3) {
      int at = step > 0 ? k : tracedSize - 3 - k;
      path.add(traced[at], traced[at + 1], traced[at + 2]);
    }
    return path;
  }

  private void prepare(Extension how, int cells, int rows) {
    int period = how.unit().period();
    width = cells;
    stride = cells + 3;
    ring = cells == period;
    if (table.length < (rows + 1) * stride) {
      meter.reserve((long) Integer.BYTES * ((rows + 1) * stride - table.length));
      table = new int[(rows + 1) * stride];
    }
    if (offsets.length <= rows) {
      offsets = new int[rows + 1];
    }
    if (insertions.length < stride) {
      insertions = new int[stride];
    }
    if (codes.length < period + cells) {
      codes = new byte[2 * (period + cells)];
    }
    how.unit().repeatInto(codes, period + cells);
    Arrays.fill(scoreOfCode, how.divergence().mismatch());
    Arrays.fill(insertions, 0, stride, NEVER);
    Arrays.fill(table, 0, stride, NEVER);
    offsets[0] = ring ? 0 : -cells / 2;
  }

  private void startRow(Divergence divergence) {
    for (int cell = -offsets[0]; cell < width; cell++) {
      table[1 + cell] = -divergence.gap(cell + offsets[0]);
    }
  }

  /** Fills rows until the score drops, and returns the best row; the last one if forced. */
  private int fill(
      Window window,
      Extension how,
      int first,
      int column,
      int step,
      int rows,
      long earlier,
      boolean forced) {
    Unit unit = how.unit();
    Divergence divergence = how.divergence();
    int period = unit.period();
    int bonus = (int) Math.min(earlier, 1 << 20);
    int nextColumn = Math.floorMod(column + step * (offsets[0] - 1), period);
    int bestRow = 0;
    int rent = 0;
    int pendingShift = 0;
    bestScore = 0;
    dropped = false;
    int row = 0;
    while (row < rows && !dropped) {
      int position = first + step * row++;
      int shift = Integer.signum(pendingShift);
      pendingShift -= shift;
      offsets[row] = offsets[row - 1] + shift;
      nextColumn += step * (1 + shift);
      nextColumn += nextColumn < 0 ? period : nextColumn >= period ? -period : 0;
      int letter = window.letter(position);
      scoreOfCode[letter] = divergence.match(window.surprisal(position));
      for (int index = 0; index < unit.classes(); index++) {
        long set = unit.classSet(index);
        scoreOfCode[Unit.FIRST_CLASS + index] =
            letter != Window.UNKNOWN && (set >>> letter & 1) != 0
                ? divergence.match(window.surprisal(position, set))
                : divergence.mismatch();
      }
      int code = step < 0 && nextColumn < width ? nextColumn + period : nextColumn;
      int top = fillRow(row * stride + 1, shift, code, step, divergence.gap(1));
      scoreOfCode[letter] = divergence.mismatch();
      rent += how.rent().applyAsInt(position);
      if (top - rent > bestScore || forced) {
        bestScore = top - rent;
        bestRow = row;
      } else {
        int drop = Math.min(how.mostDrop(), how.leastDrop() + (bonus + bestScore) / 4);
        dropped = top - rent < bestScore - drop;
      }
      if (!ring && row % ROWS_BETWEEN_CENTRINGS == 0) {
        pendingShift = bestCell(row) - width / 2;
      }
    }
    meter.spend(2L * row * stride);
    return bestRow;
  }

  /** Fills the row that starts at an index of the table, and returns its best score. */
  private int fillRow(int start, int shift, int firstCode, int step, int opening) {
    int[] cells = table;
    int[] inserting = insertions;
    int above = start - stride + shift;
    if (ring) {
      cells[above + width] = cells[above];
      inserting[width] = inserting[0];
    }
    int top = NEVER;
    int deleting = NEVER;
    int diagonal = cells[above];
    // In place: a cell of `inserting` is written only after the cells before it have read it.
    for (int cell = 0, code = firstCode; cell < width; cell++, code += step) {
      int next = cells[above + cell + 1];
      int insertion =
          Math.max(next - opening, inserting[cell + shift + 1] - Divergence.GAP_EXTENSION);
      int withoutDeletion = Math.max(diagonal + scoreOfCode[codes[code]], insertion);
      inserting[cell] = insertion;
      cells[start + cell] = Math.max(withoutDeletion, deleting);
      deleting = Math.max(withoutDeletion - opening, deleting - Divergence.GAP_EXTENSION);
      top = Math.max(top, withoutDeletion);
      diagonal = next;
    }
    // A deletion that runs round the ring stops at the first cell from which a new one is as good.
    for (int cell = 0;
        ring && cell < width && deleting > cells[start + cell] - opening + Divergence.GAP_EXTENSION;
        cell++) {
      cells[start + cell] = Math.max(cells[start + cell], deleting);
      deleting -= Divergence.GAP_EXTENSION;
    }
    cells[start - 1] = NEVER;
    cells[start + width] = NEVER;
    cells[start + width + 1] = NEVER;
    return top;
  }

  private int bestCell(int row) {
    int start = row * stride + 1;
    int best = 0;
    int top = table[start];
    for (int cell = 1; cell < width; cell++) {
      best = table[start + cell] > top ? cell : best;
      top = Math.max(top, table[start + cell]);
    }
    return best;
  }

  /** Returns the score of a row on a diagonal. */
  private int at(int row, int diagonal) {
    int cell = diagonal - offsets[row];
    if (cell < 0 || cell >= width) {
      if (!ring) {
        return NEVER;
      }
      cell = Math.floorMod(cell, width);
    }
    return table[row * stride + 1 + cell];
  }

  /**
   * Appends the blocks of a table to {@link #traced}, from the anchor outwards. In both directions
   * a single gap goes as far left as it can, so that gaps in different copies share a column.
   */
  private void traceBack(
      Window window, Extension how, int first, int firstColumn, int step, int lastRow, int cell) {
    Unit unit = how.unit();
    int period = unit.period();
    int opening = how.divergence().gap(1);
    int mark = tracedSize;
    int diagonal = offsets[lastRow] + cell;
    for (int row = lastRow; row > 0; ) {
      diagonal = ring ? Math.floorMod(diagonal, period) : diagonal;
      int column = Math.floorMod(firstColumn + step * (row + diagonal - 1), period);
      int here = at(row, diagonal);
      int blockEnd = row;
      while (row > 0) {
        int before = at(row - 1, diagonal);
        if (here != before + unit.score(column, window, first + step * (row - 1), how.divergence())
            || (step < 0
                && (here + opening == at(row - 1, diagonal + 1)
                    || here + opening == at(row, diagonal - 1)))) {
          break;
        }
        here = before;
        row--;
        column -= step;
        column += column < 0 ? period : column >= period ? -period : 0;
      }
      if (row < blockEnd) {
        int leftmost = step > 0 ? row : blockEnd - 1;
        trace(
            first + step * leftmost,
            Math.floorMod(firstColumn + step * (leftmost + diagonal), period),
            blockEnd - row);
      }
      for (int gap = 1; row > 0; gap++) {
        int needed = here + how.divergence().gap(gap);
        if (gap <= row && needed == at(row - gap, diagonal + gap)) {
          row -= gap;
          diagonal += gap;
          break;
        }
        if (gap < width && needed == at(row, diagonal - gap)) {
          diagonal -= gap;
          break;
        }
        if (gap > row && gap >= width) {
          throw new IllegalStateException("The table has no way back from row " + row);
        }
      }
    }
    for (int low = mark, high = tracedSize - 3; low < high; low += 3, high -= 3) {
      for (int k = 0; k < 3; k++) {
        int kept = traced[low + k];
        traced[low + k] = traced[high + k];
        traced[high + k] = kept;
      }
    }
  }

  private void trace(int start, int column, int length) {
    if (tracedSize == traced.length) {
      traced = Arrays.copyOf(traced, 2 * tracedSize);
    }
    traced[tracedSize++] = start;
    traced[tracedSize++] = column;
    traced[tracedSize++] = length;
  }
}
