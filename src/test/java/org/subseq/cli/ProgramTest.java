package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

class ProgramTest {
  @Test
  void eachCommandIsFoundWithoutTheOthers() {
    for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
      assertThat(Program.commandNamed(command.getAnnotation(Command.class).name()))
          .contains(command);
    }
  }

  @Test
  void noOtherWordNamesACommand() {
    assertThat(new String[] {"", "pair", "Lcs", "l-cs", "--lcs", "geneOrder", "a/b", "[", "a.fa"})
        .allSatisfy(word -> assertThat(Program.commandNamed(word)).isEmpty());
  }

  @Test
  void anotherCommandsOptionWithOneDashIsStillRefused() {
    assertThat(Invocation.of("", "lcs", "-ordered", "-").err()).contains("Did you mean --ordered");
  }
}
