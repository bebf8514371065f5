package org.subseq.operation.repeats;

import java.util.AbstractList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.operation.subsequence.Answer.Mark;
import org.subseq.operation.subsequence.SubsequenceOperation;
import org.subseq.sequence.Sequence;
import org.subseq.solver.repeats.Block;

/**
 * A row's blocks as users read them. A long sequence has millions, so the rows of the second table
 * and the picture's marks are made only when they are asked for.
 */
final class BlockReport {
  static final Column BLOCKS = Column.text("Blocks");

  private static final Column BLOCK = Column.integer("Block");
  private static final Column UNIT = Column.text("Unit");
  private static final Column UNIT_LENGTH = Column.integer("Unit length");
  private static final Column COPIES = Column.integer("Copies");
  private static final Column START = Column.integer("Start");
  private static final Column END = Column.integer("End");
  private static final Column SKIPPED = Column.integer("Skipped");
  private static final Column COPY_POSITIONS = Column.text("Copy positions");

  static final List<Column> DETAIL_COLUMNS =
      List.of(BLOCK, UNIT, UNIT_LENGTH, COPIES, START, END, SKIPPED, COPY_POSITIONS);

  private final Sequence sequence;
  private final List<Block> blocks;

  BlockReport(Sequence sequence, List<Block> blocks) {
    this.sequence = sequence;
    this.blocks = blocks;
  }

  /** Returns the Blocks column, as in {@code (AC)^2 (T)^2}. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (Block block : blocks) {
      text.append(text.isEmpty() ? "" : " ").append(label(block));
    }
    return text.toString();
  }

  List<Values> details() {
    return onDemand(blocks.size(), this::detail);
  }

  List<Mark> marks() {
    return BlockMarks.of(sequence, blocks, this::label);
  }

  private Values detail(int index) {
    Block block = blocks.get(index);
    StringJoiner copies = new StringJoiner("; ");
    for (int copy = 0; copy < block.copies(); copy++) {
      copies.add(block.copy(copy).toString());
    }
    return new Values()
        .set(BLOCK, index + 1L)
        .set(UNIT, unit(block))
        .set(UNIT_LENGTH, block.unitLength())
        .set(COPIES, (long) block.copies())
        .set(START, block.start() + 1)
        .set(END, block.end())
        .set(SKIPPED, block.end() - block.start() - block.copies() * block.unitLength())
        .set(COPY_POSITIONS, copies.toString());
  }

  private String label(Block block) {
    return "(" + unit(block) + ")^" + block.copies();
  }

  private String unit(Block block) {
    return SubsequenceOperation.asWritten(sequence, block.copy(0));
  }

  private static <T> List<T> onDemand(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
