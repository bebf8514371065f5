package org.subseq.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.picture.subsequence.SubsequenceScene;
import org.subseq.picture.subsequence.TestScenes;
import org.subseq.sequence.Notation;
import org.subseq.solver.Positions;

class SceneStoreTest {
  private static final List<SceneKind> KINDS = List.of(SubsequenceScene.KIND);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void storedScenesDrawAsTheOriginalsDo(Notation notation) throws IOException {
    Random random = new Random(1);
    List<Scene> scenes = new ArrayList<>();
    for (int members = 1; members < 20; members++) {
      scenes.add(
          TestScenes.planted(random, notation, members, 1 + random.nextInt(400), members % 4));
    }
    SceneStore store = store(scenes);
    assertThat(store.size()).isEqualTo(scenes.size());
    for (int row = 0; row < scenes.size(); row++) {
      assertThat(store.key(row)).isEqualTo("Row" + row);
      assertThat(new Picture(store.find("Row" + row).orElseThrow()).svg())
          .isEqualTo(new Picture(scenes.get(row)).svg());
    }
    assertThat(store.find("Row99")).isEmpty();
  }

  @Test
  void aSequenceThatManyScenesShowIsStoredOnce() throws IOException {
    String letters = "ACGT".repeat(25_000);
    store(Stream.generate(() -> scene(letters)).limit(50).toList());
    assertThat(Files.size(folder.resolve(SceneStore.DATA))).isBetween(100_000L, 110_000L);
  }

  @Test
  void anAbsentStoreIsEmptyAndAnUnknownSceneIsPassedOver() throws IOException {
    assertThat(new SceneStore(folder.resolve("none"), KINDS).find("Row0")).isEmpty();
    store(List.of(scene("ACGT")));
    SceneKind kind = SubsequenceScene.KIND;
    SceneKind earlier = new SceneKind(kind.name(), kind.version() - 1, kind.reader());
    SceneKind other = new SceneKind("other", kind.version(), kind.reader());
    assertThat(new SceneStore(folder, List.of(earlier, other)).scene(0)).isEmpty();
  }

  @Test
  void aCutStoreIsRefused() throws IOException {
    SceneStore store = store(List.of(scene("ACGT")));
    Path data = folder.resolve(SceneStore.DATA);
    byte[] whole = Files.readAllBytes(data);
    for (int length = 0; length < whole.length; length++) {
      Files.write(data, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> store.scene(0)).isInstanceOf(IOException.class);
    }
  }

  private static Scene scene(String letters) {
    return TestScenes.letters(List.of(TestScenes.track("a", letters)), Positions.of(0, 2));
  }

  private SceneStore store(List<Scene> scenes) throws IOException {
    try (SceneWriter writer = new SceneWriter(folder)) {
      for (int row = 0; row < scenes.size(); row++) {
        writer.add("Row" + row, scenes.get(row));
      }
    }
    return new SceneStore(folder, KINDS);
  }
}
