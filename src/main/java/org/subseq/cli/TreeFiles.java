package org.subseq.cli;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Newick;
import org.subseq.operation.FileAccess;
import org.subseq.picture.Picture;
import org.subseq.picture.Png;
import org.subseq.picture.Scene;
import org.subseq.picture.tree.TreeScene;

/** The files of a tree, each by its name if it is wanted. */
record TreeFiles(@Nullable String newick, @Nullable String picture, @Nullable String heatMap)
    implements SceneFiles {
  /** Pixels for each unit of a drawing, enough for print. */
  private static final int ZOOM = 2;

  @Override
  public void write(Scene shown, FileAccess files) {
    TreeScene scene = (TreeScene) shown;
    if (newick != null) {
      String text = Newick.of(scene.tree(), scene.names()) + "\n";
      files.write(newick, bytes -> bytes.write(text.getBytes(StandardCharsets.UTF_8)));
    }
    draw(picture, scene.showing(TreeScene.Panels.TREE), files);
    draw(heatMap, scene.showing(TreeScene.Panels.HEAT_MAP), files);
  }

  private static void draw(@Nullable String file, Scene scene, FileAccess files) {
    if (file != null) {
      byte[] image =
          endsWith(file, ".png")
              ? Png.of(scene.draw(), ZOOM)
              : new Picture(scene).svg().getBytes(StandardCharsets.UTF_8);
      files.write(file, bytes -> bytes.write(image));
    }
  }

  static void requirePictureName(String file) {
    if (!endsWith(file, ".png") && !endsWith(file, ".svg")) {
      throw new BadInput("A picture's file name must end in .svg or .png, but is " + file);
    }
  }

  private static boolean endsWith(String file, String ending) {
    return file.toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
