package org.subseq.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.operation.Fixtures.including;
import static org.subseq.operation.Fixtures.sequences;
import static org.subseq.operation.Fixtures.shipped;
import static org.subseq.operation.Fixtures.table;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.subseq.io.OutputFormat;
import org.subseq.io.Table;
import org.subseq.operation.align.AlignOperation;
import org.subseq.operation.align.ScoringSettings;
import org.subseq.operation.bounded.BoundedOperation;
import org.subseq.operation.bounded.BoundedSettings;
import org.subseq.operation.family.FamilyOperation;
import org.subseq.operation.find.FindOperation;
import org.subseq.operation.geneorder.GeneOrderOperation;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.operation.motif.MotifOperation;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.msa.AlignFamilyOperation;
import org.subseq.operation.msa.WindowSettings;
import org.subseq.operation.nearest.NearestOperation;
import org.subseq.operation.read.ReadOperation;
import org.subseq.operation.read.ReadSettings;
import org.subseq.operation.repeats.LetterRepeatsOperation;
import org.subseq.operation.repeats.PowerOperation;
import org.subseq.operation.repeats.RepeatsOperation;
import org.subseq.operation.runlength.RunLengthOperation;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.PairSettings;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.operation.tandem.Mask;
import org.subseq.operation.tandem.TandemOperation;
import org.subseq.operation.tree.TreeOperation;
import org.subseq.operation.trial.CompositionOperation;
import org.subseq.operation.trial.MatrixOperation;
import org.subseq.operation.trial.WindowsOperation;
import org.subseq.operation.write.WriteOperation;
import org.subseq.picture.Picture;
import org.subseq.sequence.Notation;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.family.FamilyLcs;
import org.subseq.solver.geneorder.GeneOrders;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.MotifLcs;
import org.subseq.solver.msa.FamilyAligner;
import org.subseq.solver.repeats.Powers;
import org.subseq.solver.repeats.Repeats;
import org.subseq.solver.runlength.RunLengthLcs;
import org.subseq.solver.tree.Trees;

/** Every operation can be sent to another machine, and gives the same rows there without a job. */
class ShippingTest {
  private static final SubsequenceSettings PAIRS = common(new Selection.AllPairs("dna"), true);
  private static final SubsequenceSettings ROWS = common(new Selection.EachRow("dna"), false);
  private static final Selection GROUPS = new Selection.Groups("dna", "group", false);
  private static final SubsequenceSettings GENES =
      new SubsequenceSettings(
          sequences(new Selection.Against("genes", "genes", null), Notation.TOKENS),
          true,
          false,
          true,
          false);
  private static final Shuffles SHUFFLES = new Shuffles(5, 7);

  @TempDir static Path folder;

  /** A new operation needs a line here. */
  static List<Operation> operations() {
    return List.of(
        new ReadOperation(
            List.of("examples/data/kinase-domains.fasta", "examples/data/genbank-repeats.fasta"),
            ReadSettings.of(false)),
        new WriteOperation(
            folder.resolve("genes.txt").toString(),
            OutputFormat.GRIMM,
            null,
            WriteOperation.Records.AUTOMATIC,
            WriteOperation.Loci.AUTOMATIC),
        new LcsOperation(PAIRS, Lcs.Method.AUTO),
        new LcsOperation(common(new Selection.TwoColumns("dna", "dna"), true), Lcs.Method.BANDED),
        new MotifOperation(
            PAIRS,
            including("A[CG]").withSites(List.of(), List.of("BsaI")),
            BoundedSettings.NONE,
            false,
            MotifLcs.Method.AUTO),
        new FindOperation(ROWS.sequences(), including("A-x(0,2)-G"), 1, true, false),
        new BoundedOperation(
            GENES,
            new BoundedSettings(List.of("tnp=1, typo=2"), null, List.of(), null, null, null),
            RepetitionBoundedLcs.Method.AUTO,
            true),
        new AlignOperation(
            PAIRS.sequences().with(new PairSettings(true, 0, 0, List.of("group"), true, SHUFFLES)),
            including(),
            ScoringSettings.DEFAULT,
            AlignmentMode.LOCAL,
            AlignmentAim.SCORE,
            true,
            false,
            false),
        new AlignOperation(
            PAIRS.sequences(),
            including("A[CG]"),
            ScoringSettings.DEFAULT,
            AlignmentMode.FIT,
            AlignmentAim.ACCURACY,
            false,
            false,
            false),
        new AlignFamilyOperation(
            Fixtures.letters(new Selection.Groups("dna", "group", true)).sequences(),
            including("A[CG]"),
            Molecule.AUTO,
            FamilyAligner.Method.AUTO,
            true,
            new WindowSettings(0.5, 2, 4),
            false),
        new GeneOrderOperation(
            GENES.sequences(),
            GeneOrderOperation.Shapes.AUTO,
            null,
            GeneOrders.Method.AUTO,
            false,
            false),
        new RunLengthOperation(PAIRS, List.of(), null, RunLengthLcs.Method.AUTO, false),
        new RepeatsOperation(ROWS, false, Repeats.Method.AUTO, SHUFFLES),
        new PowerOperation(ROWS, 3, Powers.Method.AUTO, SHUFFLES),
        new LetterRepeatsOperation(ROWS, SHUFFLES),
        new FamilyOperation(
            common(GROUPS, false),
            including("AC"),
            BoundedSettings.NONE,
            true,
            FamilyLcs.Method.AUTO),
        new TandemOperation(ROWS.sequences(), Molecule.AUTO, 50, 10, "AC", Mask.SOFT, false),
        new NearestOperation(
            GENES.sequences().with(new PairSettings(true, 1, 0, List.of("group"), true, SHUFFLES)),
            NearestOperation.Strands.BOTH,
            true),
        new TreeOperation(
            "id",
            "group",
            "weight",
            TreeOperation.Meaning.DISTANCE,
            Trees.Method.NJ,
            2.0,
            9.0,
            false,
            false),
        new WindowsOperation(ROWS.sequences(), 3),
        new MatrixOperation(),
        new CompositionOperation(sequences(GROUPS, Notation.LETTERS)));
  }

  @Test
  void everyOperationIsTried() {
    Stream<String> all =
        new ClassFileImporter()
            .importPackages("org.subseq.operation").stream()
                .filter(type -> type.isAssignableTo(Operation.class) && !type.isInterface())
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getName);
    assertThat(operations().stream().map(operation -> operation.getClass().getName()))
        .containsAll(all.toList());
  }

  @ParameterizedTest
  @MethodSource("operations")
  void shippedSettingsSolverAndTasksGiveTheSameRows(Operation operation) {
    Collected expected = new Collected().run(operation, tables(), Limits.DEFAULT);
    assertThat(expected.rows(0)).isNotEmpty();
    Operation copy = shipped(operation);
    assertThat(copy).isEqualTo(operation);
    solveWithoutJob(copy.plan(tables().map(Table::header), FrontEnd.COMMAND), expected);
  }

  /** A source that wraps the pairs must pass its context on, or a cluster would list them all. */
  @ParameterizedTest
  @MethodSource("operations")
  void partsGiveTheSameRowsAndPairsAreTiled(Operation operation) {
    Collected expected = new Collected().run(operation, tables(), Limits.DEFAULT);
    Plan<?> plan = operation.plan(tables().map(Table::header), FrontEnd.COMMAND);
    InParts parts = new InParts(operation, tables(), Limits.DEFAULT, 4);
    assertThat(parts.rows()).containsExactlyInAnyOrderElementsOf(InParts.rowsOf(expected, plan));
    assertThat(parts.warnings()).isEqualTo(expected.warnings());
    assertThat(parts.isTiled()).isEqualTo(plan.source().unit().equals("pair"));
  }

  /** Solves the tasks from the last to the first, each with a summary of its own. */
  private static <T extends Task> void solveWithoutJob(Plan<T> plan, Collected expected) {
    Summary summary = new Summary(plan.source().unit());
    Context context = new Context(tables(), FileAccess.LOCAL, summary::warn, () -> {});
    TaskSolver<T> solver = shipped(plan.prepare(context));
    List<T> tasks = new ArrayList<>();
    plan.source().feed(context, task -> tasks.add(shipped(task)));
    plan.warnings().forEach(summary::warn);
    Deque<Solved<T>> results = new ArrayDeque<>();
    for (int order = tasks.size() - 1; order >= 0; order--) {
      Result result = solver.solve(tasks.get(order), Merge.NO_THRESHOLD, Meter.unlimited());
      results.addFirst(new Solved<>(order, tasks.get(order), result));
      Summary part = new Summary(plan.source().unit());
      part.add(results.getFirst());
      summary.add(shipped(part));
    }
    assertThat(summary.messages()).isEqualTo(expected.warnings());
    for (int index = 0; index < plan.outputs().size(); index++) {
      Output output = shipped(plan.outputs().get(index));
      List<OutputRow> rows = new ArrayList<>();
      for (Solved<T> solved : results) {
        for (Result.Rows own : solved.result().rows()) {
          if (own.output().equals(output.name())) {
            output.closedWith(own.columns()).write(solved.task(), own.values(), rows::add);
          }
        }
      }
      assertThat(contents(rows)).isEqualTo(contents(expected.rows(index)));
    }
  }

  private static List<List<?>> contents(List<OutputRow> rows) {
    return rows.stream()
        .<List<?>>map(
            row ->
                List.of(
                    row.sources(),
                    row.values(),
                    row.scene().map(scene -> new Picture(scene.get()).svg())))
        .toList();
  }

  private static Inputs<Table> tables() {
    return Inputs.of(
            table(
                "id|group|dna|genes|weight",
                "a|x|AACGTTACGTACGG|tnp dnaA tnp gyrB|1",
                "b|x|ccgtACGTAA-CGT|-gyrB -tnp -dnaA|1",
                "c|y|?|?|1",
                "d|y|>d\nACACACGGT|recA TNP tnp|1",
                "e|z|>e|dnaA|2"))
        .with(Input.SECOND, table("genes", "gyrB tnp tnp recA", "dnaA gyrB"))
        .with(MotifSettings.TABLE, table("motif", "GT"))
        .with(BoundedSettings.TABLE, table("symbol|bound", "T|3"));
  }

  private static SubsequenceSettings common(Selection selection, boolean pair) {
    return new SubsequenceSettings(
        sequences(selection, Notation.LETTERS), pair, false, pair, false);
  }
}
