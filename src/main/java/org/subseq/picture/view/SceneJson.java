package org.subseq.picture.view;

import com.grack.nanojson.JsonWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.subseq.picture.Picture;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;

/** Writes a scene's {@linkplain Scene#data data} as {@code src/viewer/main/data.ts} has it. */
public final class SceneJson {
  /** A scene with more symbols, outside runs, would not fit a browser; it shows its picture. */
  private static final long MOST_SYMBOLS = 30_000_000;

  private final List<Sequence> sequences = new ArrayList<>();

  private SceneJson() {}

  /** Returns a scene with its sequences in it. */
  public static String of(Scene scene) {
    return of(scene, SceneJson::spelled);
  }

  /** Returns a scene with what {@code refer} makes of each sequence. */
  static String of(Scene scene, Function<Sequence, Object> refer) {
    SceneJson json = new SceneJson();
    SceneData data = scene.data();
    Object plain = json.plain(data);
    long symbols =
        json.sequences.stream()
            .filter(own -> !own.isCompressed())
            .mapToLong(Sequence::length)
            .sum();
    boolean drawn = data.values().isEmpty() || symbols > MOST_SYMBOLS;
    return JsonWriter.string()
        .object()
        .value("kind", drawn ? "picture" : scene.kind().name())
        .value("description", scene.description())
        .value("data", drawn ? new Picture(scene).svg() : plain)
        .array("sequences", drawn ? List.of() : json.sequences.stream().map(refer).toList())
        .end()
        .done();
  }

  /** Returns a text of letters, or else the distinct names with each item's name and count. */
  static Object spelled(Sequence sequence) {
    if (!sequence.isCompressed() && !sequence.isOfNames()) {
      StringBuilder letters = new StringBuilder();
      sequence.spell(0, sequence.length(), letters);
      if (letters.length() == sequence.length()) {
        return letters.toString();
      }
    }
    Map<String, Integer> names = new LinkedHashMap<>();
    LongStream.Builder items = LongStream.builder();
    sequence.visit(
        0,
        sequence.length(),
        (spelling, symbol, count) ->
            items.add(names.computeIfAbsent(spelling, added -> names.size())).add(count));
    return List.of(names.keySet(), items.build().toArray());
  }

  private Object plain(Object value) {
    if (value instanceof SceneData data) {
      Map<String, Object> values = new LinkedHashMap<>();
      data.values().forEach((name, own) -> values.put(name, plain(own)));
      return values;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(this::plain).toList();
    }
    if (value instanceof Sequence sequence) {
      sequences.add(sequence);
      return sequences.size() - 1;
    }
    return value instanceof Positions positions ? steps(positions) : value;
  }

  /** Returns for each range the distance from the one before, and its length. */
  private static long[] steps(Positions positions) {
    long[] steps = new long[2 * positions.ranges()];
    for (int range = 0; range < positions.ranges(); range++) {
      steps[2 * range] = positions.start(range) - (range == 0 ? 0 : positions.end(range - 1));
      steps[2 * range + 1] = positions.end(range) - positions.start(range);
    }
    return steps;
  }
}
