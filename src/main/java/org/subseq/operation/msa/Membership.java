package org.subseq.operation.msa;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Trouble;
import org.subseq.operation.sequences.Entry;
import org.subseq.operation.sequences.Molecule;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;

/** Which rows of a group can be aligned with each other, and why each of the others cannot. */
final class Membership {
  /** A shorter peptide may well consist of A, C, G, T and N, and a shorter primer of codes. */
  private static final int SHORTEST_TELLING = 15;

  private final Molecule molecule;
  private final Molecule chosen;
  private final boolean bothStrands;
  private final Alphabet alphabet;
  private final FrontEnd frontEnd;
  private final List<Integer> rows = new ArrayList<>();
  private final List<Sequence> sequences = new ArrayList<>();
  private final Map<Integer, Trouble> leftOut = new TreeMap<>();

  Membership(
      List<Entry> entries, AlignFamilyOperation operation, Alphabet alphabet, FrontEnd frontEnd) {
    chosen = operation.molecule();
    bothStrands = operation.bothStrands();
    this.alphabet = alphabet;
    this.frontEnd = frontEnd;
    Map<Integer, Sequence> readable = new TreeMap<>();
    for (int row = 0; row < entries.size(); row++) {
      Entry.Content content = entries.get(row).content();
      if (content instanceof Entry.Unreadable unreadable) {
        leftOut.put(row, invalid(unreadable.fault().in("The sequence").getMessage()));
      } else if (!(content instanceof Entry.Present present)) {
        leftOut.put(row, new Trouble(Trouble.Kind.MISSING, "The sequence is missing"));
      } else if (present.sequence().length() == 0) {
        leftOut.put(row, new Trouble(Trouble.Kind.MISSING, "The sequence is empty"));
      } else {
        readable.put(row, present.sequence());
      }
    }
    molecule = chosen == Molecule.AUTO ? majority(readable.values()) : chosen;
    readable.forEach(this::admit);
  }

  /** Each member has one vote, so that a long gene does not outvote a family of peptides. */
  private static Molecule majority(Collection<Sequence> members) {
    Map<Molecule, Integer> votes = new EnumMap<>(Map.of(Molecule.PROTEIN, 0));
    members.forEach(member -> votes.merge(Molecule.of(List.of(member)), 1, Integer::sum));
    return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private void admit(int row, Sequence sequence) {
    try {
      Sequence.requireHoldable(sequence.length());
    } catch (InvalidText fault) {
      leftOut.put(row, invalid(fault.in("The sequence").getMessage()));
      return;
    }
    Optional<String> fault =
        otherMolecule(sequence).or(() -> oddLetter(sequence)).or(() -> oneStranded(sequence));
    if (fault.isPresent()) {
      leftOut.put(row, invalid(fault.get()));
    } else {
      rows.add(row);
      sequences.add(sequence);
    }
  }

  private Optional<String> otherMolecule(Sequence sequence) {
    if (chosen != Molecule.AUTO) {
      return Optional.empty();
    }
    String advice =
        "; if that is wrong, set " + frontEnd.say("--molecule", "\"The sequences are\"");
    Molecule own = Molecule.of(sequence);
    boolean telling = sequence.length() >= SHORTEST_TELLING;
    if (molecule == Molecule.DNA
        && own == Molecule.PROTEIN
        && (telling || oddLetter(sequence).isPresent())) {
      return Optional.of("The sequence is no DNA or RNA, unlike most of its family" + advice);
    }
    return molecule == Molecule.PROTEIN && own == Molecule.DNA && telling
        ? Optional.of("The sequence is DNA or RNA, but most of its family are proteins" + advice)
        : Optional.empty();
  }

  private Optional<String> oddLetter(Sequence sequence) {
    if (molecule == Molecule.OTHER) {
      return Optional.empty();
    }
    SubstitutionMatrix matrix =
        (molecule == Molecule.DNA ? Scoring.NUCLEOTIDES : Scoring.PROTEINS).matrix();
    Sequence.Runs runs = sequence.runs();
    long position = 1;
    for (int run = 0; run < runs.symbols().length; position += runs.lengths()[run++]) {
      int symbol = runs.symbols()[run];
      if (symbol >= 0 && !matrix.knows(symbol)) {
        return Optional.of(
            "In the sequence, %s at position %d is no %s"
                .formatted(
                    sequence.spelling(position - 1),
                    position,
                    molecule == Molecule.DNA ? "nucleotide" : "amino acid"));
      }
    }
    return Optional.empty();
  }

  private Optional<String> oneStranded(Sequence sequence) {
    try {
      if (bothStrands && molecule == Molecule.DNA) {
        sequence.otherStrand(alphabet);
      }
      return Optional.empty();
    } catch (InvalidText fault) {
      return Optional.of("In the sequence, " + fault.getMessage());
    }
  }

  private static Trouble invalid(String note) {
    return new Trouble(Trouble.Kind.INVALID, note);
  }

  /** Returns what the members are, which is never {@link Molecule#AUTO}. */
  Molecule molecule() {
    return molecule;
  }

  /** Returns each member's row in the group. */
  List<Integer> rows() {
    return rows;
  }

  List<Sequence> sequences() {
    return sequences;
  }

  /** Returns the other rows, in their order. */
  Map<Integer, Trouble> leftOut() {
    return leftOut;
  }
}
