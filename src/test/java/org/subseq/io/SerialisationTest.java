package org.subseq.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SerialisationTest {
  @Test
  void headersAndRowsCanBeShipped() throws Exception {
    // A sublist is not serialisable itself.
    List<String> genes = new ArrayList<>(List.of("a", "-b", "c")).subList(0, 2);
    List<Cell> cells =
        new ArrayList<>(List.of(new Cell.Text("r"), Cell.MISSING, new Cell.Items(genes)));
    List<Object> sent =
        List.of(Header.ofText("x", List.of("id", "a", "b")), Row.of("1", cells.subList(0, 3)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sent);
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(sent);
  }
}
