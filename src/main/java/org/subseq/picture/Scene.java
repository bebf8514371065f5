package org.subseq.picture;

import java.io.IOException;

/**
 * What a result shows, as data that never changes. Pictures, the report and views draw from it, and
 * a node stores it under its row's key.
 */
public interface Scene {
  SceneKind kind();

  /** Returns a title and a summary, for those who cannot see the picture. */
  String description();

  /** Returns the picture, whose size is bounded. */
  Drawing draw();

  /** Writes what its kind's reader reads. */
  void write(SceneOutput output) throws IOException;
}
