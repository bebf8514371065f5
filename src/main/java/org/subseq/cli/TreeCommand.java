package org.subseq.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Table;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.tree.TreeOperation;
import org.subseq.solver.tree.Trees;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tree",
    description = {
      "A tree, clusters and a heat map from a table of pairs.",
      "INPUT is what lcs, align or gene-order writes, or any table with two names and a value in"
          + " each row. It prints each sequence's cluster, in the tree's order."
    })
final class TreeCommand extends OperationCommand {
  @Option(
      names = "--value",
      order = 1,
      paramLabel = "COLUMN",
      description =
          "Each pair's similarity or distance (default: Distance, Rearrangements, Similarity or Identity).")
  private @Nullable String value;

  @Option(
      names = "--values-are",
      order = 2,
      paramLabel = "KIND",
      description = "auto (default: by the column's name), similarity or distance.")
  private TreeOperation.Meaning meaning = TreeOperation.Meaning.AUTO;

  @Option(
      names = "--method",
      order = 3,
      paramLabel = "NAME",
      description = "nj (default: neighbour joining) or upgma (average linkage).")
  private Trees.Method method = Trees.Method.NJ;

  @Option(
      names = "--cut",
      order = 4,
      paramLabel = "X",
      description =
          "Cut the tree into clusters at this value, such as a Similarity of 0.97 (default: one cluster).")
  private @Nullable Double cut;

  @Option(
      names = "--missing",
      order = 5,
      paramLabel = "X",
      description = "The value of pairs that have none (default: they are refused).")
  private @Nullable Double missing;

  @Option(
      names = "--first",
      order = 6,
      paramLabel = "COLUMN",
      description = "A pair's first name (default: ID 1, else the first column).")
  private @Nullable String first;

  @Option(
      names = "--second",
      order = 7,
      paramLabel = "COLUMN",
      description = "Its second name (default: ID 2, else the second column).")
  private @Nullable String second;

  @Option(
      names = "--newick",
      order = 81,
      paramLabel = "FILE",
      description = "Write the tree to this file; with -, print it in place of the clusters.")
  private @Nullable String newick;

  @Option(
      names = "--matrix",
      order = 81,
      paramLabel = "FILE",
      description = "Write the square matrix to this file.")
  private @Nullable Path matrix;

  @Option(
      names = "--as-distances",
      order = 81,
      description = "The matrix holds distances, also where the values are similarities.")
  private boolean asDistances;

  @Option(
      names = "--picture",
      order = 81,
      paramLabel = "FILE",
      description = "Draw the tree in this .svg or .png file.")
  private @Nullable String picture;

  @Option(
      names = "--heat-map",
      order = 81,
      paramLabel = "FILE",
      description = "Draw the heat map in this .svg or .png file.")
  private @Nullable String heatMap;

  @Mixin private ReportOption report = new ReportOption();

  @Override
  Operation operation() {
    Stream.of(picture, heatMap).filter(Objects::nonNull).forEach(TreeFiles::requirePictureName);
    return new TreeOperation(
        first, second, value, meaning, method, cut, missing, asDistances, false);
  }

  @Override
  Limits limits() {
    return TreeOperation.LIMITS;
  }

  @Override
  boolean printsTable() {
    return !outputName().equals(CommandFiles.STANDARD_STREAM)
        || !CommandFiles.STANDARD_STREAM.equals(newick);
  }

  @Override
  Map<String, Path> outputFiles() {
    return ifGiven(TreeOperation.MATRIX, matrix);
  }

  @Override
  Optional<ReportFile> report(CommandFiles files, Inputs<Table> tables) {
    return report.start(files, tables);
  }

  @Override
  Map<String, SceneFiles> sceneFiles() {
    return newick == null && picture == null && heatMap == null
        ? Map.of()
        : Map.of(TreeOperation.TREE, new TreeFiles(newick, picture, heatMap));
  }
}
