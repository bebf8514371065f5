package org.subseq.picture.tandem;

import static org.subseq.picture.UserText.number;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;

/**
 * One locus, with its copies aligned to the unit. Positions count from 0, without the end.
 *
 * @param name the sequence's
 * @param reverse whether unit and copies are those of the other strand
 * @param changes the differences from the unit in each of some equal parts of the locus
 * @param rows the copies, along the unit's strand
 * @param leftOut the number of copies for which there was no room
 */
public record LocusScene(
    String name,
    long start,
    long end,
    String unit,
    boolean reverse,
    Figures figures,
    List<Integer> changes,
    List<Copies> rows,
    long leftOut)
    implements Scene {
  public static final SceneKind KIND = new SceneKind("tandem-locus", 2, LocusScene::read);

  public static final int MOST_BINS = 200;

  /** So many rows fit a picture. */
  public static final int MOST_ROWS = 40;

  /** What the table says of the locus. */
  public record Figures(double copies, double purity, long longestPureRun, double evalue) {}

  /**
   * Equal copies in a row.
   *
   * @param steps {@code =} for a letter that fits its column, {@code X} for one that does not,
   *     {@code I} for an inserted letter and {@code D} for a column that is lacking
   * @param afterGap whether copies are left out between the row above and this one
   */
  public record Copies(
      long start, long count, int firstColumn, String letters, String steps, boolean afterGap) {
    public boolean alike(Copies other) {
      return firstColumn == other.firstColumn
          && letters.equals(other.letters)
          && steps.equals(other.steps);
    }

    SceneData data() {
      return new SceneData()
          .with("start", start)
          .with("count", count)
          .with("firstColumn", firstColumn)
          .with("letters", letters)
          .with("steps", steps)
          .with("afterGap", afterGap);
    }

    public Copies oneMore() {
      return new Copies(start, count + 1, firstColumn, letters, steps, afterGap);
    }

    public Copies withGapAbove() {
      return new Copies(start, count, firstColumn, letters, steps, true);
    }
  }

  public LocusScene {
    changes = List.copyOf(changes);
    rows = List.copyOf(rows);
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
    return new CopyStack(abridged()).draw();
  }

  /** Returns it with the rows that fit a picture. */
  LocusScene abridged() {
    TellingCopies telling = new TellingCopies(rows, MOST_ROWS);
    List<Copies> kept = telling.rows(false);
    long dropped = telling.count() - kept.stream().mapToLong(Copies::count).sum();
    return new LocusScene(
        name, start, end, unit, reverse, figures, changes, kept, leftOut + dropped);
  }

  String title() {
    return name + ", " + number(start + 1) + " to " + number(end);
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "%,.1f copies of %s%s; purity %.1f%%; longest pure run %,d; E-value %s",
        figures.copies,
        unit.length() <= 20 ? unit : "a unit of " + number(unit.length()) + " letters",
        reverse ? " on the other strand" : "",
        figures.purity < 1 ? Math.min(99.9, 100 * figures.purity) : 100,
        figures.longestPureRun,
        figures.evalue < 1e-300
            ? "below 1e-300"
            : String.format(Locale.ROOT, "%.2g", figures.evalue));
  }

  @Override
  public SceneData data() {
    return new SceneData()
        .with("title", title())
        .with("summary", summary())
        .with("start", start)
        .with("end", end)
        .with("unit", unit)
        .with("changes", changes)
        .with("rows", rows.stream().map(Copies::data).toList())
        .with("leftOut", leftOut);
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    output.text(name);
    output.number(start);
    output.number(end);
    output.text(unit);
    output.flag(reverse);
    output.decimal(figures.copies);
    output.decimal(figures.purity);
    output.number(figures.longestPureRun);
    output.decimal(figures.evalue);
    output.list(changes, count -> output.number(count));
    output.list(
        rows,
        row -> {
          output.number(row.start);
          output.number(row.count);
          output.number(row.firstColumn);
          output.text(row.letters);
          output.text(row.steps);
          output.flag(row.afterGap);
        });
    output.number(leftOut);
  }

  private static LocusScene read(SceneInput input, int version) throws IOException {
    return new LocusScene(
        input.text(),
        input.number(),
        input.number(),
        input.text(),
        input.flag(),
        new Figures(input.decimal(), input.decimal(), input.number(), input.decimal()),
        input.list(() -> (int) input.number()),
        input.list(
            () ->
                new Copies(
                    input.number(),
                    input.number(),
                    (int) input.number(),
                    input.text(),
                    input.text(),
                    version > 1 && input.flag())),
        input.number());
  }
}
