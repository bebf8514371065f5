package org.subseq.picture;

/** The picture of a scene. It is drawn only when it is asked for. */
public record Picture(Scene scene) {
  /** Returns a PNG file's bytes. */
  public byte[] png() {
    return Png.of(scene.draw(), 1);
  }

  /** Returns an {@code svg} element without scripts, styles or links. */
  public String svg() {
    return Svg.of(scene.draw(), scene.description());
  }
}
