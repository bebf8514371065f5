package org.subseq.sequence.genes;

import static org.subseq.sequence.genes.LabelRule.rule;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;

/** The protein genes of organelles, by their symbols, their older symbols and their products. */
final class ProteinNames {
  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

  /** The long forms allow for the misspellings that records have. */
  private static final List<LabelRule> MITOCHONDRIAL =
      List.of(
          rule("(?:cox?|cyt[a-z]*ox[a-z]*?)([123]|i{1,3})", match -> "cox" + number(match)),
          rule(
              "cob|cyto?b|cyb|(?:apo)?cyto[a-z]{3,7}bb?(?:apoenzyme)?|ubiquinolcytochromecreductase",
              "cob"),
          rule("(?:nd|nad|ndh|nadh[a-z]*?)(?:4|iv)l", "nad4l"),
          rule("(?:nd|nad|ndh|nadh[a-z]*?)([1-79]|iv|vi?|i{1,3})", match -> "nad" + number(match)),
          rule(
              "atp(?:ase|asesynthase|syn[a-z]*?)?([689]|vi|viii|ix)",
              match -> "atp" + number(match)),
          rule("(?:urf)?a6l", "atp8"));

  /** What some animals, fungi and protists have besides. */
  private static final List<LabelRule> MITOCHONDRIAL_EXTRAS =
      List.of(
          rule("m?muts|msh1?|dnamismatchrepair(?:muts)?", "mutS"),
          rule("polb|dpo|dnapolymeraseb?", "polB"),
          rule("mttb|tatc|orfx|transport|secy?independent[a-z]*", "mttB"),
          rule("a([68])", match -> "atp" + number(match)));

  private static final List<LabelRule> PLANT_MITOCHONDRIAL =
      List.of(
          rule("atp(?:ase|synthase)?(?:1|alpha)", "atp1"),
          rule("atp(?:ase|synthase)?4|orf25|ymf39", "atp4"),
          rule("orfb|ymf19", "atp8"),
          rule("matr|maturase(?:r|related)?", "matR"),
          rule("(?:sdh|succinatedehydrogenase)([234])", match -> "sdh" + number(match)),
          rule("(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)b|ccb206", "ccmB"),
          rule("(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)c|ccb256", "ccmC"),
          rule("(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)fc|ccb452", "ccmFc"),
          rule(
              "(?:ccm|cytochromec(?:biogenesis|maturation)(?:ccm)?)fn([12]?)",
              match -> "ccmFn" + match.group(1)),
          rule("ccb382", "ccmFn1"),
          rule("ccb203", "ccmFn2"));

  private static final List<LabelRule> RIBOSOMAL =
      List.of(
          rule(
              "(?:rp|(?:[35]0s)?ribosomal(?:small|large)?)([sl]\\d{1,2})",
              match -> "rp" + match.group(1)),
          // An l that was read as a 1.
          rule("rp1(\\d\\d)", match -> "rpl" + match.group(1)),
          // Some annotators list the two loci of this trans-spliced gene apart.
          rule("rps12([ab])", match -> "rps12" + capital(match)));

  private static final List<LabelRule> PLASTID =
      List.of(
          rule("ycf5|cytochromec(?:heme(?:attachment)?|biogenesis|synthesis)(?:ccsa)?", "ccsA"),
          rule("ycf6|cytochromeb6f(?:viii|8|n)", "petN"),
          rule("ycf7|cytochromeb6f(?:vi|6|l)", "petL"),
          rule("ycf8", "psbT"),
          rule("ycf9|lhba", "psbZ"),
          rule("ycf10|envelope", "cemA"),
          rule("pafi|paf1", "ycf3"),
          rule("pafii|paf2", "ycf4"),
          rule("pbf1|photosystembiogenesisfactor1", "psbN"),
          rule("psb30", "ycf12"),
          rule("psbg", "ndhK"),
          rule("[a-z]*protochlorophyllide[a-z]*(?:atpbinding|chll)", "chlL"),
          rule("[a-z]*protochlorophyllide[a-z]*([bn])", match -> "chl" + capital(match)),
          rule(
              "(?:hypothetical|photosystemiassembly)?(?:ycf|rf)(\\d{1,2})",
              match -> "ycf" + match.group(1)),
          rule("clpp1?|(?:atpdependent)?(?:clp)?protease(?:proteolytic)?", "clpP"),
          rule("rbcl|(?:ribulose15bi[a-z]*|rubisco)large", "rbcL"),
          rule("matk|maturasek?", "matK"),
          rule("accd|acetylcoacarboxylase[a-z]*beta", "accD"),
          rule("infa|(?:translation(?:al)?)?initiationfactor(?:if)?1", "infA"),
          rule("(?:rpo|rnapolymerase)(?:a|alpha)", "rpoA"),
          rule("(?:rpo|rnapolymerase)(?:b|beta)", "rpoB"),
          rule("rpoc1|rnapolymerasebetaprime", "rpoC1"),
          rule("rpoc2|rnapolymerasebetaprimeprime", "rpoC2"),
          rule("atp(?:ase|synthase)alpha", "atpA"),
          rule("atp(?:ase|synthase)beta", "atpB"),
          rule("atp(?:ase|synthase)epsilon", "atpE"),
          rule("atp(?:ase|synthase)[ib]", "atpF"),
          rule("atp(?:ase|synthase)(?:iii|c)", "atpH"),
          rule("atp(?:ase|synthase)(?:iv|a)", "atpI"),
          rule("cytochromef", "petA"),
          rule("cytochromeb6", "petB"),
          rule("cytochromeb6f(?:iv|4)", "petD"),
          rule("cytochromeb6f(?:v|5)", "petG"),
          rule("photosystemip700[a-z]*a1", "psaA"),
          rule("photosystemip700[a-z]*a2", "psaB"),
          rule("photosystemi(?:vii|ironsulfurcenter)", "psaC"),
          rule("photosystemi(?:reactioncenter)?viii", "psaI"),
          rule("photosystemi(?:reactioncenter)?ix", "psaJ"),
          rule("photosystemim", "psaM"),
          rule("photosystemiid1", "psbA"),
          rule("photosystemii(?:cp47|47kda)[a-z]*", "psbB"),
          rule("photosystemii(?:cp43|44kda)[a-z]*", "psbC"),
          rule("photosystemiid2", "psbD"),
          rule("(?:photosystemii)?cytochromeb559alpha", "psbE"),
          rule("(?:photosystemii)?cytochromeb559beta", "psbF"),
          rule("photosystemii(?:10kda)?phosphoprotein", "psbH"),
          rule("photosystemii(?:reactioncenter)?([h-ntz])", match -> "psb" + capital(match)),
          rule("nadh[a-z]*(?:reductase|genase)([a-k])", match -> "ndh" + capital(match)),
          rule("nadh[a-z]*(?:reductase|genase)4l", "ndhE"),
          rule(
              "nadh[a-z]*(?:reductase|genase)([1-7])",
              match -> "ndh" + "ABCDFGH".charAt(number(match) - 1)),
          rule(
              "(psa|psb|pet|ndh|atp|chl|ccs|cem|cys|tuf|rbc|fts|min|sec|apc|cpc|cpe)([a-z])",
              match -> match.group(1) + match.group(2).toUpperCase(Locale.ROOT)));

  private ProteinNames() {}

  /** Returns the standard name for a label's {@linkplain LabelRule#key key}. */
  static Optional<String> find(String key, Organelle organelle) {
    return (switch (organelle) {
          case PLASTID -> LabelRule.apply(PLASTID, key);
          case ANIMAL_MITOCHONDRION -> mitochondrial(key);
          case PLANT_MITOCHONDRION ->
              key.equals("atpa")
                  ? Optional.of("atp1")
                  : LabelRule.apply(PLANT_MITOCHONDRIAL, key).or(() -> mitochondrial(key));
        })
        .or(() -> LabelRule.apply(RIBOSOMAL, key));
  }

  /** Returns the organelle that a gene speaks for; the core genes of mitochondria say animal. */
  static Optional<Organelle> home(String key) {
    if (LabelRule.apply(MITOCHONDRIAL, key).isPresent()) {
      return Optional.of(Organelle.ANIMAL_MITOCHONDRION);
    }
    if (LabelRule.apply(PLASTID, key).isPresent()) {
      return Optional.of(Organelle.PLASTID);
    }
    return LabelRule.apply(PLANT_MITOCHONDRIAL, key).map(name -> Organelle.PLANT_MITOCHONDRION);
  }

  private static Optional<String> mitochondrial(String key) {
    return LabelRule.apply(MITOCHONDRIAL, key).or(() -> LabelRule.apply(MITOCHONDRIAL_EXTRAS, key));
  }

  private static int number(MatchResult match) {
    int roman = ROMAN.indexOf(match.group(1));
    return roman >= 0 ? roman + 1 : Integer.parseInt(match.group(1));
  }

  private static String capital(MatchResult match) {
    return match.group(1).toUpperCase(Locale.ROOT);
  }
}
