package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Applies blank, negative and hidden values to every number field that a dialog has. */
class NumberFieldsTest extends InWorkflow {
  /** What a dialog sends for an emptied field. */
  private static final String BLANK = "null";

  private static final String NEGATIVE = "-5";

  private interface Trial {
    void run(Step step, NumberField field) throws Exception;
  }

  @ParameterizedTest
  @EnumSource
  void aBlankIsSavedAsANumberAndRunsOrIsNamed(Node node) throws Exception {
    forEachField(node, true, (step, field) -> assertRunsOrIsNamed(step, field, BLANK));
  }

  @ParameterizedTest
  @EnumSource
  void aNegativeIsSavedAsTypedAndRunsOrIsNamed(Node node) throws Exception {
    forEachField(
        node,
        true,
        (step, field) -> {
          assertThat(field.control().at("/options/validation/min/parameters/min").asDouble(-1e9))
              .as("the limit to which KNIME's control would raise %s", field.title())
              .isLessThanOrEqualTo(-1e9);
          assertRunsOrIsNamed(step, field, NEGATIVE);
          assertThat(Double.parseDouble(field.saved(step).toStringValue())).isEqualTo(-5);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aHiddenValueHasNoEffect(Node node) throws Exception {
    forEachField(
        node,
        false,
        (step, field) -> {
          Object before = outcome(step);
          for (String value : List.of(BLANK, NEGATIVE)) {
            apply(step, field, value);
            assertThat(outcome(step)).as(field.is(value)).isEqualTo(before);
          }
        });
  }

  @Test
  void theFieldsAreFoundInSuperclassesAndGroups() throws Exception {
    List<NumberField> fields = NumberField.in(Node.MOTIF.addTo(workflow).dialog());
    assertThat(fields)
        .extracting(field -> field.is("1") + " " + field.changesFor(false).isPresent())
        .contains("'timeLimit':1 false", "'totalTimeLimit':1 true", "'limits':{'maxEach':1} true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          LCS     | 'timeLimit':0                                | 7
          LCS     | 'timeLimit':null                             | 7
          LCS     | 'limitTotalTime':true,'totalTimeLimit':0     | 7
          LCS     | 'limitTotalTime':true,'totalTimeLimit':null  | 7
          BOUNDED | 'limitOthers':true,'maxEach':null            | 7
          BOUNDED | 'limitOthers':true,'maxEach':0               | 1
          MOTIF   | 'limits':{'limitOthers':true,'maxEach':null} | 7
          """)
  void nothingOrZeroMeansNoLimitButForABoundOfZero(Node node, String fields, String length)
      throws Exception {
    Table pair = Table.of("first|second", "AAAHRDK|AAAHRDKW");
    Step step = node.addTo(workflow, workflow.add(pair)).set(fields);
    assertThat(step.table().column("Length")).containsExactly(length);
    assertThat(step.table().column("Status")).containsExactly("optimal");
  }

  @Test
  void aBlankLosesNothingElseThatWasTyped() throws Exception {
    Step step = Node.LCS.addTo(workflow).set("'threads':null,'same':'U=T, é=e','timeLimit':0.25");
    assertThat(step.settings().getString("same")).isEqualTo("U=T, é=e");
    assertThat(step.settings().getDouble("timeLimit")).isEqualTo(0.25);
  }

  /** Gives each field that can be shown, or hidden, a node of its own in that state. */
  private void forEachField(Node node, boolean shown, Trial trial) throws Exception {
    Step input = workflow.add(PEPTIDES);
    assertAll(
        node.title,
        NumberField.in(node.addTo(workflow).dialog()).stream()
            .map(
                field ->
                    () -> {
                      Optional<List<String>> changes = field.changesFor(shown);
                      assertThat(changes.isPresent() || !shown).as("can be shown").isTrue();
                      if (changes.isPresent()) {
                        Step step = connected(node, input);
                        for (String change : changes.get()) {
                          step.set(change);
                        }
                        trial.run(step, field);
                      }
                    }));
  }

  private Step connected(Node node, Step input) throws Exception {
    Step step = node.addTo(workflow);
    for (int port = 1; port < step.container().getNrInPorts(); port++) {
      if (!step.container().getInPort(port).getPortType().isOptional()) {
        step.connect(port - 1, input, 0);
      }
    }
    return step;
  }

  /** A node that lacks something else, such as a file, may go on saying that. */
  private static void assertRunsOrIsNamed(Step step, NumberField field, String value)
      throws Exception {
    boolean ready = step.container().getNodeContainerState().isConfigured();
    String before = step.message();
    apply(step, field, value);
    if (step.container().getNodeContainerState().isConfigured()) {
      assertThat(step.tryToExecute()).as(() -> field.is(value) + ": " + step.message()).isTrue();
    } else if (ready || !step.message().equals(before)) {
      assertThat(step.message())
          .containsIgnoringCase(field.title())
          .contains(value.equals(BLANK) ? "0" : value.substring(1));
    }
  }

  private static void apply(Step step, NumberField field, String value) throws Exception {
    var type = field.saved(step).getType();
    step.set(field.is(value));
    assertThat(field.saved(step).getType()).as(field.is(value)).isEqualTo(type);
  }

  private static Object outcome(Step step) throws Exception {
    return step.tryToExecute() && step.container().getNrOutPorts() > 1
        ? step.table()
        : step.message();
  }
}
