package org.subseq.solver.msa.internal.progressive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.internal.posterior.SymbolShares;
import org.subseq.solver.msa.internal.AnchorOrder;
import org.subseq.solver.msa.internal.AnchoredSequence;
import org.subseq.solver.msa.internal.ColumnJoin;
import org.subseq.solver.msa.internal.ResidueCodes;
import org.subseq.solver.msa.internal.Track;

/**
 * An alignment of some members, as the counts in each column. Its core are the columns that enough
 * members have; the others hold insertions, which would only slow a comparison down.
 */
public final class ColumnProfile {
  /** A core column is held by this share of the members that reach across it. */
  private static final double CORE = 0.4;

  /** How readily a gap opens where all members have an insertion or a gap already. */
  private static final double OPENING = 0.05;

  /** How much easier it is to skip the column at which all members' gaps start or end. */
  private static final double SKIPPING = 3;

  private final ResidueCodes codes;
  private final JoinHistory history;
  private final int width;
  private final int[] anchors;

  /** For each code, how many members have it in each column; empty for a code that none has. */
  private final int[][] counts;

  /** For each column, how many members have a residue in it, and how many start and end in it. */
  private final int[] held;

  private final int[] starts;
  private final int[] ends;

  /** Computed when it is first needed, and until then empty. */
  private double[] occupancy = {};

  private ColumnProfile(ResidueCodes codes, JoinHistory history, int width, int[] anchors) {
    this.codes = codes;
    this.history = history;
    this.width = width;
    this.anchors = anchors;
    counts = new int[codes.size()][0];
    held = new int[width];
    starts = new int[width];
    ends = new int[width];
  }

  /** Returns the profile of one member, which is not empty. */
  public static ColumnProfile of(int index, AnchoredSequence member, ResidueCodes codes) {
    ColumnProfile profile =
        new ColumnProfile(codes, new JoinHistory.Single(index), member.length(), member.anchors());
    for (int position = 0; position < member.length(); position++) {
      profile.countsOf(codes.code(member.residues()[position]))[position] = 1;
    }
    Arrays.fill(profile.held, 1);
    profile.starts[0] = 1;
    profile.ends[member.length() - 1] = 1;
    return profile;
  }

  /** Returns a profile without members, whose columns have the counts of others' core columns. */
  public static ColumnProfile scaffold(ColumnProfile[] parts, int[][] columns, int width) {
    int[] anchors = new int[parts[0].anchors.length];
    Arrays.fill(anchors, -1);
    ColumnProfile scaffold =
        new ColumnProfile(parts[0].codes, new JoinHistory.Nobody(), width, anchors);
    for (int part = 0; part < parts.length; part++) {
      int[] moved = new int[parts[part].width];
      Arrays.fill(moved, -1);
      int[] core = parts[part].core();
      for (int k = 0; k < core.length; k++) {
        moved[core[k]] = columns[part][k];
      }
      scaffold.add(parts[part], moved);
    }
    return scaffold;
  }

  /** Returns the most memory that a profile of so many columns and its track take. */
  public static long bytes(long columns, ResidueCodes codes) {
    return columns * (200 + 16L * codes.size());
  }

  public int width() {
    return width;
  }

  public JoinHistory history() {
    return history;
  }

  /** Returns the join with another that has some pairs of columns, as far as anchors allow. */
  public ColumnJoin joinAt(ColumnProfile other, int[] partners) {
    return new AnchorOrder(anchors, width, other.anchors, other.width).join(partners);
  }

  /** Returns the profile of both's members. */
  public ColumnProfile joined(ColumnProfile other, ColumnJoin join) {
    int[] none = new int[anchors.length];
    Arrays.fill(none, -1);
    ColumnProfile both =
        new ColumnProfile(
            codes, new JoinHistory.Joined(history, other.history, join), join.width(), none);
    both.add(this, join.firstColumns());
    both.add(other, join.secondColumns());
    return both;
  }

  private void add(ColumnProfile part, int[] columns) {
    for (int code = 0; code < counts.length; code++) {
      if (part.counts[code].length > 0) {
        add(part.counts[code], columns, countsOf(code));
      }
    }
    add(part.held, columns, held);
    add(part.starts, columns, starts);
    add(part.ends, columns, ends);
    int[] moved = ColumnJoin.follow(part.anchors, columns);
    Arrays.setAll(anchors, anchor -> Math.max(anchors[anchor], moved[anchor]));
  }

  private static void add(int[] values, int[] columns, int[] sums) {
    for (int k = 0; k < values.length; k++) {
      if (columns[k] >= 0) {
        sums[columns[k]] += values[k];
      }
    }
  }

  private int[] countsOf(int code) {
    if (counts[code].length == 0) {
      counts[code] = new int[width];
    }
    return counts[code];
  }

  /** Returns each column's share of residues, among the members that reach across it. */
  private double[] occupancy() {
    if (occupancy.length == width) {
      return occupancy;
    }
    occupancy = new double[width];
    for (int column = 0, across = 0; column < width; column++) {
      across += starts[column];
      occupancy[column] = (double) held[column] / Math.max(held[column], across);
      across -= ends[column];
    }
    return occupancy;
  }

  /** Returns the core columns, which include the first and all anchors. */
  public int[] core() {
    double[] shares = occupancy().clone();
    IntStream.of(anchors).filter(column -> column >= 0).forEach(column -> shares[column] = 1);
    return IntStream.range(0, width).filter(column -> shares[column] >= CORE).toArray();
  }

  /** Returns the commonest symbol of each of some columns. */
  AnchoredSequence consensus(int[] columns) {
    int[] residues = new int[columns.length];
    int[] most = new int[columns.length];
    for (int code = 0; code < counts.length; code++) {
      int[] own = counts[code];
      for (int k = 0; own.length > 0 && k < columns.length; k++) {
        if (own[columns[k]] > most[k]) {
          most[k] = own[columns[k]];
          residues[k] = codes.symbol(code);
        }
      }
    }
    int[] places = new int[anchors.length];
    Arrays.setAll(places, anchor -> Math.max(-1, Arrays.binarySearch(columns, anchors[anchor])));
    return new AnchoredSequence(residues, places);
  }

  /** Returns some columns, in rising order, as a track. */
  public Track track(int[] columns) {
    AnchoredSequence consensus = consensus(columns);
    if (history instanceof JoinHistory.Single) {
      return Track.of(consensus, codes);
    }
    double[] filled = occupancy();
    double[] opening = new double[columns.length + 1];
    double[] skipping = new double[columns.length];
    Arrays.fill(skipping, 1);
    for (int k = 1; k < columns.length; k++) {
      double before = filled[columns[k - 1]];
      double after = filled[columns[k]];
      double gapped = 1 - Math.min(before, after);
      for (int inserted = columns[k - 1] + 1; inserted < columns[k]; inserted++) {
        gapped = Math.max(gapped, filled[inserted]);
      }
      opening[k] = OPENING * gapped;
      skipping[before < after ? k - 1 : k] += SKIPPING * Math.abs(before - after);
    }
    return new Track(
        consensus, codes.weigh(consensus.residues(), shares(columns)).eased(opening, skipping));
  }

  private SymbolShares shares(int[] columns) {
    int[] present = IntStream.range(0, counts.length).filter(k -> counts[k].length > 0).toArray();
    double[][] shares = new double[present.length][columns.length];
    for (int k = 0; k < present.length; k++) {
      int[] own = counts[present[k]];
      for (int at = 0; at < columns.length; at++) {
        shares[k][at] = (double) own[columns[at]] / held[columns[at]];
      }
    }
    return new SymbolShares(IntStream.of(present).map(codes::symbol).toArray(), shares);
  }
}
