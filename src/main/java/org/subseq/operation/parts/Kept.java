package org.subseq.operation.parts;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.Solved;
import org.subseq.operation.Values;

/**
 * A result that a part has kept.
 *
 * @param shares its rows for the outputs that are wanted
 * @param rankings where it still has to win a place; none if it is final
 */
public record Kept(Solved<?> solved, List<Share> shares, List<Long> rankings) {
  /** The rows for an output, whose columns are all known. */
  public record Share(Output output, Iterable<Values> values) {}

  /** Returns the rows in a front end's form. Each is made when it is asked for. */
  public <R> Iterator<R> rows(BiFunction<Output, OutputRow, R> form) {
    return new Refilled<>() {
      private int share = -1;
      private Iterator<Values> values = List.<Values>of().iterator();

      @Override
      boolean refill() {
        if (values.hasNext()) {
          Output output = shares.get(share).output;
          output.write(solved.task(), List.of(values.next()), row -> add(form.apply(output, row)));
        } else if (share + 1 < shares.size()) {
          values = shares.get(++share).values.iterator();
        } else {
          return false;
        }
        return true;
      }
    };
  }

  /** Returns what competes in the rankings. */
  public <R> Candidate<R> candidate(BiFunction<Output, OutputRow, R> form) {
    List<R> rows = new ArrayList<>(1);
    rows(form).forEachRemaining(rows::add);
    return new Candidate<>(solved.order(), solved.result().score().orElse(0), rows);
  }
}
