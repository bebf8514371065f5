package org.subseq.picture.view;

/** Where the parts of a run's results go. Those of one shelf come in order, from number 0. */
public interface Shelves {
  /** Takes a part, and returns whether there was room for it. */
  boolean put(String shelf, long number, String json);

  /** Takes the figure of the row with a key. */
  void put(Figure figure, String key);
}
