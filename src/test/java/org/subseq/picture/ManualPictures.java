package org.subseq.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.subseq.io.Cell;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.io.TableFiles;
import org.subseq.operation.Collected;
import org.subseq.operation.Fixtures;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.OutputRow;
import org.subseq.operation.align.AlignOperation;
import org.subseq.operation.align.ScoringSettings;
import org.subseq.operation.bounded.BoundedSettings;
import org.subseq.operation.family.FamilyOperation;
import org.subseq.operation.geneorder.GeneOrderOperation;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.operation.motif.MotifOperation;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.msa.AlignFamilyOperation;
import org.subseq.operation.msa.WindowSettings;
import org.subseq.operation.repeats.RepeatsOperation;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.operation.tandem.Mask;
import org.subseq.operation.tandem.TandemOperation;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;
import org.subseq.sequence.genes.GeneNames;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.family.FamilyLcs;
import org.subseq.solver.geneorder.GeneOrders;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.msa.FamilyAligner;
import org.subseq.solver.repeats.Repeats;

/** Draws the manual's pictures from the example data, at twice the size for sharp screens. */
public final class ManualPictures {
  private static final SubsequenceSettings PAIRS =
      Fixtures.letters(new Selection.AllPairs("sequence"));
  private static final int WHOLE = Integer.MAX_VALUE;
  private static final MotifSettings KINASE_MOTIFS = Fixtures.including("HRD", "DFG", "APE");

  private ManualPictures() {}

  public static void main(String[] args) throws IOException {
    save("kinases", kinases());
    save("plastomes", plastomes());
    save("kinase-alignment", kinaseAlignment());
    save("kinase-family-alignment", draw(familyAlignment(), example("kinase-domains", 8, WHOLE)));
    save("kinase-logo", draw(familyAlignment(), example("kinase-domains", WHOLE, WHOLE), 1));
    save(
        "mitochondria",
        draw(new LcsOperation(PAIRS, Lcs.Method.AUTO), example("mito-human-orang", 2, WHOLE)));
    save(
        "microsatellite",
        draw(
            new RepeatsOperation(
                Fixtures.letters(new Selection.EachRow("sequence")),
                false,
                Repeats.Method.AUTO,
                Shuffles.NONE),
            example("genbank-repeats", 1, WHOLE)));
    SequenceSettings rows = Fixtures.letters(new Selection.EachRow("sequence")).sequences();
    Operation tandem = new TandemOperation(rows, Molecule.AUTO, 2000, 0.01, null, Mask.NONE, false);
    save("tandem-locus", draw(tandem, example("genbank-repeats", 1, WHOLE)));
    save("tandem-map", draw(tandem, example("genbank-repeats", 1, WHOLE), 2));
    save(
        "kinase-family",
        draw(
            new FamilyOperation(
                Fixtures.letters(new Selection.Groups("sequence", null, false)),
                KINASE_MOTIFS,
                BoundedSettings.NONE,
                false,
                FamilyLcs.Method.AUTO),
            example("kinase-domains", WHOLE, WHOLE)));
  }

  public static Picture kinases() {
    Operation motif =
        new MotifOperation(PAIRS, KINASE_MOTIFS, BoundedSettings.NONE, true, MotifLcs.Method.AUTO);
    return draw(motif, example("kinase-domains", 2, WHOLE));
  }

  private static Picture kinaseAlignment() {
    Operation align =
        new AlignOperation(
            PAIRS.sequences(),
            KINASE_MOTIFS,
            ScoringSettings.DEFAULT,
            AlignmentMode.GLOBAL,
            AlignmentAim.ACCURACY,
            false,
            false,
            false);
    return draw(align, example("kinase-domains", 2, WHOLE));
  }

  private static Operation familyAlignment() {
    return new AlignFamilyOperation(
        Fixtures.letters(new Selection.Groups("sequence", null, true)).sequences(),
        KINASE_MOTIFS,
        Molecule.AUTO,
        FamilyAligner.Method.AUTO,
        false,
        WindowSettings.DEFAULT,
        false);
  }

  /** Returns the first records of an example file, each cut to at most so many letters. */
  private static Table example(String name, int records, int letters) {
    try (Table file = TableFiles.open(Path.of("examples", "data", name + ".fasta"))) {
      List<Row> rows = new ArrayList<>();
      for (var next = file.next(); next.isPresent() && rows.size() < records; next = file.next()) {
        Row row = next.get();
        String sequence = row.cell(2).text();
        Cell start = new Cell.Text(sequence.substring(0, Math.min(letters, sequence.length())));
        rows.add(Row.of(row.key(), List.of(row.cell(0), row.cell(1), start)));
      }
      return Table.of(file.header(), rows);
    }
  }

  /** Runs an operation as a node does, and returns the picture of its first result. */
  /** The real plastome, and its copy with two inversions. */
  private static Picture plastomes() {
    ReadingRules rules = ReadingRules.of(Notation.TOKENS).withNames(GeneNames.STANDARD);
    Operation operation =
        new GeneOrderOperation(
            new SequenceSettings(new Selection.AllPairs("sequence"), null, rules),
            GeneOrderOperation.Shapes.AUTO,
            null,
            GeneOrders.Method.AUTO,
            false,
            false);
    Path file = Path.of("examples", "data", "plastomes.gb.gz");
    try (Table table = TableFiles.open(file, TableFiles.Content.genes(GeneNames.STANDARD, true))) {
      OutputRow second =
          new Collected().run(operation, Inputs.of(table), Limits.DEFAULT).rows(0).get(1);
      return new Picture(second.scene().orElseThrow().get());
    }
  }

  private static Picture draw(Operation operation, Table table) {
    return draw(operation, table, 0);
  }

  private static Picture draw(Operation operation, Table table, int output) {
    Limits limits = new Limits(10, Limits.NO_LIMIT, 1);
    OutputRow first = new Collected().run(operation, Inputs.of(table), limits).rows(output).get(0);
    return new Picture(first.scene().orElseThrow().get());
  }

  private static void save(String name, Picture picture) throws IOException {
    Files.write(Path.of("docs", "images", name + ".png"), Png.of(picture.scene().draw(), 2));
  }
}
