package org.subseq.picture;

import java.io.IOException;

/**
 * One type of scene. Saved workflows hold its name and version, so the name must stay, and the
 * version must grow whenever what is written changes.
 *
 * @param reader reads this version and all earlier ones
 */
public record SceneKind(String name, int version, Reader reader) {
  /** Makes a scene again from what it wrote. */
  public interface Reader {
    Scene read(SceneInput input, int version) throws IOException;
  }
}
