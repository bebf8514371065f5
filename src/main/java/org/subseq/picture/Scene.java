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

  /** Returns what the viewer draws this kind from. If it is empty, the viewer shows the picture. */
  default SceneData data() {
    return new SceneData();
  }

  /** Writes what its kind's reader reads. */
  void write(SceneOutput output) throws IOException;
}
