package org.subseq.spark;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SaveMode;
import org.subseq.io.BadInput;
import org.subseq.io.Failures;

/** The folders of Parquet files that a run writes. They get their names once all are whole. */
final class ParquetOutputs implements AutoCloseable {
  private record Folder(FileSystem system, Path draft, Path target) {}

  private final SharedFiles files;
  private final Map<String, Folder> folders = new LinkedHashMap<>();

  ParquetOutputs(SharedFiles files) {
    this.files = files;
  }

  /** Starts a table's folder, so that {@link BadInput} comes before any work is done. */
  void reserve(String name) {
    if (name.equals("-")) {
      throw new BadInput(
          "Spark prints no table; name a new folder for it, as with -o result.parquet");
    }
    try {
      Path target = files.path(name);
      FileSystem system = files.system(target);
      requireAbsent(system, target);
      if (folders.values().stream().anyMatch(folder -> folder.target.equals(target))) {
        throw new BadInput(name + " is named for two tables; choose another name for one");
      }
      Path draft = SharedFiles.draftOf(target);
      if (!system.mkdirs(draft)) {
        throw new IOException("no folder can be made there");
      }
      folders.put(name, new Folder(system, draft, target));
      system.deleteOnExit(draft);
    } catch (IOException failure) {
      throw Failures.writing(name, failure);
    }
  }

  void write(Results results) {
    folders.forEach(
        (name, folder) ->
            results.table(name).write().mode(SaveMode.Append).parquet(folder.draft.toString()));
  }

  void commit() {
    folders.forEach(
        (name, folder) -> {
          try {
            // Onto a folder, Hadoop would move the draft into it.
            requireAbsent(folder.system, folder.target);
            if (!folder.system.rename(folder.draft, folder.target)) {
              throw new IOException("the finished folder could not be given this name");
            }
          } catch (IOException failure) {
            throw Failures.writing(name, failure);
          }
        });
  }

  @Override
  public void close() {
    folders.forEach(
        (name, folder) -> {
          try {
            folder.system.delete(folder.draft, true);
          } catch (IOException failure) {
            throw Failures.writing(name, failure);
          }
        });
  }

  private static void requireAbsent(FileSystem system, Path target) throws IOException {
    if (system.exists(target)) {
      throw new IOException(
          "it exists, and Spark replaces no table; remove it, or choose another name");
    }
  }
}
