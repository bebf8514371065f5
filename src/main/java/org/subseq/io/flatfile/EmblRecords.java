package org.subseq.io.flatfile;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;

/**
 * EMBL and UniProt text, in which two letters start each line. A record gives its accession, with
 * the version if it has one, its description, and its residues in upper case.
 */
public final class EmblRecords extends FlatRecords {
  private static final Pattern ID = Pattern.compile("(?i)(//)?\\uFEFF?ID {3}(?=\\S)");
  private static final Pattern CODED = Pattern.compile("(?i)XX$|(AC|DE|SV|DT|FH|FT|OS|SQ) {3}");
  private static final Pattern LENGTH = Pattern.compile("(?i)(?<=[\\s;])(\\d{1,15}) (BP|AA)\\b");
  private static final Pattern VERSION = Pattern.compile("(?i);\\s*+SV (\\d++)");
  private static final Pattern FULL_NAME = Pattern.compile("(?:Rec|Sub)Name: Full=([^;{]++)");

  /** The width of a line's code. */
  private static final int CODE = 2;

  public EmblRecords(Lines lines, Content content, FileLimits limits, FileReport report) {
    super("EMBL or UniProt", "ID", lines, content, limits, report);
  }

  /** Returns whether some lines start with a record, and not a table with a column ID. */
  public static boolean recognises(List<String> lines) {
    return lines.get(0).startsWith("SQ   Sequence ")
        || (ID.matcher(lines.get(0)).lookingAt()
            && (LENGTH.matcher(lines.get(0)).find()
                || (lines.size() > 1 && CODED.matcher(lines.get(1)).lookingAt())));
  }

  @Override
  boolean starts(String line) {
    return ID.matcher(line).lookingAt();
  }

  @Override
  Entry begin(String line) {
    return new Coded(ID.matcher(line).replaceFirst(""));
  }

  @Override
  protected String withoutResidues() {
    return "A record holds no sequence, which is therefore missing; download it expanded, or as FASTA";
  }

  private final class Coded extends Entry {
    private boolean inFeatures;

    /** Takes what follows the code ID. */
    Coded(String line) {
      name = firstWord(line);
      Matcher number = VERSION.matcher(line);
      if (number.find()) {
        version = name + "." + number.group(1);
      }
      circular = line.toLowerCase(Locale.ROOT).contains("circular");
      noteLength(line);
    }

    @Override
    void take(String line) {
      if (inResidues) {
        addResidues(line);
        return;
      }
      boolean coded = line.length() == CODE || (line.length() > CODE && line.charAt(CODE) <= ' ');
      String code = coded ? line.substring(0, CODE).toUpperCase(Locale.ROOT) : "";
      String rest = line.substring(code.length());
      switch (code) {
        case "AC" -> accession = accession.isEmpty() ? firstWord(rest) : accession;
        case "SV" -> version = firstWord(rest);
        case "DE" -> addDefinition(rest);
        case "FT" -> addFeatureLine("  " + rest);
        case "SQ" -> {
          inResidues = true;
          noteLength(rest);
        }
        default -> {
          if (inFeatures && code.isBlank()) {
            addFeatureLine(line);
          } else if (line.matches("\\s++([A-Za-z]{10} ){2,}+.*")) {
            throw report.fault(lines.number(), "holds residues, but no line SQ is above them");
          }
        }
      }
      inFeatures = code.equals("FT") || (inFeatures && code.isBlank());
    }

    /** UniProt lists many names, of which its FASTA files have the first. */
    @Override
    String description(String text) {
      Matcher full = FULL_NAME.matcher(text);
      return full.find() ? full.group(1).strip() : super.description(text);
    }

    private void noteLength(String line) {
      Matcher stated = LENGTH.matcher(line);
      if (statedLength.isEmpty() && stated.find()) {
        statedLength = OptionalLong.of(Long.parseLong(stated.group(1)));
        protein = stated.group(2).equalsIgnoreCase("AA");
      }
    }

    private static String firstWord(String text) {
      return text.strip().split("[\\s;]", 2)[0];
    }
  }
}
