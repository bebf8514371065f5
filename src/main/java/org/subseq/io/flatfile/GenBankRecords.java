package org.subseq.io.flatfile;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.sequence.Words;

/**
 * GenBank and GenPept flat files. A record gives what its FASTA download would: the accession with
 * its version, the definition, and the residues in upper case.
 */
public final class GenBankRecords extends FlatRecords {
  /** Joined files may leave the last record's end, or a byte-order mark, in front. */
  private static final Pattern LOCUS = Pattern.compile("(?i)(//)?\\uFEFF?LOCUS[ \\t]++");

  private static final Pattern LENGTH = Pattern.compile("(?i)(?<=\\s)(\\d{1,15})\\s++(bp|aa)\\b");
  private static final Pattern UNIT = Pattern.compile("(?i)\\d\\s++(bp|aa)\\b");
  private static final Pattern BODY = Pattern.compile("ORIGIN$|FEATURES {3,}Location/");

  /** The keywords that end a feature table. */
  private static final Set<String> AFTER_FEATURES =
      Set.of("ORIGIN", "BASE", "CONTIG", "WGS", "WGS_SCAFLD", "TSA", "TLS", "COMMENT", "REFERENCE");

  public GenBankRecords(Lines lines, Content content, FileLimits limits, FileReport report) {
    super("GenBank", "LOCUS", lines, content, limits, report);
  }

  /** Returns whether a line shows that a file is GenBank, even if its first line is damaged. */
  public static boolean recognises(String line) {
    return startsRecord(line) || BODY.matcher(line).lookingAt();
  }

  /** The word alone does not suffice, since a table may have a column of that name. */
  private static boolean startsRecord(String line) {
    return LOCUS.matcher(line).lookingAt()
        && (UNIT.matcher(line).find() || line.contains("LOCUS   "));
  }

  @Override
  boolean starts(String line) {
    return startsRecord(line);
  }

  @Override
  Entry begin(String line) {
    return new Locus(LOCUS.matcher(line).replaceFirst(" "));
  }

  @Override
  protected String withoutResidues() {
    return "A GenBank record holds no sequence, which is therefore missing; download it as"
        + " \"GenBank (full)\" or as FASTA";
  }

  private final class Locus extends Entry {
    private String section = "";

    /** Takes what follows the keyword. */
    Locus(String line) {
      Matcher stated = LENGTH.matcher(line);
      boolean apart = stated.find();
      if (apart) {
        statedLength = OptionalLong.of(Long.parseLong(stated.group(1)));
      }
      String[] words = (apart ? line.substring(0, stated.start()) : line).strip().split("\\s+", 2);
      name = words[0];
      String rest = line.strip().substring(name.length()).toLowerCase(Locale.ROOT) + " ";
      circular = rest.contains("circular");
      protein = rest.contains(" aa ");
    }

    /** A long name may run into the length. */
    @Override
    String name() {
      String digits = Long.toString(length);
      return statedLength.isEmpty() && length > 0 && name.endsWith(digits)
          ? name.substring(0, name.length() - digits.length())
          : name;
    }

    @Override
    void take(String line) {
      if (!Words.isSpace(line.charAt(0)) && startsSection(line)) {
        return;
      }
      switch (section) {
        case "DEFINITION" -> addDefinition(line);
        case "ORIGIN" -> addResidues(line);
        case "FEATURES" -> addFeatureLine(line);
        default -> {
          if (line.strip().matches("1(\\s++[A-Za-z]{10}){2,}+.*")) {
            throw report.fault(lines.number(), "holds residues, but no line ORIGIN is above them");
          }
        }
      }
    }

    private boolean startsSection(String line) {
      String[] words = line.split("\\s+", 3);
      String keyword = words[0].toUpperCase(Locale.ROOT);
      // Position numbers of nine digits, and pasted ones, start in the first column.
      if ((inResidues && !keyword.equals("CONTIG"))
          || (section.equals("FEATURES") && !endsFeatures(keyword, words))) {
        return false;
      }
      String first = words.length > 1 ? words[1] : "";
      section = keyword;
      inResidues = keyword.equals("ORIGIN");
      switch (section) {
        case "DEFINITION" -> addDefinition(line.substring(words[0].length()));
        case "ACCESSION" -> accession = first;
        case "VERSION" -> version = first.startsWith("GI:") ? "" : first;
        default -> {}
      }
      return true;
    }

    /** A wrapped note may start with "origin of" or "base pairs". */
    private static boolean endsFeatures(String keyword, String[] words) {
      return AFTER_FEATURES.contains(keyword)
          && !words[words.length - 1].stripTrailing().endsWith("\"")
          && (keyword.equals(words[0]) || words.length < 2 || words[1].isEmpty());
    }
  }
}
