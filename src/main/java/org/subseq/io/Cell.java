package org.subseq.io;

import java.io.Serializable;
import java.util.List;
import org.subseq.io.text.NameList;
import org.subseq.sequence.genes.GenomeNotes;

/** One value of an input table. */
public sealed interface Cell extends Serializable {
  Cell MISSING = new Missing();

  /** Returns the value as text; empty if it is missing. */
  String text();

  /** No value. */
  record Missing() implements Cell {
    @Override
    public String text() {
      return "";
    }
  }

  /** A string, or any other single value as it is displayed. */
  record Text(String text) implements Cell {}

  /**
   * A list of strings; a missing element is an empty string.
   *
   * @param notes what a file of genomes knows besides, if that was asked for
   */
  record Items(List<String> items, GenomeNotes notes) implements Cell {
    public Items(List<String> items) {
      this(items, GenomeNotes.NONE);
    }

    public Items {
      items = items instanceof NameList ? items : List.copyOf(items);
    }

    @Override
    public String text() {
      return items instanceof NameList names ? names.text() : String.join(" ", items);
    }
  }
}
