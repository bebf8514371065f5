package org.subseq.picture.geneorder;

import java.io.IOException;
import java.util.List;
import org.subseq.picture.Drawing;
import org.subseq.picture.Scene;
import org.subseq.picture.SceneData;
import org.subseq.picture.SceneInput;
import org.subseq.picture.SceneKind;
import org.subseq.picture.SceneOutput;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.sequence.Sequence;
import org.subseq.solver.geneorder.FlippedRegion;
import org.subseq.solver.geneorder.Genome;
import org.subseq.solver.geneorder.SyntenyBlock;

/**
 * Two genomes and their blocks.
 *
 * @param summary the figures, as a sentence
 * @param note what the user should know about them, or empty
 */
public record GeneOrderScene(
    String title, String summary, String note, Side first, Side second, List<SyntenyBlock> blocks)
    implements Scene {
  public static final SceneKind KIND =
      new SceneKind("gene order", 1, (input, version) -> read(input));

  private static final int WIDEST_NAME = 204;

  /**
   * One of the genomes.
   *
   * @param genome as it was compared, with genes numbered alike in both
   * @param names of its genes as they were given, without signs, and so before the flip
   */
  public record Side(String name, Genome genome, FlippedRegion flipped, Sequence names) {
    /** Returns the name of the gene at a position of the genome as it was compared. */
    String gene(int position) {
      return names.spelling(flipped.mirror(position));
    }
  }

  @Override
  public SceneKind kind() {
    return KIND;
  }

  @Override
  public String description() {
    return title + ". " + summary;
  }

  @Override
  public Drawing draw() {
    Drawing drawing = new Drawing();
    drawing.title(title);
    drawing.paragraph(summary, Style.BODY);
    if (!note.isEmpty()) {
      drawing.paragraph(note, Style.REMARK);
    }
    if (first.genome.size() > 0 && second.genome.size() > 0) {
      GenomeAxis upper = GenomeAxis.asGiven(first);
      GenomeAxis lower = GenomeAxis.facing(second, blocks);
      List<BlockPiece> pieces = BlockPiece.of(blocks, upper, lower);
      ShortNames names = new ShortNames(List.of(first.name, second.name), Style.TAG, WIDEST_NAME);
      new Ribbons(upper, lower, pieces).draw(names, drawing);
      new DotPlot(upper, lower, pieces).draw(names, drawing);
      names.spellOut(drawing);
    }
    drawing.grow(Drawing.MARGIN);
    return drawing;
  }

  @Override
  public SceneData data() {
    GenomeAxis upper = GenomeAxis.asGiven(first);
    GenomeAxis lower = GenomeAxis.facing(second, blocks);
    return new SceneData()
        .with("title", title)
        .with("summary", summary)
        .with("note", note)
        .with("sides", List.of(upper.data(), lower.data()))
        .with(
            "pieces", BlockPiece.of(blocks, upper, lower).stream().map(BlockPiece::data).toList());
  }

  @Override
  public void write(SceneOutput output) throws IOException {
    output.text(title);
    output.text(summary);
    output.text(note);
    write(first, output);
    write(second, output);
    output.list(
        blocks,
        block -> {
          output.list(block.first(), position -> output.number(position));
          output.list(block.second(), position -> output.number(position));
          output.flag(block.inverted());
        });
  }

  private static void write(Side side, SceneOutput output) throws IOException {
    output.text(side.name);
    Genome genome = side.genome;
    output.number(genome.chromosomes());
    for (int chromosome = 0; chromosome < genome.chromosomes(); chromosome++) {
      output.number(genome.end(chromosome) - genome.start(chromosome));
      for (int position = genome.start(chromosome); position < genome.end(chromosome); position++) {
        int gene = genome.gene(position);
        output.number(2L * Math.abs(gene) + (gene < 0 ? 1 : 0));
      }
      output.flag(genome.isCircular(chromosome));
    }
    output.number(side.flipped.start());
    output.number(side.flipped.length());
    output.number(side.flipped.circle());
    output.sequence(side.names);
  }

  private static GeneOrderScene read(SceneInput input) throws IOException {
    return new GeneOrderScene(
        input.text(),
        input.text(),
        input.text(),
        readSide(input),
        readSide(input),
        input.list(() -> new SyntenyBlock(numbers(input), numbers(input), input.flag())));
  }

  private static Side readSide(SceneInput input) throws IOException {
    String name = input.text();
    Genome.Builder genome = new Genome.Builder();
    for (long left = input.number(); left > 0; left--) {
      int[] genes =
          numbers(input).stream()
              .mapToInt(code -> code % 2 == 0 ? code / 2 : -(code / 2))
              .toArray();
      genome = input.flag() ? genome.circular(genes) : genome.linear(genes);
    }
    FlippedRegion flipped = new FlippedRegion(number(input), number(input), number(input));
    return new Side(name, genome.build(), flipped, input.sequence());
  }

  private static List<Integer> numbers(SceneInput input) throws IOException {
    return input.list(() -> number(input));
  }

  private static int number(SceneInput input) throws IOException {
    return Math.toIntExact(input.number());
  }
}
