package org.subseq.knime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.util.FileUtil;
import org.subseq.io.Failures;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneStore;
import org.subseq.picture.SceneWriter;

/**
 * The scenes of an executed node: a {@link SceneStore} for each output. They lie in KNIME's folder
 * for temporary files, and are copied to and from the saved workflow.
 */
final class NodeScenes {
  private static final String SAVED_FOLDER = "scenes";

  /** Takes the scenes of one run. */
  final class Recording implements AutoCloseable {
    private final Map<Integer, SceneWriter> writers = new HashMap<>();

    void add(int output, String key, Scene scene) {
      try {
        SceneWriter writer = writers.get(output);
        if (writer == null) {
          writer = new SceneWriter(folder().resolve(Integer.toString(output)));
          writers.put(output, writer);
        }
        writer.add(key, scene);
      } catch (IOException failure) {
        throw Failures.writing("to KNIME's folder for temporary files", failure);
      }
    }

    @Override
    public void close() throws IOException {
      for (SceneWriter writer : writers.values()) {
        writer.close();
      }
    }
  }

  private @Nullable Path folder;

  /** Forgets all scenes, and starts to take new ones. */
  Recording record() {
    clear();
    return new Recording();
  }

  /** Returns an output's scenes, if it has any, for reading those of some kinds. */
  synchronized Optional<SceneStore> store(int output, List<SceneKind> kinds) {
    return Optional.ofNullable(folder)
        .map(root -> root.resolve(Integer.toString(output)))
        .filter(Files::isDirectory)
        .map(own -> new SceneStore(own, kinds));
  }

  synchronized void save(File internals) throws IOException {
    if (folder != null) {
      FileUtil.copyDir(folder.toFile(), new File(internals, SAVED_FOLDER));
    }
  }

  /** Takes the scenes of a saved node. One from release 1.0.0 has none. */
  synchronized void load(File internals) throws IOException {
    clear();
    File saved = new File(internals, SAVED_FOLDER);
    if (saved.isDirectory()) {
      FileUtil.copyDir(saved, folder().toFile());
    }
  }

  synchronized void clear() {
    if (folder != null) {
      FileUtil.deleteRecursively(folder.toFile());
      folder = null;
    }
  }

  private synchronized Path folder() throws IOException {
    if (folder == null) {
      folder = FileUtil.createTempDir("subseq-scenes").toPath();
    }
    return folder;
  }
}
