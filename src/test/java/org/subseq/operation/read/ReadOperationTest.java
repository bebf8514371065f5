package org.subseq.operation.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.subseq.io.BadInput;
import org.subseq.operation.Collected;
import org.subseq.operation.Column;
import org.subseq.operation.FileAccess;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;

class ReadOperationTest {
  private final List<List<Object>> rows = new ArrayList<>();
  private boolean cancelled;
  private boolean closed;

  @Test
  void theSettingsAloneGiveTheColumns() {
    assertThat(columns(false))
        .containsExactly(
            Column.text("id"),
            Column.text("description"),
            Column.text("sequence"),
            Column.integer("sequence length"));
    assertThat(columns(true)).contains(Column.list("sequence"));
  }

  @Test
  void geneOrdersAreListsOnlyWhenChosen() {
    assertThat(run(true, ">g\n1 -20 $\n")).isEmpty();
    assertThat(run(false, ">g\n1 -20 $\n")).singleElement().asString().contains("notation tokens");
    assertThat(rows)
        .containsExactly(List.of("g", "", List.of("1", "-20"), 2L), List.of("g", "", "1 -20", 2L));
  }

  @Test
  void aTableGivesItsSequences() {
    assertThat(run(true, "Title\nName;Genes;Year\na;x -y;2001\nb;;2002\n"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("Only ids, descriptions and sequences"),
            second -> assertThat(second).startsWith("Text above"));
    assertThat(rows)
        .containsExactly(List.of("a", "", List.of("x", "-y"), 2L), List.of("b", "", "?", "?"));
  }

  @Test
  void otherTextIsRefusedAndTheStreamClosed() {
    for (String text : List.of("Dear colleague\n", "%PDF-1.4")) {
      closed = false;
      assertThatThrownBy(() -> run(false, text))
          .isInstanceOf(BadInput.class)
          .hasMessageStartingWith("Cannot read x: it is");
      assertThat(closed).isTrue();
    }
  }

  @Test
  void cancellingNeedsNoFinishedRecord() {
    cancelled = true;
    assertThatThrownBy(() -> run(false, ">a\nACGT\n")).isInstanceOf(CancellationException.class);
    assertThat(closed).isTrue();
  }

  @Test
  void manyFilesGiveOneTable() {
    assertThat(run(false, ">a\nAC\n", "", "name,seq\nb,GT\n"))
        .containsExactly("There is no sequence in x (an empty file)");
    assertThat(rows).containsExactly(List.of("a", "", "AC", 2L), List.of("b", "", "GT", 2L));
  }

  private static List<Column> columns(boolean genes) {
    return new ReadOperation(List.of("absent"), ReadSettings.of(genes))
        .plan(new Inputs<>(Map.of()), FrontEnd.DIALOG)
        .outputs()
        .get(0)
        .columns();
  }

  private List<String> run(boolean genes, String... texts) {
    FileAccess files =
        name ->
            new FileAccess.Opened(
                new ByteArrayInputStream(texts[Integer.parseInt(name)].getBytes(UTF_8)) {
                  @Override
                  public void close() {
                    closed = true;
                  }
                },
                "x",
                OptionalLong.empty());
    Collected listener =
        new Collected() {
          @Override
          public boolean cancelled() {
            return cancelled;
          }
        };
    List<String> names = IntStream.range(0, texts.length).mapToObj(Integer::toString).toList();
    listener.run(
        new ReadOperation(names, ReadSettings.of(genes)),
        new Inputs<>(Map.of()),
        Limits.DEFAULT,
        files);
    rows.addAll(listener.values(0));
    return listener.warnings();
  }
}
