package org.subseq.solver.align.internal.anchored;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;

/** The motifs of one pair: where they occur, and in which orders they can follow each other. */
public final class MotifOrders {
  private static final int BYTES_PER_DEAD_END = 160;

  private final List<MotifPattern> motifs;
  private final boolean ordered;
  private final TablePoint corner;

  /** For each motif, those of each of its variants. */
  private final List<List<PairedOccurrences>> occurrences = new ArrayList<>();

  /** A set of motifs that have been placed, and the point after the last of them. */
  private record Placed(BitSet motifs, TablePoint end) {}

  public MotifOrders(List<MotifPattern> motifs, boolean ordered, Subtable box, Meter meter) {
    this.motifs = motifs;
    this.ordered = ordered;
    corner = box.corner();
    for (MotifPattern motif : motifs) {
      int index = occurrences.size();
      occurrences.add(
          motif.variants().stream().map(v -> PairedOccurrences.of(index, v, box, meter)).toList());
    }
  }

  /** Returns the indices of the motifs that the first sequence (0) or the second (1) lacks. */
  public List<Integer> absentFrom(int sequence) {
    return IntStream.range(0, size()).filter(k -> lastStart(k, sequence) < 0).boxed().toList();
  }

  /** Returns some way to place all motifs, each as early as can be, if there is one. */
  public Optional<List<Leg>> anyPlacement(AlignmentMode mode, Meter meter) {
    List<Leg> legs = new ArrayList<>();
    try (Meter.Scope scope = meter.scope()) {
      if (!complete(new Placed(new BitSet(), TablePoint.ORIGIN), legs, new HashSet<>(), meter)) {
        return Optional.empty();
      }
    }
    TablePoint start = legs.get(0).to();
    TablePoint end = legs.get(legs.size() - 1).to();
    legs.set(0, Leg.between(start.start(mode), start));
    legs.add(Leg.between(end, end.end(mode, corner)));
    return Optional.of(legs);
  }

  /** Returns whether there is no choice of where the motifs lie. */
  public boolean areFixed() {
    return occurrences.stream().allMatch(all -> all.size() == 1 && all.get(0).areFixed());
  }

  int size() {
    return motifs.size();
  }

  /** Returns what can follow a set of motifs. Equal motifs are taken in their order. */
  List<PairedOccurrences> candidates(BitSet placed) {
    return IntStream.range(0, size())
        .filter(k -> !placed.get(k) && !hasEarlierTwin(k, placed))
        .limit(ordered ? 1 : size())
        .mapToObj(occurrences::get)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the point beyond which one of the motifs outside a set can no longer start. */
  TablePoint deadline(BitSet placed) {
    int row = corner.row();
    int column = corner.column();
    for (int k = placed.nextClearBit(0); k < size(); k = placed.nextClearBit(k + 1)) {
      row = Math.min(row, lastStart(k, 0));
      column = Math.min(column, lastStart(k, 1));
    }
    return new TablePoint(row, column);
  }

  static BitSet with(BitSet placed, int motif) {
    BitSet more = (BitSet) placed.clone();
    more.set(motif);
    return more;
  }

  /** Equal patterns can still differ in how they are written, and so in which places face. */
  private boolean hasEarlierTwin(int motif, BitSet placed) {
    return IntStream.range(0, motif)
        .anyMatch(
            k ->
                !placed.get(k)
                    && motifs.get(k).equals(motifs.get(motif))
                    && stages(k).equals(stages(motif)));
  }

  private List<List<MotifStage>> stages(int motif) {
    return occurrences.get(motif).stream().map(PairedOccurrences::stages).toList();
  }

  private int lastStart(int motif, int sequence) {
    int last = -1;
    for (PairedOccurrences variant : occurrences.get(motif)) {
      last = Math.max(last, (sequence == 0 ? variant.inFirst() : variant.inSecond()).lastStart());
    }
    return last;
  }

  private boolean complete(Placed placed, List<Leg> legs, Set<Placed> deadEnds, Meter meter) {
    TablePoint at = placed.end();
    TablePoint deadline = deadline(placed.motifs());
    meter.spend(50L * size());
    if (at.row() > deadline.row() || at.column() > deadline.column() || !deadEnds.add(placed)) {
      return false;
    }
    meter.reserve(BYTES_PER_DEAD_END);
    List<PairedOccurrences> candidates = candidates(placed.motifs());
    int before = legs.size();
    for (PairedOccurrences candidate : candidates) {
      int motif = candidate.motif();
      int[] rows = candidate.inFirst().earliest(at.row());
      int[] columns = candidate.inSecond().earliest(at.column());
      if (rows.length == 0 || columns.length == 0) {
        continue;
      }
      TablePoint end = new TablePoint(rows[0], columns[0]);
      legs.add(Leg.between(at, end));
      for (int stage = 0; stage + 1 < rows.length; stage++) {
        TablePoint start = end;
        end = new TablePoint(rows[stage + 1], columns[stage + 1]);
        legs.add(new Leg(start, end, Move.PAIR, motif, candidate.isFacing(stage)));
      }
      if (complete(new Placed(with(placed.motifs(), motif), end), legs, deadEnds, meter)) {
        return true;
      }
      legs.subList(before, legs.size()).clear();
    }
    return candidates.isEmpty();
  }
}
