package org.subseq.knime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.util.FileUtil;
import org.subseq.io.BadInput;
import org.subseq.io.Failures;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.view.ViewFeed;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneStore;
import org.subseq.picture.SceneWriter;
import org.subseq.picture.view.Figure;
import org.subseq.picture.view.Results;
import org.subseq.picture.view.SceneJson;
import org.subseq.picture.view.SceneKinds;
import org.subseq.picture.view.ShelfFiles;
import org.subseq.picture.view.Shelves;

/**
 * What the view of an executed node shows: the listed rows, and for each output a {@link
 * SceneStore} and its {@link RowLinks}. They lie in KNIME's folder for temporary files, and are
 * copied to and from the saved workflow.
 */
final class NodeResults {
  private static final String SAVED_FOLDER = "scenes";

  // The number is the version of what the viewer reads.
  private static final String SHELVES = "view-1";
  private static final String OVERVIEW = "overview";

  /** Takes the rows of one run. */
  final class Recording implements Shelves, AutoCloseable {
    private final Results results = new Results(this);
    private final ViewFeed feed = new ViewFeed(results);
    private final ShelfFiles shelves;
    private final Map<Integer, SceneWriter> scenes = new HashMap<>();
    private final List<RowLinks> links = new ArrayList<>();

    private Recording() throws IOException {
      shelves = new ShelfFiles(folder().resolve(SHELVES));
    }

    /** Starts an output, and returns what takes each row with its RowID. */
    BiConsumer<String, OutputRow> open(int index, Output output) {
      try {
        RowLinks own = new RowLinks(linksFile(folder(), index));
        links.add(own);
        return feed.open(index, output).andThen((key, row) -> link(own, key, row));
      } catch (IOException failure) {
        throw unwritable(failure);
      }
    }

    /** Ends a run that has succeeded. */
    void finish(List<String> warnings) {
      put(OVERVIEW, 0, results.finish(warnings));
    }

    @Override
    public boolean put(String shelf, long number, String json) {
      try {
        shelves.add(shelf, json);
        return true;
      } catch (IOException failure) {
        throw unwritable(failure);
      }
    }

    @Override
    public void put(Figure figure, String key) {
      try {
        SceneWriter writer = scenes.get(figure.table());
        if (writer == null) {
          writer = new SceneWriter(folder().resolve(Integer.toString(figure.table())));
          scenes.put(figure.table(), writer);
        }
        writer.add(key, figure.scene().get());
      } catch (IOException failure) {
        throw unwritable(failure);
      }
    }

    @Override
    public void close() throws IOException {
      try (shelves) {
        for (SceneWriter writer : scenes.values()) {
          writer.close();
        }
        for (RowLinks own : links) {
          own.close();
        }
      }
      complete = true;
    }

    private void link(RowLinks own, String key, OutputRow row) {
      try {
        own.add(key, row);
      } catch (IOException failure) {
        throw unwritable(failure);
      }
    }
  }

  private @Nullable Path folder;
  private volatile boolean complete;

  /** Forgets all results, and starts to take new ones. */
  Recording record() throws IOException {
    clear();
    return new Recording();
  }

  /** Returns an output's scenes, if it has any, for reading those of some kinds. */
  Optional<SceneStore> store(int output, List<SceneKind> kinds) {
    return readable()
        .map(root -> root.resolve(Integer.toString(output)))
        .filter(Files::isDirectory)
        .map(own -> new SceneStore(own, kinds));
  }

  /** Returns one of the viewer's parts, if there is such a one. */
  Optional<String> part(String shelf, long number) throws IOException {
    if (shelf.startsWith(Figure.SHELF)) {
      Optional<SceneStore> store =
          store(Integer.parseInt(shelf.substring(Figure.SHELF.length())), SceneKinds.ALL);
      return store.isEmpty() ? Optional.empty() : store.get().scene(number).map(SceneJson::of);
    }
    Optional<Path> root = readable();
    return root.isEmpty()
        ? Optional.empty()
        : ShelfFiles.read(root.get().resolve(SHELVES), shelf, number);
  }

  /** Visits the rows of an output, in their order. */
  void visit(int output, Consumer<RowLinks.Link> visitor) throws IOException {
    Optional<Path> file = readable().map(root -> linksFile(root, output)).filter(Files::exists);
    if (file.isPresent()) {
      RowLinks.visit(file.get(), visitor);
    }
  }

  synchronized void save(File internals) throws IOException {
    if (folder != null) {
      FileUtil.copyDir(folder.toFile(), new File(internals, SAVED_FOLDER));
    }
  }

  /** Takes the results of a saved node. One from release 1.0.0 has none. */
  synchronized void load(File internals) throws IOException {
    clear();
    File saved = new File(internals, SAVED_FOLDER);
    if (saved.isDirectory()) {
      FileUtil.copyDir(saved, folder().toFile());
      complete = true;
    }
  }

  synchronized void clear() {
    complete = false;
    if (folder != null) {
      FileUtil.deleteRecursively(folder.toFile());
      folder = null;
    }
  }

  private synchronized Optional<Path> readable() {
    return Optional.ofNullable(folder).filter(root -> complete);
  }

  private synchronized Path folder() throws IOException {
    if (folder == null) {
      folder = FileUtil.createTempDir("subseq-scenes").toPath();
    }
    return folder;
  }

  private static Path linksFile(Path root, int output) {
    return root.resolve(SHELVES).resolve("links-" + output);
  }

  private static BadInput unwritable(IOException failure) {
    return Failures.writing("to KNIME's folder for temporary files", failure);
  }
}
