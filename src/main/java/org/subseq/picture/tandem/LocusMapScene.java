package org.subseq.picture.tandem;

import static org.subseq.picture.UserText.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;

/**
 * Where a sequence's tandem repeats lie.
 *
 * @param loci from left to right
 * @param note why loci may be missing; empty if none are
 */
public record LocusMapScene(String name, long length, List<Place> loci, String note)
    implements Scene {
  public static final SceneKind KIND =
      new SceneKind("tandem-map", 1, (input, version) -> read(input));

  /** A locus, from 0 and without its end. */
  public record Place(long start, long end, long period, String unit) {}

  public LocusMapScene {
    loci = List.copyOf(loci);
  }

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return title() + ". " + summary();
  }

  @Override
  public Drawing draw() {
    return LocusMap.draw(this);
  }

  String title() {
    return "Tandem repeats in " + name;
  }

  String summary() {
    String letters = number(length) + (length == 1 ? " letter" : " letters");
    if (loci.isEmpty()) {
      return "No locus in " + letters;
    }
    long covered = loci.stream().mapToLong(place -> place.end - place.start).sum();
    return number(loci.size())
        + (loci.size() == 1 ? " locus covers " : " loci cover ")
        + number(covered)
        + " of "
        + letters
        + " ("
        + percent((double) covered / (double) length)
        + ")";
  }

  /** Returns a share to three digits, rounded down so that a part never looks like the whole. */
  static String percent(double share) {
    MathContext digits = new MathContext(3, RoundingMode.DOWN);
    return BigDecimal.valueOf(share)
            .movePointRight(2)
            .round(digits)
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  @Override
  public SceneData data() {
    List<?> places =
        loci.stream().map(own -> List.of(own.start, own.end, own.period, own.unit)).toList();
    return new SceneData()
        .with("title", title())
        .with("summary", summary())
        .with("note", note)
        .with("length", length)
        .with("loci", places);
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    output.text(name);
    output.number(length);
    output.list(
        loci,
        place -> {
          output.number(place.start);
          output.number(place.end);
          output.number(place.period);
          output.text(place.unit);
        });
    output.text(note);
  }

  private static LocusMapScene read(SceneInput input) throws IOException {
    return new LocusMapScene(
        input.text(),
        input.number(),
        input.list(() -> new Place(input.number(), input.number(), input.number(), input.text())),
        input.text());
  }
}
