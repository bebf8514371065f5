package org.subseq.operation.tandem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.subseq.solver.tandem.Copy;
import org.subseq.solver.tandem.Locus;

/** Spells a locus as clinicians do, as in {@code (CAG)28 CAA CAG}. It holds every letter. */
final class Structure {
  /** A spreadsheet's cell takes little more; the rest is left out, and an ellipsis says so. */
  private static final int MOST_CHARACTERS = 30_000;

  private final SpelledLocus locus;
  private final String unit;
  private final List<String> groups = new ArrayList<>();
  private int characters;
  private boolean cut;
  private String word = "";
  private long count;

  private Structure(SpelledLocus locus) {
    this.locus = locus;
    unit = locus.onUnitStrand(locus.unit());
  }

  static String of(SpelledLocus locus) {
    return new Structure(locus).spell();
  }

  /** Cuts at the ends of copies; the longest pure run is cut as it was counted. */
  private String spell() {
    Locus found = locus.locus();
    int runStart = found.pureRunStart();
    int runEnd = runStart + found.longestPureRun() * found.period();
    int done = found.start();
    for (Copy copy : found.alignedCopies()) {
      if (done <= runStart && runStart < runEnd && copy.end() > runStart) {
        addCopy(done, runStart);
        for (done = runStart; done < runEnd && !cut; done += found.period()) {
          addCopy(done, done + found.period());
        }
      }
      if (cut) {
        break;
      }
      addCopy(done, copy.end());
      done = Math.max(done, copy.end());
    }
    endGroup();
    if (cut) {
      groups.add("…");
    }
    if (locus.reverse()) {
      Collections.reverse(groups);
    }
    return String.join(" ", groups);
  }

  /** Letters that are inserted beside an exact copy stand apart from it. */
  private void addCopy(int start, int end) {
    String text = locus.residues().text(start, Math.max(start, end));
    int extra = text.length() - unit.length();
    int split =
        extra <= 0 ? 0 : text.startsWith(unit) ? unit.length() : text.endsWith(unit) ? extra : 0;
    add(text.substring(0, split));
    add(text.substring(split));
  }

  private void add(String next) {
    if (!next.isEmpty()) {
      if (!next.equals(word)) {
        endGroup();
        word = next;
      }
      count++;
    }
  }

  private void endGroup() {
    if (count > 0) {
      String letters = locus.onUnitStrand(word);
      String group = count == 1 ? letters : "(" + letters + ")" + count;
      characters += group.length() + 1;
      cut = characters > MOST_CHARACTERS;
      if (!cut) {
        groups.add(group);
      }
      count = 0;
    }
  }
}
