package org.subseq.operation.align;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.MatrixFile;
import org.subseq.operation.Context;
import org.subseq.operation.FileAccess;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.Molecule;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Words;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;

/** Gives each task its scoring: the user's settings, completed by the molecule's defaults. */
public final class ScoringSource implements Serializable {
  static final int MATCH = 2;
  private static final int BASE_MISMATCH = -3;
  private static final Scoring TOKENS = Scoring.of(SubstitutionMatrix.identity(MATCH, -1), 2, 1);

  private final ScoringSettings settings;
  private final FrontEnd frontEnd;
  private final @Nullable MatrixFile own;

  /** A letter has one symbol in every alphabet of a run, but a name has not. */
  private transient volatile @Nullable Map<Molecule, Scoring> made;

  /** Checks the settings and reads the user's matrix, or throws {@link BadInput}. */
  public ScoringSource(
      ScoringSettings settings, Context context, Alphabet alphabet, FrontEnd frontEnd) {
    settings.check(frontEnd);
    this.settings = settings;
    this.frontEnd = frontEnd;
    if (settings.matrixText() != null) {
      own = MatrixFile.read(settings.matrixText(), "the pasted matrix");
    } else if (settings.matrix() != null && !settings.isPublished()) {
      FileAccess.Opened file = open(settings.matrix(), context);
      own = MatrixFile.read(file.stream(), file.source());
    } else {
      own = null;
    }
    if (own != null) {
      matrix(own, alphabet.fresh());
    }
    if (settings.mismatch() != null && settings.mismatch() > 0) {
      context.warn("A mismatch is rewarded; for a penalty, write -" + settings.mismatch());
    }
  }

  /** Returns the scoring for the sequences that an alphabet has read. */
  public Scoring scoring(Molecule molecule, Alphabet alphabet) {
    if (own != null && alphabet.isTokens()) {
      return make(molecule, alphabet);
    }
    Map<Molecule, Scoring> known = made;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      made = known;
    }
    return known.computeIfAbsent(molecule, unseen -> make(molecule, alphabet.fresh()));
  }

  /** Throws {@link InvalidText} at the first of a sequence's symbols that has no scores. */
  public void requireKnown(Instance instance, int input, int[] symbols, Scoring scoring) {
    for (int position = 0; position < symbols.length; position++) {
      if (symbols[position] >= 0 && !scoring.matrix().knows(symbols[position])) {
        boolean turned = instance.otherStrand() && input == 1;
        String advice =
            settings.molecule() == Molecule.AUTO && settings.matrix() == null && own == null
                ? "; if the table was taken for the wrong kind of sequence, set "
                    + frontEnd.say("--molecule", "\"The sequences are\"")
                : "";
        throw new InvalidText(
            "In "
                + instance.names().get(input)
                + ", "
                + Words.excerpt(instance.sequences().get(input).spelling(position), 40)
                + " at position "
                + (turned ? symbols.length - position : position + 1)
                + " has no score in "
                + scoring.matrix()
                + advice);
      }
    }
  }

  private Scoring make(Molecule molecule, Alphabet alphabet) {
    Scoring defaults =
        settings.isPublished() || molecule == Molecule.PROTEIN
            ? Scoring.PROTEINS
            : molecule == Molecule.DNA ? Scoring.NUCLEOTIDES : TOKENS;
    SubstitutionMatrix matrix = defaults.matrix();
    if (own != null) {
      matrix = matrix(own, alphabet);
    } else if (settings.matrix() != null) {
      matrix = SubstitutionMatrix.named(settings.matrix());
    } else if (settings.hasPlainScores()) {
      int match = requireNonNullElse(settings.match(), MATCH);
      int usual = molecule == Molecule.OTHER ? TOKENS.matrix().lowest() : BASE_MISMATCH;
      int mismatch = requireNonNullElse(settings.mismatch(), usual);
      matrix =
          molecule == Molecule.DNA
              ? SubstitutionMatrix.nucleotides(match, mismatch)
              : SubstitutionMatrix.identity(match, mismatch);
    }
    return Scoring.of(
        matrix,
        requireNonNullElse(settings.gapOpen(), defaults.gapOpen()),
        requireNonNullElse(settings.gapExtend(), defaults.gapExtend()));
  }

  /** Reads the labels as the sequences are read. Of two with one symbol, its own spelling wins. */
  private static SubstitutionMatrix matrix(MatrixFile file, Alphabet alphabet) {
    Map<Integer, Integer> rows = new LinkedHashMap<>();
    for (int row = 0; row < file.labels().size(); row++) {
      String label = file.labels().get(row);
      if (!alphabet.isTokens() && label.codePointCount(0, label.length()) > 1) {
        throw new BadInput(
            "The symbol \""
                + Words.excerpt(label, 40)
                + "\" of "
                + file.source()
                + " is no single letter; for names, read the sequences as tokens");
      }
      int symbol =
          alphabet.isTokens() ? alphabet.token(label) : alphabet.letter(label.codePointAt(0));
      if (symbol >= 0 && (!rows.containsKey(symbol) || label.equals(alphabet.name(symbol)))) {
        rows.put(symbol, row);
      }
    }
    if (rows.isEmpty()) {
      throw new BadInput("All symbols of " + file.source() + " are skipped or never match");
    }
    int[][] scores =
        rows.values().stream()
            .map(file.scores()::get)
            .map((List<Integer> row) -> rows.values().stream().mapToInt(row::get).toArray())
            .toArray(int[][]::new);
    int[] symbols = rows.keySet().stream().mapToInt(symbol -> symbol).toArray();
    return SubstitutionMatrix.of(file.source(), symbols, scores);
  }

  private static FileAccess.Opened open(String name, Context context) {
    try {
      return context.files().open(name);
    } catch (BadInput unreadable) {
      throw new BadInput(unreadable.getMessage() + ". " + ScoringSettings.SERIES, unreadable);
    }
  }
}
