package org.subseq.solver.msa.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.msa.ConservedWindow;
import org.subseq.solver.msa.FamilyAlignment;

/**
 * For each column that enough members have, called a place, the set of members with each symbol.
 */
public final class ColumnSets {
  private record Holders(int symbol, BitSet members, int count) {}

  private final int needed;
  private final Meter meter;
  private final int[] columns;
  private final List<List<Holders>> holders = new ArrayList<>();

  /** The members that have a symbol at each place, and those with an insertion just before it. */
  private final BitSet[] present;

  private final BitSet[] inserting;

  /** Takes how many members a window needs. */
  public ColumnSets(List<int[]> members, FamilyAlignment alignment, int needed, Meter meter) {
    this.needed = needed;
    this.meter = meter;
    int[] held = new int[alignment.width()];
    for (int member = 0; member < members.size(); member++) {
      IntStream.of(alignment.columns(member)).forEach(column -> held[column]++);
    }
    columns = IntStream.range(0, held.length).filter(column -> held[column] >= needed).toArray();
    meter.reserve(columns.length * (400L + members.size()));
    present = new BitSet[columns.length];
    inserting = new BitSet[columns.length + 1];
    Arrays.setAll(present, place -> new BitSet());
    Arrays.setAll(inserting, place -> new BitSet(0));
    List<Map<Integer, BitSet>> sets = new ArrayList<>();
    IntStream.of(columns).forEach(column -> sets.add(new TreeMap<>()));
    for (int member = 0; member < members.size(); member++) {
      add(member, members.get(member), alignment.columns(member), sets);
    }
    for (int place = 0; place < columns.length; place++) {
      List<Holders> own = new ArrayList<>();
      sets.set(place, Map.of())
          .forEach((symbol, set) -> own.add(new Holders(symbol, set, set.cardinality())));
      holders.add(own);
    }
  }

  private void add(int member, int[] symbols, int[] own, List<Map<Integer, BitSet>> sets) {
    for (int position = 0, place = 0; position < own.length; position++) {
      while (place < columns.length && columns[place] < own[position]) {
        place++;
      }
      if (place == columns.length || columns[place] != own[position]) {
        inserting[place].set(member);
      } else if (symbols[position] >= 0) {
        present[place].set(member);
        sets.get(place).computeIfAbsent(symbols[position], unseen -> new BitSet()).set(member);
      }
    }
    meter.spend(20L * own.length + columns.length);
  }

  public int places() {
    return columns.length;
  }

  /**
   * Returns the window of a range of places, if enough members spell a consensus that is narrow
   * enough.
   */
  public Optional<ConservedWindow> window(int from, int to, int mostWords) {
    BitSet spelling = (BitSet) present[from].clone();
    for (int place = from + 1; place < to; place++) {
      spelling.and(present[place]);
      spelling.andNot(inserting[place]);
    }
    meter.spend((to - from) * (20L + spelling.size() / 8));
    if (spelling.cardinality() < needed) {
      return Optional.empty();
    }
    List<Holders> rarestFirst =
        holders.subList(from, to).stream()
            .filter(place -> place.size() > 1)
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Holders::count))
            .toList();
    for (Holders rare : rarestFirst) {
      BitSet rest = (BitSet) spelling.clone();
      rest.andNot(rare.members);
      spelling = rest.cardinality() >= needed ? rest : spelling;
    }
    List<PatternElement> places = new ArrayList<>();
    long words = 1;
    for (int place = from; place < to && words <= mostWords; place++) {
      BitSet left = spelling;
      int[] symbols =
          holders.get(place).stream()
              .filter(one -> one.members.intersects(left))
              .mapToInt(Holders::symbol)
              .toArray();
      words *= symbols.length;
      places.add(PatternElement.of(symbols));
    }
    return words > mostWords
        ? Optional.empty()
        : Optional.of(
            new ConservedWindow(
                columns[from], columns[to - 1] + 1, places, spelling.cardinality()));
  }
}
