package org.subseq.io.interval;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.annotation.AnnotatedRecords;
import org.subseq.io.annotation.AnnotatedSequence;
import org.subseq.io.annotation.Feature;
import org.subseq.io.annotation.Location;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;

/** A BED file whose segments are genes: a record for each chromosome. */
public final class BedGenes extends AnnotatedRecords {
  private final BedFile file;

  public BedGenes(Lines lines, Content content, FileReport report) throws IOException {
    super(content, report);
    file = new BedFile(lines, report);
  }

  @Override
  public long passed() {
    return file.passed();
  }

  @Override
  protected String withoutResidues() {
    return "A BED file holds no sequence";
  }

  @Override
  protected Optional<AnnotatedSequence> read() {
    return file.next().map(this::annotated);
  }

  private AnnotatedSequence annotated(BedFile.Chromosome chromosome) {
    List<BedFile.Segment> segments = chromosome.segments();
    long line = segments.get(0).line();
    HeapRoom.require(12L * HeapRoom.OBJECT * segments.size(), line, report);
    List<Feature> genes = segments.stream().map(BedGenes::gene).toList();
    return new AnnotatedSequence(
        chromosome.id(), chromosome.track(), false, false, "", genes, line);
  }

  private static Feature gene(BedFile.Segment segment) {
    long low = segment.start() + 1;
    Location.Part part =
        new Location.Part(low, Math.max(low, segment.end()), segment.strand() == '-');
    return new Feature(
        "gene",
        new Location(List.of(part), false, false),
        Map.of("gene", List.of(segment.name())),
        segment.line());
  }
}
