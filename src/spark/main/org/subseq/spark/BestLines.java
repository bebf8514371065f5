package org.subseq.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.subseq.operation.parts.Candidate;
import scala.Tuple2;

/** Chooses each row's best partners from the best of each of its tiles. */
final class BestLines {
  private BestLines() {}

  /** Returns the lines that were final, and those that win one of so many places. */
  static JavaRDD<Piece.Line> of(JavaRDD<Piece> pieces, int places) {
    JavaRDD<Piece.Line> sure =
        pieces.filter(piece -> piece instanceof Piece.Line).map(piece -> (Piece.Line) piece);
    if (places == 0) {
      return sure;
    }
    int partitions = pieces.context().defaultParallelism();
    JavaRDD<Piece.Line> winners =
        pieces
            .filter(piece -> piece instanceof Piece.Contender)
            .mapToPair(piece -> alone((Piece.Contender) piece))
            .reduceByKey((some, others) -> Candidate.best(some, others, places), partitions)
            .flatMap(ranking -> ranking._2().iterator())
            // A pair may win for both its rows.
            .keyBy(Candidate::order)
            .reduceByKey((one, same) -> one)
            .sortByKey()
            .flatMap(winner -> winner._2().rows().iterator());
    return sure.coalesce(partitions).union(winners);
  }

  private static Tuple2<Long, List<Candidate<Piece.Line>>> alone(Piece.Contender contender) {
    return new Tuple2<>(contender.ranking, new ArrayList<>(List.of(contender.candidate)));
  }
}
