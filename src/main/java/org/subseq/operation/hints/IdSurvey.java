package org.subseq.operation.hints;

import java.util.Locale;
import java.util.Optional;
import org.subseq.io.Fingerprints;
import org.subseq.io.Header;
import org.subseq.io.Row;

/** Notices ids that repeat, so that results about different rows look alike. */
final class IdSurvey {
  /** Trades memory, 16 bytes for each, against ids that repeat only late in a very long table. */
  private static final int MOST_IDS = 500_000;

  private final Header header;
  private final int column;
  private final Fingerprints seen = new Fingerprints();
  private long repeats;
  private String first = "";

  IdSurvey(Header header, int column) {
    this.header = header;
    this.column = column;
  }

  /** Looks at a row, whose id may be used again in other groups. */
  void see(Row row, String group) {
    String id = row.cell(column).text();
    if (seen.size() < MOST_IDS
        && !id.isEmpty()
        && !seen.add(group.isEmpty() ? id : group + '\0' + id)
        && repeats++ == 0) {
      first = Hints.quoted(id) + " in row " + row.key();
    }
  }

  /** Returns the hint, given the setting that names this table's rows. */
  Optional<String> message(String setting) {
    String other = header.find("description").isPresent() ? ", such as description," : "";
    return repeats == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Ids repeat in %s (%s%s), so results about different rows look alike; choose another column%s %s",
                header.source(),
                first,
                repeats == 1 ? "" : String.format(Locale.ROOT, ", and %,d more", repeats - 1),
                other,
                setting));
  }
}
