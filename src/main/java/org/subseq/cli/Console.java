package org.subseq.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;

/**
 * The surroundings of one invocation.
 *
 * @param interactive whether {@code err} is a terminal, on which a progress bar can be drawn
 * @param engine what runs the command, if not this machine's threads
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintWriter err,
    boolean interactive,
    Optional<Engine> engine) {
  public Console(InputStream in, OutputStream out, PrintWriter err, boolean interactive) {
    this(in, out, err, interactive, Optional.empty());
  }
}
