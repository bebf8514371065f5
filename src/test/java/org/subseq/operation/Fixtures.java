package org.subseq.operation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;

/** Small tables and settings. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns a table of text whose cells are apart by bars; a question mark is missing. */
  public static Table table(String header, String... lines) {
    List<Row> rows = new ArrayList<>();
    for (String line : lines) {
      List<Cell> cells =
          Stream.of(line.split("\\|", -1))
              .map(text -> text.equals("?") ? Cell.MISSING : new Cell.Text(text))
              .toList();
      rows.add(Row.of(Integer.toString(rows.size() + 1), cells));
    }
    return Table.of(Header.ofText("the table", List.of(header.split("\\|", -1))), rows);
  }

  public static SequenceSettings sequences(Selection selection, Notation notation) {
    return new SequenceSettings(selection, null, ReadingRules.of(notation));
  }

  public static SubsequenceSettings letters(Selection selection) {
    return SubsequenceSettings.of(sequences(selection, Notation.LETTERS));
  }

  public static MotifSettings including(String... motifs) {
    List<String> none = List.of();
    return new MotifSettings(
        List.of(motifs), none, none, none, false, false, null, MotifKind.INCLUDE, null, null);
  }

  public static Limits threads(int threads) {
    return new Limits(Limits.DEFAULT_TASK_SECONDS, Limits.NO_LIMIT, threads);
  }

  /** Returns what another machine would receive. */
  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  public static <T extends Serializable> T shipped(T original) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
        output.writeObject(original);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new AssertionError(failure);
    }
  }
}
