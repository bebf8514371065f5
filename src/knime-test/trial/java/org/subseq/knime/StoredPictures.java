package org.subseq.knime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.knime.core.node.NodeModel;
import org.subseq.picture.Picture;
import org.subseq.picture.SceneStore;
import org.subseq.picture.subsequence.SubsequenceScene;

/** Draws the scene that a node has stored for a RowID, for tests outside the bundle. */
public final class StoredPictures implements BiFunction<NodeModel, String, Optional<byte[]>> {
  @Override
  public Optional<byte[]> apply(NodeModel model, String rowId) {
    Optional<SceneStore> store =
        ((OperationModel) model).results().store(0, List.of(SubsequenceScene.KIND));
    try {
      return store.isEmpty()
          ? Optional.empty()
          : store.get().find(rowId).map(scene -> new Picture(scene).png());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
