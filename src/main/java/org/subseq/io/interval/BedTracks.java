package org.subseq.io.interval;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.io.text.NameList;
import org.subseq.io.text.Records;
import org.subseq.sequence.ReadingRules;
import org.subseq.sequence.Words;

/**
 * A BED file whose segments are states. Each chromosome is a list of runs such as {@code TssA^400},
 * with a symbol for each base from the first, so that a position in it is a coordinate.
 */
public final class BedTracks implements Records {
  /** The state of a segment without a name. */
  private static final String COVERED = "covered";

  private final BedFile file;
  private final FileReport report;

  public BedTracks(Lines lines, FileReport report) throws IOException {
    file = new BedFile(lines, report);
    this.report = report;
  }

  @Override
  public List<Header.Field> fields() {
    return Records.sequenceFields(Header.Kind.LIST).stream()
        .map(
            field -> new Header.Field(field.name(), field.kind(), field.kind() == Header.Kind.LIST))
        .toList();
  }

  @Override
  public Optional<List<Cell>> next() {
    return file.next()
        .map(one -> List.of(new Cell.Text(one.id()), new Cell.Text(one.track()), runs(one)));
  }

  @Override
  public long passed() {
    return file.passed();
  }

  private Cell runs(BedFile.Chromosome chromosome) {
    List<BedFile.Segment> segments = chromosome.segments();
    segments.removeIf(segment -> segment.start() == segment.end());
    segments.sort(Comparator.comparingLong(BedFile.Segment::start));
    NameList.Builder runs = new NameList.Builder();
    long reached = 0;
    for (int at = 0; at < segments.size(); ) {
      BedFile.Segment first = segments.get(at);
      if (first.start() < reached) {
        throw report.fault(
            first.line(),
            "overlaps the segment in line "
                + segments.get(at - 1).line()
                + ", but a track has one state at each base; if they are genes, read them as genes");
      }
      if (first.start() > reached) {
        report.warn(
            first.line(),
            "Bases before a segment are in none; they were given the state "
                + ReadingRules.NO_STATE
                + ", which matches nothing");
        runs.add(ReadingRules.NO_STATE + "^" + (first.start() - reached));
      }
      if (first.strand() == '-') {
        report.warn(
            first.line(),
            "Segments with strands were read as the states of a track; if they are genes, read"
                + " them as genes");
      }
      reached = first.end();
      for (at++; at < segments.size() && continues(segments.get(at), first, reached); at++) {
        reached = Math.max(reached, segments.get(at).end());
      }
      runs.add(state(first.name()) + "^" + (reached - first.start()));
    }
    return new Cell.Items(runs.build());
  }

  private static boolean continues(BedFile.Segment next, BedFile.Segment first, long reached) {
    return next.start() <= reached && next.name().equals(first.name());
  }

  private static String state(String name) {
    String token = Words.asName(name.replace('^', '_'));
    return token.isEmpty() ? COVERED : token;
  }
}
