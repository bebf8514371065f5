package org.subseq.operation.msa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Output;
import org.subseq.operation.Remark;
import org.subseq.operation.Result;
import org.subseq.operation.Tally;
import org.subseq.operation.TaskSolver;
import org.subseq.operation.Trouble;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.Entry;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.msa.FamilyAligner;
import org.subseq.solver.msa.FamilyAlignment;
import org.subseq.solver.msa.FamilyStrands;

/** Aligns the rows of a group that can be aligned; each of the others affects only itself. */
record AlignFamilySolver(AlignFamilyOperation operation, MotifSource motifs, FrontEnd frontEnd)
    implements TaskSolver<SequenceTask> {
  private static final FamilyAligner OTHER_LETTERS =
      FamilyAligner.of(Scoring.of(SubstitutionMatrix.identity(2, -1), 5, 1));

  @Override
  public Result solve(SequenceTask task, double threshold, Meter meter) {
    Alphabet alphabet = task.freshAlphabet();
    List<Entry> entries = task.entries(alphabet);
    Membership membership = new Membership(entries, operation, alphabet, frontEnd);
    Result result = new Result();
    if (membership.rows().isEmpty()) {
      membership
          .leftOut()
          .forEach((row, trouble) -> result.add(Output.RESULTS, trouble.row().about(row)));
    } else {
      List<Entry> own = new ArrayList<>(membership.rows().stream().map(entries::get).toList());
      List<String> names = own.stream().map(Entry::id).toList();
      // The entries only bring their rows' own motifs, whose order must not be the rows'.
      own.sort(Comparator.comparing(entry -> entry.constraints().toString()));
      Instance members =
          new Instance(membership.sequences(), names, alphabet, own, threshold, false, false, 0);
      AlignedFamily family = align(task.title(), members, membership.molecule(), meter);
      addRows(task, new MemberRows(family, membership, names), result, meter);
    }
    membership
        .leftOut()
        .forEach(
            (row, trouble) ->
                result.remark(
                    new MemberTally(
                        "could not be aligned",
                        Remark.Rank.BAD_VALUES,
                        place(task, row) + ": " + trouble.note(),
                        1)));
    return SequenceSolver.withRemarks(result, alphabet);
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result()
        .addAll(
            Output.RESULTS,
            IntStream.range(0, task.rows().size())
                .mapToObj(row -> trouble.row().about(row))
                .toList());
  }

  private static String place(SequenceTask task, int row) {
    return "row " + task.rows().get(row).key();
  }

  private AlignedFamily align(String title, Instance members, Molecule molecule, Meter meter) {
    List<MotifPattern> included = motifs.anchors(members);
    List<Sequence> sequences = new ArrayList<>(members.sequences());
    List<int[]> symbols = new ArrayList<>();
    for (Sequence sequence : sequences) {
      meter.reserveArray(sequence.length(), Integer.BYTES);
      symbols.add(sequence.symbols());
    }
    BitSet turned =
        operation.bothStrands() && molecule == Molecule.DNA
            ? FamilyStrands.reversed(symbols, meter.budget())
            : new BitSet();
    for (int member : turned.stream().toArray()) {
      sequences.set(member, sequences.get(member).otherStrand(members.alphabet()));
      symbols.set(member, sequences.get(member).symbols());
    }
    FamilyAligner aligner =
        switch (molecule) {
          case PROTEIN -> FamilyAligner.PROTEINS;
          case DNA -> FamilyAligner.NUCLEOTIDES;
          case AUTO, OTHER -> OTHER_LETTERS;
        };
    requireFew(included.size(), FamilyAligner.MOST_MOTIFS, "motifs");
    if (molecule == Molecule.OTHER) {
      requireFew(
          symbols.stream().flatMapToInt(IntStream::of).distinct().count(),
          FamilyAligner.MOST_SYMBOLS,
          "different letters");
    }
    FamilyAlignment alignment =
        aligner
            .withMethod(operation.method())
            .withMotifs(included, operation.motifs().ordered())
            .align(symbols, meter.budget());
    return new AlignedFamily(title, sequences, turned, molecule, included, alignment);
  }

  private static void requireFew(long count, int most, String things) {
    if (count > most) {
      throw new InvalidText(
          "The family has " + count + " " + things + ", but the limit is " + most);
    }
  }

  private void addRows(SequenceTask task, MemberRows members, Result result, Meter meter) {
    AlignedFamily family = members.family();
    result
        .addAll(Output.RESULTS, members.rows())
        .addAll(Output.DETAILS, new ColumnRows(family.columns()).rows())
        .addAll(
            AlignFamilyOperation.WINDOWS, new WindowRows(family).rows(operation.windows(), meter));
    if (!family.alignment().note().isEmpty()) {
      result.remark(Tally.unfinished(family.alignment().note()));
    }
    for (int member = 0; member < members.names().size(); member++) {
      String note = members.motifNote(member);
      if (!note.isEmpty()) {
        result.remark(
            new MemberTally(
                "had to be aligned without a motif",
                Remark.Rank.SETTINGS,
                place(task, members.membership().rows().get(member)) + ": " + note,
                1));
      }
    }
  }
}
