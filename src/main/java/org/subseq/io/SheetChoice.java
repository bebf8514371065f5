package org.subseq.io;

import java.io.Serializable;

/**
 * Which sheet of an Excel workbook to read.
 *
 * @param name its name in any letter case, or its number from 1; empty to have one chosen
 * @param option the setting by which the user names one; empty if there is none
 */
public record SheetChoice(String name, String option) implements Serializable {
  public static final SheetChoice AUTOMATIC = new SheetChoice("", "");
}
