package org.subseq.operation.hints;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.hints.Hints.Kind;

/** Notices that sequences which are compared with each other are of different sorts. */
final class Comparison {
  private enum Sort {
    WITH_T,
    WITH_U,
    NUCLEOTIDES,
    PROTEIN
  }

  /** The sequences of one column or table, of which the first of each sort is remembered. */
  static final class Side {
    private final Map<Sort, Supplier<String>> first = new EnumMap<>(Sort.class);
    private @Nullable GeneSet firstGenes;
  }

  /** Trades small gene orders that differ by nature against the chance to notice one odd record. */
  private static final int FEWEST_GENES_ALONE = 10;

  private static final int FEWEST_GENES = 3;

  private final boolean tellsUFromT;
  private final Hints hints;
  private int pairsOfGenes;
  private int poorPairs;
  private @Nullable String firstPoorPair;

  Comparison(boolean tellsUFromT, Hints hints) {
    this.tellsUFromT = tellsUFromT;
    this.hints = hints;
  }

  /** Takes a sequence on one side, which is compared with all on the other, or on the same. */
  void add(CharacterCensus letters, Supplier<String> place, Side own, Side other) {
    if (letters.isNucleotides() && tellsUFromT) {
      if (letters.has(CharacterCensus.T)) {
        meet(Sort.WITH_T, place, own, other);
      }
      if (letters.has(CharacterCensus.U)) {
        meet(Sort.WITH_U, place, own, other);
      }
    }
    if (letters.isSurelyNucleotides()) {
      meet(Sort.NUCLEOTIDES, place, own, other);
    } else if (letters.isSurelyProtein()) {
      meet(Sort.PROTEIN, place, own, other);
    }
  }

  /** Does so for a gene order, which is held against the other side's first. */
  void add(GeneSet genes, Side own, Side other) {
    if (genes.size() < FEWEST_GENES) {
      return;
    }
    GeneSet partner = other.firstGenes;
    own.firstGenes = own.firstGenes == null ? genes : own.firstGenes;
    if (partner == null) {
      return;
    }
    pairsOfGenes++;
    int fewer = Math.min(genes.size(), partner.size());
    int shared = genes.sharedWith(partner);
    if (2 * shared < fewer) {
      poorPairs++;
      if (firstPoorPair == null
          || (fewer >= FEWEST_GENES_ALONE && !hints.has(Kind.FEW_SHARED_NAMES))) {
        firstPoorPair = fewShared(partner, genes, shared, fewer);
      }
      if (fewer >= FEWEST_GENES_ALONE) {
        String message = firstPoorPair;
        hints.add(Kind.FEW_SHARED_NAMES, () -> message);
      }
    }
  }

  /** Is told that there are no more sequences. */
  void finish() {
    String message = firstPoorPair;
    if (message != null && 2 * poorPairs > pairsOfGenes) {
      hints.add(Kind.FEW_SHARED_NAMES, () -> message);
    }
  }

  private String fewShared(GeneSet one, GeneSet other, int shared, int fewer) {
    return "The gene orders of %s and %s share only %s of %s names: one has %s, for example, and the other %s. If they name the same genes differently, %s"
        .formatted(
            one.place(),
            other.place(),
            shared,
            fewer,
            Hints.quoted(one.firstNotIn(other)),
            Hints.quoted(other.firstNotIn(one)),
            hints.say(
                "give --synonyms FILE, or for organelles --standard-names",
                "give them under \"Your own synonyms for genes\", or tick \"Use standard names for mitochondrial and plastid genes\""));
  }

  private void meet(Sort sort, Supplier<String> place, Side own, Side other) {
    Sort opposite =
        switch (sort) {
          case WITH_T -> Sort.WITH_U;
          case WITH_U -> Sort.WITH_T;
          case NUCLEOTIDES -> Sort.PROTEIN;
          case PROTEIN -> Sort.NUCLEOTIDES;
        };
    Supplier<String> partner = other.first.get(opposite);
    own.first.putIfAbsent(sort, place);
    if (partner == null) {
      return;
    }
    switch (sort) {
      case WITH_T -> dnaAgainstRna(place, partner);
      case WITH_U -> dnaAgainstRna(partner, place);
      case NUCLEOTIDES -> proteinAgainstDna(partner, place);
      case PROTEIN -> proteinAgainstDna(place, partner);
    }
  }

  private void dnaAgainstRna(Supplier<String> dna, Supplier<String> rna) {
    hints.add(
        Kind.DNA_AGAINST_RNA,
        () ->
            "DNA is compared with RNA, and T does not match U: %s has T, and %s has U; to match them, %s"
                .formatted(dna.get(), rna.get(), hints.same("U=T")));
  }

  private void proteinAgainstDna(Supplier<String> protein, Supplier<String> dna) {
    hints.add(
        Kind.PROTEIN_AGAINST_DNA,
        () ->
            "A protein is compared with DNA or RNA, whose letters mean something else: %s looks like a protein, and %s like nucleotides; %s, or translate the nucleotides first"
                .formatted(
                    protein.get(),
                    dna.get(),
                    hints.say("check --column and the files", "check the sequence columns")));
  }
}
