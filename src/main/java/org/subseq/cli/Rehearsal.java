package org.subseq.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/**
 * Runs every command on a small input, so that Java can list the classes that commands use. The
 * launcher archives those. A command that refuses the input has still loaded its options.
 */
public final class Rehearsal {
  private static final String FASTA =
      ">a\nGAATTCAGCAGCAGCAGCAGCAGCAGCAGCAGCAGT\nTGACA\n>b\nGAATTCAGCAGTTGACA\n>c\nGATTACA\n";
  private static final String TABLE = "id,sequence\na,MKHRDLKPENLL\nb,MHRDIKSNNIL\n";

  private Rehearsal() {}

  public static void main(String[] args) {
    for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
      run(FASTA, command.getAnnotation(Command.class).name());
    }
    run(FASTA, "find", "--iupac", "--both-strands", "--include", "GAATN(1,2)C");
    run(TABLE, "motif", "--include", "HRD", "--exclude", "LL");
    run(TABLE, "align");
  }

  private static void run(String input, String... arguments) {
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()),
            false);
    Main.run(console, Stream.concat(Stream.of(arguments), Stream.of("-")).toArray(String[]::new));
  }
}
