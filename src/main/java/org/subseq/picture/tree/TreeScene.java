package org.subseq.picture.tree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.solver.tree.Phylogeny;

/**
 * A tree, its clusters, and the values that it was built from.
 *
 * @param summary says how it was built and cut
 * @param unit what a branch's length measures
 * @param names of the leaves
 * @param clusters each leaf's, from 0; empty if the tree was not cut
 * @param panels what a picture shows of it
 */
public record TreeScene(
    String summary,
    String unit,
    Phylogeny tree,
    List<String> names,
    List<Integer> clusters,
    HeatGrid grid,
    Panels panels)
    implements Scene {
  public static final SceneKind KIND = new SceneKind("tree", 1, (input, version) -> read(input));

  /** The parts of the picture. Their names are stored. */
  public enum Panels {
    BOTH,
    TREE,
    HEAT_MAP
  }

  public TreeScene {
    names = List.copyOf(names);
    clusters = List.copyOf(clusters);
  }

  public TreeScene showing(Panels other) {
    return new TreeScene(summary, unit, tree, names, clusters, grid, other);
  }

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return title() + ". " + summary;
  }

  @Override
  public Drawing draw() {
    Drawing drawing = new Drawing();
    drawing.line(title(), Style.TITLE);
    drawing.paragraph(summary, Style.BODY);
    List<ShortNames> drawn = new ArrayList<>();
    if (panels != Panels.HEAT_MAP) {
      drawn.add(new TreePanel(this, drawing).draw());
    }
    if (panels != Panels.TREE) {
      drawn.add(new HeatMap(this, drawing).draw());
    }
    drawn.forEach(labels -> labels.spellOut(drawing));
    drawing.grow(Drawing.MARGIN);
    return drawing;
  }

  @Override
  public SceneData data() {
    List<?> children =
        IntStream.rangeClosed(tree.leaves(), tree.root())
            .mapToObj(node -> List.of(tree.left(node), tree.right(node)))
            .toList();
    return new SceneData()
        .with("title", title())
        .with("summary", summary)
        .with("unit", unit)
        .with("names", names)
        .with("children", children)
        .with("lengths", IntStream.rangeClosed(0, tree.root()).mapToDouble(tree::length).toArray())
        .with("order", tree.order())
        .with("clusters", clusters)
        .with("grid", grid.data());
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    output.text(summary);
    output.text(unit);
    output.number(tree.leaves());
    for (int node = tree.leaves(); node <= tree.root(); node++) {
      output.number(tree.left(node));
      output.number(tree.right(node));
    }
    for (int node = 0; node <= tree.root(); node++) {
      output.decimal(tree.length(node));
    }
    output.list(names, output::text);
    output.list(clusters, output::number);
    grid.write(output);
    output.text(panels.name());
  }

  private String title() {
    return (panels == Panels.HEAT_MAP ? "Heat map of " : "Tree of ")
        + UserText.number(names.size())
        + (names.size() == 1 ? " sequence" : " sequences");
  }

  private static TreeScene read(SceneInput input) throws IOException {
    return new TreeScene(
        input.text(),
        input.text(),
        readTree(input),
        input.list(input::text),
        input.list(() -> (int) input.number()),
        HeatGrid.read(input),
        Panels.valueOf(input.text()));
  }

  private static Phylogeny readTree(SceneInput input) throws IOException {
    int[] children = new int[2 * Math.toIntExact(input.number()) - 2];
    for (int at = 0; at < children.length; at++) {
      children[at] = (int) input.number();
    }
    double[] lengths = new double[children.length + 1];
    for (int node = 0; node < lengths.length; node++) {
      lengths[node] = input.decimal();
    }
    return Phylogeny.of(children, lengths);
  }
}
