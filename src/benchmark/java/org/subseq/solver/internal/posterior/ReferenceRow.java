package org.subseq.solver.internal.posterior;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A row of a structural alignment, in which capitals mark the columns that can be trusted. */
record ReferenceRow(String text) {
  /** Reads a family from an aligned FASTA file. */
  static List<ReferenceRow> family(Path file) {
    try {
      return Stream.of(Files.readString(file).split("(?m)^>.*$"))
          .skip(1)
          .map(lines -> new ReferenceRow(lines.replaceAll("\\s", "")))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  int[] residues() {
    return text.chars().filter(Character::isLetter).map(Character::toUpperCase).toArray();
  }

  /** Returns each residue's partner in another row, or −1 where it has none that is trusted. */
  int[] partners(ReferenceRow other) {
    int[] partners = new int[residues().length];
    Arrays.fill(partners, -1);
    int i = 0;
    int j = 0;
    for (int column = 0; column < text.length(); column++) {
      char mine = text.charAt(column);
      char theirs = other.text.charAt(column);
      if (Character.isUpperCase(mine) && Character.isUpperCase(theirs)) {
        partners[i] = j;
      }
      i += Character.isLetter(mine) ? 1 : 0;
      j += Character.isLetter(theirs) ? 1 : 0;
    }
    return partners;
  }
}
