package org.subseq.operation.find;

import java.util.Iterator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.picture.find.HitsScene;
import org.subseq.sequence.Sequence;

/**
 * The rows of one sequence's hits.
 *
 * @param complement spells the hits on the other strand, if that was searched
 */
record HitRows(String name, Sequence sequence, @Nullable Sequence complement, boolean tokens) {
  private static final Column MOTIF = Column.text("Motif");
  private static final Column START = Column.integer("Start");
  private static final Column END = Column.integer("End");
  private static final Column MATCH = Column.text("Match");
  private static final Column MISMATCHES = Column.integer("Mismatches");
  private static final Column LENGTH = Column.integer("Length");

  static List<Column> columns(boolean between) {
    List<Column> all =
        List.of(MOTIF, START, END, BothStrands.ORIENTATION, MATCH, MISMATCHES, LENGTH);
    return between ? all : all.subList(0, all.size() - 1);
  }

  /** Returns a row for each of so many hits, which is made when it is written. */
  Iterable<Values> of(Iterable<Hit> hits, long total, List<String> motifs) {
    return () -> {
      Iterator<Hit> rest = hits.iterator();
      return new Iterator<>() {
        private long made;

        @Override
        public boolean hasNext() {
          return rest.hasNext();
        }

        @Override
        public Values next() {
          Values row = row(rest.next(), motifs);
          return made++ == 0 ? row.showing(() -> scene(hits, total, motifs)) : row;
        }
      };
    };
  }

  private HitsScene scene(Iterable<Hit> hits, long total, List<String> motifs) {
    List<HitsScene.Site> sites =
        StreamSupport.stream(hits.spliterator(), false)
            .limit(HitsScene.MOST_HITS)
            .map(
                hit ->
                    new HitsScene.Site(
                        motifs.get(hit.motif()),
                        hit.start(),
                        hit.end(),
                        hit.reverse(),
                        hit.motif()))
            .toList();
    List<Sequence> letters = sequence.length() > HitsScene.LONGEST ? List.of() : List.of(sequence);
    return new HitsScene(name, sequence.length(), letters, sites, total);
  }

  private Values row(Hit hit, List<String> motifs) {
    return new Values()
        .set(MOTIF, motifs.get(hit.motif()))
        .set(START, hit.start() + 1)
        .set(END, hit.end())
        .set(BothStrands.ORIENTATION, hit.reverse() ? "reverse" : "forward")
        .set(MATCH, match(hit))
        .set(MISMATCHES, hit.mismatches())
        .set(LENGTH, hit.end() - hit.start());
  }

  /** Spells a hit along its own strand, so that it reads like its motif. */
  private String match(Hit hit) {
    StringBuilder text = new StringBuilder();
    if (complement == null || !hit.reverse()) {
      sequence.spell(hit.start(), hit.end(), text);
      return text.toString();
    }
    for (long at = hit.end() - 1; at >= hit.start(); at--) {
      text.append(tokens && !text.isEmpty() ? " " : "").append(complement.spelling(at));
    }
    return text.toString();
  }
}
