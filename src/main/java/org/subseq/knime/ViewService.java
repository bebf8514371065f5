package org.subseq.knime;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** What the viewer may call, by these methods' names; see {@code src/viewer/main/host/knime.ts}. */
public final class ViewService {
  private final NodeResults results;
  private final Hiliting hiliting;

  ViewService(NodeResults results, Hiliting hiliting) {
    this.results = results;
    this.hiliting = hiliting;
  }

  /** Returns a part as JSON, which is {@code null} if there is none. */
  public String part(String shelf, long number) throws IOException {
    return results.part(shelf, number).orElse("null");
  }

  /** Returns the rows that are hilited, and those that come from a hilited sequence. */
  public Map<String, List<Long>> marked(int table) {
    Hiliting.Marked marked = hiliting.marked(table);
    return Map.of("selected", marked.selected(), "involved", marked.involved());
  }

  /** Hilites just these rows, and returns what is then marked. */
  public Map<String, List<Long>> select(int table, long[] rows) {
    hiliting.select(table, LongStream.of(rows).boxed().collect(Collectors.toSet()));
    return marked(table);
  }
}
