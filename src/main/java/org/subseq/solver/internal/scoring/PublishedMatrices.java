package org.subseq.solver.internal.scoring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a published matrix, which is kept as its name and the rows of its lower triangle. */
public final class PublishedMatrices {
  /** The letters of the rows and columns: 20 amino acids, three codes for doubt, and a stop. */
  public static final String LETTERS = "ARNDCQEGHILKMFPSTWYVBZX*";

  private static final int STOP = LETTERS.length() - 1;

  private PublishedMatrices() {}

  public static List<String> names() {
    return triangles().map(lines -> lines[0]).toList();
  }

  /** Returns the square matrix of a name, in the order of {@link #LETTERS}. */
  public static Optional<int[][]> find(String name) {
    return triangles().filter(lines -> lines[0].equals(name)).findAny().map(t -> square(t));
  }

  private static Stream<String[]> triangles() {
    return Stream.of(Blosum.TRIANGLES, Pam.TRIANGLES)
        .flatMap(series -> Stream.of(series.split("\n\n")))
        .map(triangle -> triangle.split("\n"));
  }

  /** In every published matrix a stop scores 1 with itself, and else the lowest score. */
  private static int[][] square(String[] lines) {
    int[][] scores = new int[LETTERS.length()][LETTERS.length()];
    int lowest = 0;
    for (int row = 0; row < STOP; row++) {
      String[] cells = lines[row + 1].split(" ", -1);
      for (int column = 0; column <= row; column++) {
        int score = Integer.parseInt(cells[column + 1]);
        scores[row][column] = score;
        scores[column][row] = score;
        lowest = Math.min(lowest, score);
      }
    }
    for (int other = 0; other < STOP; other++) {
      scores[STOP][other] = lowest;
      scores[other][STOP] = lowest;
    }
    scores[STOP][STOP] = 1;
    return scores;
  }
}
