package org.subseq.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.subseq.io.TableFiles;
import org.subseq.operation.Input;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;

/** Runs commands somewhere else than on this machine's threads, with the same options. */
public interface Engine {
  /** An input table's name and what to take from a file of that name. */
  record Named(String name, TableFiles.Content content) {}

  /**
   * What a command's arguments ask for. Names are as they were typed, so they may be URIs.
   *
   * @param firstTable where the first output goes, if it is wanted; {@code -} if that was not said
   * @param otherTables the files that are named for outputs, by the outputs' names
   * @param sceneFiles what is written from the scenes of outputs, likewise
   */
  record Request(
      Operation operation,
      Limits limits,
      Map<Input, Named> tables,
      Optional<String> firstTable,
      Map<String, String> otherTables,
      Map<String, SceneFiles> sceneFiles) {}

  /** Returns the warnings, or throws {@link org.subseq.io.BadInput}. */
  List<String> run(Request request);
}
