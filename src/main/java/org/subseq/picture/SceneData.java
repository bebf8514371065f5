package org.subseq.picture;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The named values from which the viewer draws a scene, or a part of one. A value is a text, a
 * number, a flag, an array of those, a {@code Sequence}, {@code Positions}, more such data, or a
 * list of values.
 */
public final class SceneData {
  private final Map<String, Object> values = new LinkedHashMap<>();

  public SceneData with(String name, Object value) {
    values.put(name, value);
    return this;
  }

  public Map<String, Object> values() {
    return values;
  }
}
