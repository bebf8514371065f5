package org.subseq.io.alignment;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;

/**
 * The matrices of a NEXUS file, as Maddison, Swofford and Maddison define it in "NEXUS: an
 * extensible file format for systematic information". Other blocks are passed over.
 */
public final class NexusRecords extends AlignmentRecords {
  private static final Set<String> WITH_MATRIX = Set.of("data", "characters", "unaligned");
  private static final Set<String> USED =
      Set.of(
          "ntax",
          "nchar",
          "datatype",
          "gap",
          "matchchar",
          "interleave",
          "transpose",
          "nolabels",
          "tokens");

  private final NexusText text;
  private final Map<String, String> settings = new HashMap<>();
  private String block = "";
  private String taxa = "";

  public NexusRecords(Lines lines, FileLimits limits, FileReport report) {
    super(lines, limits, report);
    text = new NexusText(lines, report);
  }

  public static boolean recognises(List<String> lines) {
    return lines.get(0).matches("(?i)#NEXUS\\b.*|begin (data|taxa|characters) ?;");
  }

  @Override
  String withoutRows() {
    return "it is a NEXUS file without a matrix of sequences, such as one that holds only trees";
  }

  @Override
  void read(AlignedRows rows) throws IOException {
    while (text.peekVisible() != NexusText.END) {
      String command = lowerWord();
      switch (command) {
        case "#nexus", ";" -> {}
        case "begin" -> {
          settings.clear();
          block = lowerWord();
        }
        case "end", "endblock" -> {
          taxa = block.equals("taxa") ? settings.getOrDefault("ntax", "") : taxa;
          block = "";
        }
        case "dimensions", "format" -> readSettings();
        default -> {
          if (command.equals("matrix") && WITH_MATRIX.contains(block)) {
            refuseOtherData();
            settings.putIfAbsent("ntax", taxa);
            new NexusMatrix(text, lines, settings, rows, report).read(!block.equals("unaligned"));
            return;
          }
          if (!block.isEmpty()) {
            skipCommand();
          }
        }
      }
    }
  }

  private void readSettings() throws IOException {
    while (text.peekVisible() != ';' && text.peek() != NexusText.END) {
      String name = lowerWord();
      String value = "yes";
      if (text.peekVisible() == '=') {
        text.step();
        value = text.peekVisible() == ';' ? "" : text.word();
      }
      if (USED.contains(name)) {
        settings.putIfAbsent(name, value);
      }
    }
  }

  private void refuseOtherData() {
    boolean continuous = settings.getOrDefault("datatype", "").equalsIgnoreCase("continuous");
    for (String option : List.of("transpose", "nolabels", "tokens")) {
      if (continuous || settings.getOrDefault(option, "no").equalsIgnoreCase("yes")) {
        throw report.fault(
            lines.number(),
            "starts a NEXUS matrix with the format %s, which is not read; export it as FASTA"
                .formatted(continuous ? "CONTINUOUS" : option.toUpperCase(Locale.ROOT)));
      }
    }
  }

  private void skipCommand() throws IOException {
    while (text.peekVisible() != ';' && text.peek() != NexusText.END) {
      text.word();
    }
  }

  private String lowerWord() throws IOException {
    return text.word().toLowerCase(Locale.ROOT);
  }
}
