package org.subseq.operation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Row;
import org.subseq.picture.Picture;
import org.subseq.picture.Scene;

/** The values of one row of an output, as it is being made. A column that is not set is missing. */
public final class Values {
  private final Map<String, Object> values = new HashMap<>();
  private int sourceRow;
  private boolean aboutOne;
  private @Nullable List<Row> sources;
  private @Nullable List<Origin> origins;
  private Optional<Supplier<Scene>> scene = Optional.empty();

  public Values set(Column column, String value) {
    return put(column, Column.Type.TEXT, value);
  }

  public Values set(Column column, long value) {
    return put(column, Column.Type.INTEGER, value);
  }

  public Values set(Column column, OptionalLong value) {
    return value.isPresent() ? set(column, value.getAsLong()) : this;
  }

  public Values set(Column column, double value) {
    return put(column, Column.Type.DECIMAL, value);
  }

  public Values set(Column column, boolean value) {
    return put(column, Column.Type.BOOLEAN, value);
  }

  public Values set(Column column, List<String> value) {
    return put(column, Column.Type.LIST, value);
  }

  public Values set(Column column, Picture value) {
    return put(column, Column.Type.IMAGE, value);
  }

  public Values setAll(Values other) {
    values.putAll(other.values);
    return this;
  }

  /** Says which of the {@linkplain Task#rows task's rows} this one is about; else the first. */
  public Values about(int row) {
    sourceRow = row;
    aboutOne = true;
    return this;
  }

  /** Names the input rows that this one comes from, where they are not the task's. */
  public Values from(List<Row> rows, List<Origin> selected) {
    sources = rows;
    origins = selected;
    return this;
  }

  /** Gives the row a scene, which is made only if it is drawn or stored. */
  public Values showing(Supplier<Scene> maker) {
    scene = Optional.of(maker);
    return this;
  }

  public Optional<Object> get(Column column) {
    return Optional.ofNullable(values.get(column.key()));
  }

  List<Row> sources(List<Row> ofTask) {
    return sources != null ? sources : ofTask.subList(sourceRow, ofTask.size());
  }

  List<Origin> origins(List<Origin> ofTask) {
    if (origins != null) {
      return origins;
    }
    return aboutOne ? List.of(ofTask.get(sourceRow)) : ofTask;
  }

  Optional<Supplier<Scene>> scene() {
    return scene;
  }

  private Values put(Column column, Column.Type type, Object value) {
    if (column.type() != type) {
      throw new IllegalArgumentException(column + " cannot hold " + value);
    }
    values.put(column.key(), value);
    return this;
  }
}
