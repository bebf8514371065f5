package org.subseq.operation;

import org.subseq.io.BadInput;

/** Where the user gave the settings, which decides how a message names one. */
public enum FrontEnd {
  /** Options and files. */
  COMMAND,
  /** A node's dialog and ports. */
  DIALOG;

  /** Returns the words for this front end, such as an option or else its label in the dialog. */
  public String say(String forCommand, String forDialog) {
    return this == COMMAND ? forCommand : forDialog;
  }

  /**
   * Refuses options that were given without the one that they belong to. A dialog hides such fields
   * but keeps their values, so there they are no mistake.
   */
  public void refuseStray(boolean stray, String message) {
    if (stray && this == COMMAND) {
      throw new BadInput(message);
    }
  }
}
