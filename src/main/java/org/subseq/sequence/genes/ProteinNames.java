package org.subseq.sequence.genes;

import static org.subseq.sequence.genes.NameRule.of;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;

/** The protein genes of organelles, by their symbols, their older symbols and their products. */
final class ProteinNames {
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

  /** The long forms allow for the misspellings that records have. */
  private static final List<NameRule> MITOCHONDRIAL =
      List.of(
          of("(?:cox?|cyt[a-z]*ox[a-z]*?)([123]|i{1,3})", match -> "cox" + number(match)),
          of("cob|cyto?b|cyb|(?:apo)?cyto[a-z]{3,7}bb?(?:apoenzyme)?|ubiquinolcytochromecreductase", "cob"),
          of("(?:nd|nad|ndh|nadh[a-z]*?)(?:4|iv)l", "nad4l"),
          of("(?:nd|nad|ndh|nadh[a-z]*?)([1-79]|iv|vi?|i{1,3})", match -> "nad" + number(match)),
          of("atp(?:ase|asesynthase|syn[a-z]*?)?([689]|vi|viii|ix)", match -> "atp" + number(match)),
          of("(?:urf)?a6l", "atp8"));

  /** What some animals, fungi and protists have besides. */
  private static final List<NameRule> MITOCHONDRIAL_EXTRAS =
      List.of(
          of("m?muts|msh1?|dnamismatchrepair(?:muts)?", "mutS"),
          of("polb|dpo|dnapolymeraseb?", "polB"),
          of("mttb|tatc|orfx|transport|secy?independent[a-z]*", "mttB"),
          of("a([68])", match -> "atp" + number(match)));

  private static final List<NameRule> PLANT_MITOCHONDRIAL =
      List.of(
          of("atp(?:ase|synthase)?(?:1|alpha)", "atp1"),
          of("atp(?:ase|synthase)?4|orf25|ymf39", "atp4"),
          of("orfb|ymf19", "atp8"),
          of("matr|maturase(?:r|related)?", "matR"),
          of("(?:sdh|succinatedehydrogenase)([234])", match -> "sdh" + number(match)),
          of("(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)b|ccb206", "ccmB"),
          of("(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)c|ccb256", "ccmC"),
          of("(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)fc|ccb452", "ccmFc"),
          of("(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)fn([12]?)", match -> "ccmFn" + match.group(1)),
          of("ccb382", "ccmFn1"),
          of("ccb203", "ccmFn2"));

  private static final List<NameRule> RIBOSOMAL =
      List.of(
          of("(?:rp|(?:[35]0s)?ribosomal(?:small|large)?)([sl]\\d{1,2})", match -> "rp" + match.group(1)),
          // Some annotators list the two loci of this trans-spliced gene apart.
          of("rps12([ab])", match -> "rps12" + capital(match)));

  private static final List<NameRule> PLASTID =
      List.of(
          of("ycf5|cytochromec(?:heme(?:attachment)?|biogenesis|synthesis)(?:ccsa)?", "ccsA"),
          of("ycf6|cytochromeb6f(?:viii|8|n)", "petN"),
          of("ycf7|cytochromeb6f(?:vi|6|l)", "petL"),
          of("ycf8", "psbT"),
          of("ycf9|lhba", "psbZ"),
          of("ycf10|envelope", "cemA"),
          of("pafi|paf1", "ycf3"),
          of("pafii|paf2", "ycf4"),
          of("pbf1|photosystembiogenesisfactor1", "psbN"),
          of("psb30", "ycf12"),
          of("psbg", "ndhK"),
          of("(?:hypothetical|photosystemiassembly)?(?:ycf|rf)(\\d{1,2})", match -> "ycf" + match.group(1)),
          of("clpp1?|(?:atpdependent)?(?:clp)?protease(?:proteolytic)?", "clpP"),
          of("rbcl|(?:ribulose15bi[a-z]*|rubisco)large", "rbcL"),
          of("matk|maturasek?", "matK"),
          of("accd|acetylcoacarboxylase[a-z]*beta", "accD"),
          of("infa|(?:translation(?:al)?)?initiationfactor(?:if)?1", "infA"),
          of("(?:rpo|rnapolymerase)(?:a|alpha)", "rpoA"),
          of("(?:rpo|rnapolymerase)(?:b|beta)", "rpoB"),
          of("rpoc1|rnapolymerasebetaprime", "rpoC1"),
          of("rpoc2|rnapolymerasebetaprimeprime", "rpoC2"),
          of("atp(?:ase|synthase)alpha", "atpA"),
          of("atp(?:ase|synthase)beta", "atpB"),
          of("atp(?:ase|synthase)epsilon", "atpE"),
          of("atp(?:ase|synthase)[ib]", "atpF"),
          of("atp(?:ase|synthase)(?:iii|c)", "atpH"),
          of("atp(?:ase|synthase)(?:iv|a)", "atpI"),
          of("cytochromef", "petA"),
          of("cytochromeb6", "petB"),
          of("cytochromeb6f(?:iv|4)", "petD"),
          of("cytochromeb6f(?:v|5)", "petG"),
          of("photosystemip700[a-z]*a1", "psaA"),
          of("photosystemip700[a-z]*a2", "psaB"),
          of("photosystemi(?:vii|ironsulfurcenter)", "psaC"),
          of("photosystemi(?:reactioncenter)?viii", "psaI"),
          of("photosystemi(?:reactioncenter)?ix", "psaJ"),
          of("photosystemim", "psaM"),
          of("photosystemiid1", "psbA"),
          of("photosystemii(?:cp47|47kda)[a-z]*", "psbB"),
          of("photosystemii(?:cp43|44kda)[a-z]*", "psbC"),
          of("photosystemiid2", "psbD"),
          of("(?:photosystemii)?cytochromeb559alpha", "psbE"),
          of("(?:photosystemii)?cytochromeb559beta", "psbF"),
          of("photosystemii(?:10kda)?phosphoprotein", "psbH"),
          of("photosystemii(?:reactioncenter)?([h-ntz])", match -> "psb" + capital(match)),
          of("nadh[a-z]*(?:reductase|genase)([a-k])", match -> "ndh" + capital(match)),
          of("nadh[a-z]*(?:reductase|genase)4l", "ndhE"),
          of("nadh[a-z]*(?:reductase|genase)([1-7])", match -> "ndh" + "ABCDFGH".charAt(number(match) - 1)),
          of(
              "(psa|psb|pet|ndh|atp|chl|ccs|cem|cys|tuf|rbc|fts|min|sec|apc|cpc|cpe)([a-z])",
              match -> match.group(1) + match.group(2).toUpperCase(Locale.ROOT)));

  private ProteinNames() {}

  /** Returns the standard name for a label's {@linkplain NameRule#key key}. */
  static Optional<String> find(String key, Organelle organelle) {
    return (switch (organelle) {
          case PLASTID -> NameRule.apply(PLASTID, key);
          case ANIMAL_MITOCHONDRION -> mitochondrial(key);
          case PLANT_MITOCHONDRION ->
              key.equals("atpa")
                  ? Optional.of("atp1")
                  : NameRule.apply(PLANT_MITOCHONDRIAL, key).or(() -> mitochondrial(key));
        })
        .or(() -> NameRule.apply(RIBOSOMAL, key));
  }

  /** Returns the organelle that a gene speaks for; the core genes of mitochondria say animal. */
  static Optional<Organelle> home(String key) {
    if (NameRule.apply(MITOCHONDRIAL, key).isPresent()) {
      return Optional.of(Organelle.ANIMAL_MITOCHONDRION);
    }
    if (NameRule.apply(PLASTID, key).isPresent()) {
      return Optional.of(Organelle.PLASTID);
    }
    return NameRule.apply(PLANT_MITOCHONDRIAL, key).map(name -> Organelle.PLANT_MITOCHONDRION);
  }

  private static Optional<String> mitochondrial(String key) {
    return NameRule.apply(MITOCHONDRIAL, key).or(() -> NameRule.apply(MITOCHONDRIAL_EXTRAS, key));
  }

  private static int number(MatchResult match) {
    int roman = ROMAN.indexOf(match.group(1));
    return roman >= 0 ? roman + 1 : Integer.parseInt(match.group(1));
  }

  private static String capital(MatchResult match) {
    return match.group(1).toUpperCase(Locale.ROOT);
  }
}
