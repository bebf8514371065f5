package org.subseq.operation.write;

import java.util.Locale;
import org.subseq.io.OutputFormat;
import org.subseq.operation.FrontEnd;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Notation;
import org.subseq.sequence.PastedText;
import org.subseq.sequence.ReadingRemark;
import org.subseq.sequence.ReadingRules;
import org.subseq.sequence.Words;

/** Turns a cell into the letters that a format holds. Their case, gaps and stops are kept. */
final class SequenceCells {
  private static final int ASCII = 128;

  private final OutputFormat format;
  private final FrontEnd frontEnd;
  private final ExportLog log;
  private final Alphabet rules = new Alphabet(ReadingRules.of(Notation.LETTERS));

  /** The characters that need no second look. */
  private final boolean[] plain = new boolean[ASCII];

  SequenceCells(OutputFormat format, FrontEnd frontEnd, ExportLog log) {
    this.format = format;
    this.frontEnd = frontEnd;
    this.log = log;
    for (char letter = '!'; letter < ASCII; letter++) {
      plain[letter] = format.holdsLetter(letter);
    }
  }

  /** Returns the letters of the row with this key and name. */
  String letters(String cell, String key, String name) {
    if (isPlain(cell)) {
      return cell;
    }
    String text = withoutFrame(cell, key, name);
    if (format == OutputFormat.FASTA && text.indexOf('^') >= 0) {
      // Runs keep their spaces, since a symbol may be a digit.
      text = String.join(" ", Words.split(text));
    } else {
      text = withoutSpaces(text);
    }
    if (format != OutputFormat.FASTA) {
      String dashed = (format.holdsLetter('.') ? text : text.replace('.', '-')).replace('~', '-');
      if (!dashed.equals(text)) {
        log.changed("Gaps marked with . or ~ were written as -", () -> ExportLog.place(key, name));
      }
      text = dashed;
    }
    requireHoldable(text, key, name);
    return text;
  }

  private boolean isPlain(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      char letter = cell.charAt(at);
      if (letter >= ASCII || !plain[letter]) {
        return false;
      }
    }
    return true;
  }

  private String withoutFrame(String cell, String key, String name) {
    Alphabet alphabet = rules.fresh();
    String text;
    try {
      text = PastedText.clean(cell, alphabet);
    } catch (InvalidText fault) {
      throw log.fault(key, name, fault.getMessage());
    }
    for (ReadingRemark remark : alphabet.remarks()) {
      switch (remark.kind()) {
        case HEADER, POSITION_NUMBERS ->
            log.changed(remark.text(), () -> ExportLog.place(key, name));
        case NAMES ->
            log.changed(
                "Cells that look like gene names were written as letters, without their spaces; "
                    + frontEnd.say("give --format grimm", "choose GRIMM under \"Format\""),
                () -> ExportLog.place(key, name));
        default -> {}
      }
    }
    return text;
  }

  private static String withoutSpaces(String text) {
    StringBuilder letters = new StringBuilder(text.length());
    text.codePoints().filter(letter -> !Words.isSpace(letter)).forEach(letters::appendCodePoint);
    return letters.toString();
  }

  private void requireHoldable(String letters, String key, String name) {
    for (int at = 0; at < letters.length(); at++) {
      if (!format.holdsLetter(letters.charAt(at))) {
        int odd = letters.codePointAt(at);
        throw log.fault(
            key,
            name,
            String.format(
                Locale.ROOT,
                "the format cannot hold the %s at position %,d of its sequence",
                Character.isISOControl(odd)
                    ? String.format(Locale.ROOT, "control character U+%04X", odd)
                    : ExportLog.quoted(Character.toString(odd)),
                at + 1));
      }
    }
  }
}
