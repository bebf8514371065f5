package org.subseq.operation.find;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Output;
import org.subseq.operation.Remark;
import org.subseq.operation.Result;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.motif.MotifRule;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;

/** Turns each sequence into its hits and its row of counts. */
final class FindSolver implements SequenceSolver {
  private static final Column OWN = Column.integer("Own motifs");
  private static final Column STRETCHES = Column.integer("Stretches");
  private static final Column FOUND = Column.integer("Motifs found");

  /** More hits than this are found a second time as they are written, and so take no memory. */
  private static final int MOST_HITS_KEPT = 1 << 16;

  private static final int BYTES_PER_HIT = 96;

  private final FindOperation settings;
  private final FrontEnd frontEnd;
  private final MotifSource source;
  private final boolean openColumns;
  private final List<String> sharedNames;

  /** The last task's search, which serves the next if that has the same motifs. */
  private transient volatile @Nullable StrandSearch lastSearch;

  /**
   * Reads the motifs.
   *
   * @param rehearsal whether the table of motifs, if there is one, stands in without its rows
   */
  FindSolver(
      FindOperation settings,
      Context context,
      Alphabet rules,
      FrontEnd frontEnd,
      boolean rehearsal) {
    this.settings = settings;
    this.frontEnd = frontEnd;
    Alphabet alphabet = rules.fresh();
    source = MotifSource.toFind(settings.motifs(), context, alphabet, frontEnd);
    if (source.isEmpty()) {
      throw new BadInput(
          frontEnd.say(
              "Give a motif with --include, an enzyme with --include-sites, or a column or file of motifs",
              "Type a motif to find, choose a restriction site, or give a column or table of motifs"));
    }
    openColumns = context.tables().find(MotifSettings.TABLE).isPresent();
    List<MotifRule> shared = source.sharedRules(alphabet);
    boolean complete = settings.motifs().column() == null && !(rehearsal && openColumns);
    StrandSearch.check(shared, complete, settings, frontEnd);
    sharedNames = shared.stream().map(rule -> rule.pattern().toString()).distinct().toList();
  }

  /** Checks the settings before the run, or throws {@link BadInput}. */
  static FindSolver rehearse(
      FindOperation settings, Context context, Alphabet alphabet, FrontEnd frontEnd) {
    try {
      return new FindSolver(settings, context, alphabet, frontEnd, true);
    } catch (InvalidText fault) {
      throw new BadInput(fault.getMessage(), fault);
    }
  }

  List<String> doubts() {
    return source.doubts();
  }

  List<Column> countColumns() {
    List<Column> columns = new ArrayList<>(sharedNames.stream().map(FindSolver::countOf).toList());
    if (settings.motifs().column() != null) {
      columns.add(OWN);
    }
    if (settings.between()) {
      columns.add(STRETCHES);
    }
    columns.addAll(List.of(FOUND, Column.NOTE));
    return columns;
  }

  private static Column countOf(String motif) {
    return Column.integer("count of " + motif).named(motif);
  }

  @Override
  public Result solve(SequenceTask task, Instance instance, Meter meter) {
    List<MotifRule> rules = source.rules(instance);
    StrandSearch search = search(rules, instance.alphabet());
    Sequence sequence = instance.sequences().get(0);
    Sequence complement =
        search.needsOtherStrand() && sequence.hasTwoStrands()
            ? sequence.complement(instance.alphabet(), search.isForRna())
            : null;
    long[] counts = new long[search.names().size()];
    List<Hit> kept = new ArrayList<>();
    long total = 0;
    for (Iterator<Hit> hits = search.hits(sequence, complement, meter); hits.hasNext(); total++) {
      Hit hit = hits.next();
      counts[hit.motif()] += search.counts(hit) ? 1 : 0;
      if (settings.between() || total < MOST_HITS_KEPT) {
        meter.reserve(BYTES_PER_HIT);
        kept.add(hit);
      }
    }
    Values row = countRow(search.names(), counts);
    HitRows rows =
        new HitRows(task.captions().get(0), sequence, complement, instance.alphabet().isTokens());
    Result result = new Result();
    if (settings.between()) {
      List<Hit> stretches = Stretches.of(kept, settings.bothStrands());
      row.set(STRETCHES, stretches.size());
      String name = String.join(" to ", search.names());
      result.addAll(Output.RESULTS, rows.of(stretches, stretches.size(), List.of(name)));
    } else if (total > kept.size()) {
      Iterable<Hit> again = () -> search.hits(sequence, complement, Meter.unlimited());
      result.addAll(Output.RESULTS, rows.of(again, total, search.names()));
    } else {
      result.addAll(Output.RESULTS, rows.of(kept, total, search.names()));
    }
    // The other strand has letters of its own.
    source
        .remarks(
            rules,
            instance.alphabet(),
            complement == null ? List.of(sequence) : List.of(sequence, complement))
        .forEach(result::remark);
    // A dialog starts with both strands ticked, so there it is no news that a protein has one.
    if (frontEnd == FrontEnd.COMMAND && settings.bothStrands() && !sequence.hasTwoStrands()) {
      String text = "A sequence is no DNA or RNA, so it was searched only as given";
      result.remark(Remark.once("one strand", Remark.Rank.READING, text));
    }
    return withCounts(result, row);
  }

  private StrandSearch search(List<MotifRule> rules, Alphabet alphabet) {
    StrandSearch search = lastSearch;
    if (search == null || !search.serves(rules)) {
      StrandSearch.check(rules, true, settings, frontEnd);
      search = new StrandSearch(rules, alphabet, settings);
      lastSearch = search;
    }
    return search;
  }

  private Values countRow(List<String> names, long[] counts) {
    Map<String, Long> byName = new HashMap<>();
    for (int motif = 0; motif < counts.length; motif++) {
      byName.merge(names.get(motif), counts[motif], Math::max);
    }
    Values row =
        new Values()
            .set(FOUND, byName.values().stream().filter(count -> count > 0).count())
            .set(Column.NOTE, "");
    for (String name : sharedNames) {
      Long count = byName.remove(name);
      row.set(countOf(name), count == null ? 0 : count);
    }
    return row.set(OWN, byName.values().stream().mapToLong(count -> count).sum());
  }

  private Result withCounts(Result result, Values row) {
    return result.addAll(Output.DETAILS, openColumns ? countColumns() : List.of(), List.of(row));
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return withCounts(new Result(), trouble.row());
  }
}
