package org.subseq.io.annotation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of the genetic codes that {@code /transl_table} numbers.
 *
 * @param residues for each codon in the order TTT, TTC, TTA, TTG, TCT and so on; a stop is *
 * @param starts the codons that give methionine at the start of a gene
 * @param ends the codons that code for a residue inside a gene, but stop it at its end
 */
record GeneticCode(int number, String residues, List<String> starts, List<String> ends) {
  private static final String BASES = "TCAG";
  private static final String STANDARD =
      "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

  /** The IUPAC codes; a code's index has a bit for each of the {@link #BASES} that it may be. */
  private static final String CODES = "-TCYAWMHGKSBRDVN";

  /** The number, the differences from the standard code, the starts besides ATG, and the ends. */
  private static final Map<Integer, GeneticCode> ALL =
      """
      1 |                                     | TTG CTG                     |
      2 | TGA=W ATA=M AGA=* AGG=*             | ATT ATC ATA GTG             |
      3 | TGA=W CTT=T CTC=T CTA=T CTG=T ATA=M | ATA GTG                     |
      4 | TGA=W                               | TTA TTG CTG ATT ATC ATA GTG |
      5 | TGA=W ATA=M AGA=S AGG=S             | TTG ATT ATC ATA GTG         |
      6 | TAA=Q TAG=Q                         |                             |
      9 | TGA=W AAA=N AGA=S AGG=S             | GTG                         |
      10| TGA=C                               |                             |
      11|                                     | TTG CTG ATT ATC ATA GTG     |
      12| CTG=S                               | CTG                         |
      13| TGA=W ATA=M AGA=G AGG=G             | TTG ATA GTG                 |
      14| TAA=Y TGA=W AAA=N AGA=S AGG=S       |                             |
      15| TAG=Q                               |                             |
      16| TAG=L                               |                             |
      21| TGA=W ATA=M AAA=N AGA=S AGG=S       | GTG                         |
      22| TCA=* TAG=L                         |                             |
      23| TTA=*                               | ATT GTG                     |
      24| TGA=W AGA=S AGG=K                   | TTG CTG GTG                 |
      25| TGA=G                               | TTG GTG                     |
      26| CTG=A                               | CTG                         |
      27| TAA=Q TAG=Q TGA=W                   |                             | TGA
      28| TAA=Q TAG=Q TGA=W                   |                             | TAA TAG TGA
      29| TAA=Y TAG=Y                         |                             |
      30| TAA=E TAG=E                         |                             |
      31| TAA=E TAG=E TGA=W                   |                             | TAA TAG
      32| TAG=W                               | TTG CTG ATT ATC ATA GTG     |
      33| TAA=Y TGA=W AGA=S AGG=K             | TTG CTG GTG                 |
      """
          .lines()
          .map(GeneticCode::parse)
          .collect(Collectors.toUnmodifiableMap(GeneticCode::number, code -> code));

  static Optional<GeneticCode> numbered(String number) {
    return number.matches("\\d{1,2}")
        ? Optional.ofNullable(ALL.get(Integer.valueOf(number)))
        : Optional.empty();
  }

  /** Returns the residue of three IUPAC codes; B, Z, J or X if their codons give several. */
  char residue(String codon) {
    int first = CODES.indexOf(codon.charAt(0));
    int second = CODES.indexOf(codon.charAt(1));
    int third = CODES.indexOf(codon.charAt(2));
    if (first <= 0 || second <= 0 || third <= 0) {
      return 'X';
    }
    StringBuilder possible = new StringBuilder();
    for (int at = 0; at < residues.length(); at++) {
      boolean fits = (first >> (at / 16) & second >> (at / 4 % 4) & third >> (at % 4) & 1) == 1;
      if (fits && possible.indexOf(residues.substring(at, at + 1)) < 0) {
        possible.append(residues.charAt(at));
      }
    }
    return switch (possible.toString()) {
      case "ND", "DN" -> 'B';
      case "QE", "EQ" -> 'Z';
      case "LI", "IL" -> 'J';
      default -> possible.length() == 1 ? possible.charAt(0) : 'X';
    };
  }

  private static GeneticCode parse(String row) {
    String[] cells = row.split("\\|", -1);
    StringBuilder residues = new StringBuilder(STANDARD);
    for (String change : words(cells[1])) {
      int codon = change.chars().limit(3).reduce(0, (sum, base) -> 4 * sum + BASES.indexOf(base));
      residues.setCharAt(codon, change.charAt(4));
    }
    int number = Integer.parseInt(cells[0].strip());
    return new GeneticCode(number, residues.toString(), words("ATG " + cells[2]), words(cells[3]));
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(" ")).filter(word -> !word.isEmpty()).toList();
  }
}
