package org.subseq.solver.tandem.internal.wraparound;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.subseq.solver.tandem.Copy;
import org.subseq.solver.tandem.Symbols;
import org.subseq.solver.tandem.internal.Cursor;
import org.subseq.solver.tandem.internal.Unit;

/** Cuts an alignment wherever it passes the first column of a rotation of the unit. */
public final class CopyIterator implements Iterator<Copy> {
  private final Path path;
  private final Unit unit;
  private final int rotation;
  private final Cursor symbols;
  private int block;
  private int position;
  private int deletionsLeft;
  private int firstColumn;

  public CopyIterator(Symbols sequence, Fit fit, int rotation) {
    path = fit.path();
    unit = fit.unit();
    this.rotation = rotation;
    symbols = new Cursor(sequence, path.start(), path.end(), 0);
    position = path.start();
    firstColumn = Math.floorMod(path.column(0) - rotation, unit.period());
  }

  @Override
  public boolean hasNext() {
    return position < path.end();
  }

  @Override
  public Copy next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int start = position;
    StringBuilder steps = new StringBuilder();
    for (int column = firstColumn; column < unit.period() && hasNext(); column++) {
      if (deletionsLeft > 0) {
        deletionsLeft--;
        steps.append('D');
        continue;
      }
      boolean match = unit.allows((column + rotation) % unit.period(), symbols.at(position++));
      steps.append(match ? '=' : 'X');
      if (position == path.end(block) && hasNext()) {
        block++;
        steps.append("I".repeat(path.inserted(block)));
        position = path.start(block);
        deletionsLeft = path.deleted(block);
      }
    }
    Copy copy = new Copy(start, position, firstColumn, steps.toString());
    firstColumn = 0;
    return copy;
  }
}
