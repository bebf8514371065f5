package org.subseq.operation.tree;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Row;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;

/** Tells from a column's name and values whether they are similarities or distances. */
final class ValueSurvey {
  private final TreeOperation settings;
  private final String column;
  private final FrontEnd frontEnd;
  private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics withItself = new DoubleSummaryStatistics();
  private @Nullable String firstNegative;

  ValueSurvey(TreeOperation settings, String column, FrontEnd frontEnd) {
    this.settings = settings;
    this.column = column;
    this.frontEnd = frontEnd;
  }

  void see(double value, boolean isWithItself, Row row) {
    all.accept(value);
    if (isWithItself) {
      withItself.accept(value);
    }
    if (value < 0 && firstNegative == null) {
      firstNegative = "row " + row.key() + " has " + Measure.plain(value);
    }
  }

  /** Returns the measure of the values that were seen, or throws {@link BadInput}. */
  Measure measure(Context context) {
    Measure measure;
    if (isSimilarity()) {
      measure = Measure.similarity(column, all.getMax());
      if (measure.identical() != 1 && measure.identical() != 100) {
        context.warn(
            "\"%s\" is no share, so distances are counted down from its highest value. It grows with the sequences' lengths; if those differ, a Similarity or Identity gives a better tree"
                .formatted(column));
      }
    } else if (firstNegative != null) {
      throw new BadInput(
          "A distance cannot be negative, but " + firstNegative + " in \"" + column + "\"");
    } else {
      measure = Measure.distance(column);
    }
    // A score may be cut above its highest value, which leaves each sequence alone.
    boolean hasTop =
        !measure.isSimilarity() || measure.identical() == 1 || measure.identical() == 100;
    requireWithin(measure, hasTop ? settings.cut() : null, TreeOperation.cutSetting(frontEnd));
    requireWithin(measure, settings.missing(), TreeOperation.missingSetting(frontEnd));
    Double cut = settings.cut();
    if (measure.identical() == 100 && cut != null && cut > 0 && cut <= 1) {
      context.warn(
          "\"%s\" is in percent, so the cut is at %s%%".formatted(column, Measure.plain(cut)));
    }
    return measure;
  }

  private boolean isSimilarity() {
    TreeOperation.Meaning meaning =
        settings.meaning() == TreeOperation.Meaning.AUTO
            ? Measure.suggestedBy(column)
            : settings.meaning();
    if (meaning != TreeOperation.Meaning.AUTO) {
      return meaning == TreeOperation.Meaning.SIMILARITY;
    }
    if (withItself.getCount() > 0 && withItself.getMin() == 0 && withItself.getMax() == 0) {
      return false;
    }
    if (withItself.getCount() > 0 && withItself.getMax() == all.getMax()) {
      return true;
    }
    throw new BadInput(
        "It is not clear whether high values of \"%s\" mean close or distant pairs; %s"
            .formatted(
                column,
                frontEnd.say(
                    "give --values-are similarity or --values-are distance",
                    "choose that under \"The values are\"")));
  }

  private static void requireWithin(Measure measure, @Nullable Double value, String setting) {
    if (value != null && measure.toDistance(value) < 0) {
      throw new BadInput(
          "%s is in the units of \"%s\", so it must be at %s %s, not %s"
              .formatted(
                  setting,
                  measure.name(),
                  measure.isSimilarity() ? "most" : "least",
                  Measure.plain(measure.identical()),
                  Measure.plain(value)));
    }
  }
}
