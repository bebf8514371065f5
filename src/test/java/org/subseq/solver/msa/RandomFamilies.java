package org.subseq.solver.msa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Families that descend from one ancestor, so that their true alignment is known. */
public final class RandomFamilies {
  public static final String BASES = "ACGT";
  public static final String AMINO_ACIDS = "ARNDCQEGHILKMFPSTWYV";

  /** A member, with the ancestor's position of each residue; −1 for one that was inserted. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Descendant(int[] residues, int[] origins) {}

  private RandomFamilies() {}

  static int[] sequence(Random random, String letters, int length) {
    return random.ints(length, 0, letters.length()).map(letters::charAt).toArray();
  }

  /** Each residue is replaced with some chance, and lost or followed by a new one with a tenth. */
  public static List<Descendant> descendants(
      Random random, String letters, int size, int length, double change) {
    int[] ancestor = sequence(random, letters, length);
    List<Descendant> family = new ArrayList<>();
    for (int member = 0; member < size; member++) {
      IntStream.Builder kept = IntStream.builder();
      for (int position = 0; position < length; position++) {
        double luck = random.nextDouble();
        if (luck > change / 20) {
          kept.add(position);
        }
        if (luck > 1 - change / 20) {
          kept.add(-1);
        }
      }
      int[] origins = kept.build().toArray();
      int[] residues = sequence(random, letters, origins.length);
      for (int at = 0; at < origins.length; at++) {
        residues[at] =
            origins[at] < 0 || random.nextDouble() < change ? residues[at] : ancestor[origins[at]];
      }
      family.add(new Descendant(residues, origins));
    }
    return family;
  }

  public static List<int[]> members(List<Descendant> family) {
    return family.stream().map(Descendant::residues).toList();
  }

  /** Returns the share of the true pairs of neighbouring members that share a column. */
  static double recovered(List<Descendant> family, FamilyAlignment alignment) {
    double right = 0;
    double wanted = 0;
    for (int member = 1; member < family.size(); member++) {
      List<Integer> earlier = IntStream.of(family.get(member - 1).origins).boxed().toList();
      int[] earlierColumns = alignment.columns(member - 1);
      int[] columns = alignment.columns(member);
      for (int at = 0; at < columns.length; at++) {
        int origin = family.get(member).origins[at];
        int partner = origin < 0 ? -1 : earlier.indexOf(origin);
        wanted += partner >= 0 ? 1 : 0;
        right += partner >= 0 && earlierColumns[partner] == columns[at] ? 1 : 0;
      }
    }
    return right / wanted;
  }

  /** Asserts that each row spells its member, and that no column has only gaps. */
  static void assertWhole(List<int[]> members, FamilyAlignment alignment) {
    BitSet used = new BitSet();
    assertThat(alignment.members()).isEqualTo(members.size());
    for (int member = 0; member < members.size(); member++) {
      int[] columns = alignment.columns(member);
      assertThat(columns).hasSameSizeAs(members.get(member));
      assertThat(IntStream.range(1, columns.length).allMatch(at -> columns[at - 1] < columns[at]))
          .isTrue();
      IntStream.of(columns).forEach(used::set);
    }
    assertThat(used.cardinality()).isEqualTo(used.length()).isEqualTo(alignment.width());
  }

  static List<int[]> of(String... texts) {
    return List.of(texts).stream().map(text -> text.codePoints().toArray()).toList();
  }
}
