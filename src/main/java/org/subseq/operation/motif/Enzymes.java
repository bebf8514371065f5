package org.subseq.operation.motif;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Words;

/** The common restriction enzymes, and the sites that they recognise. */
public final class Enzymes {
  /**
   * One enzyme.
   *
   * @param site one strand from 5' to 3', in IUPAC codes
   */
  public record Enzyme(String name, String site) implements Serializable {
    /** Returns the site as the other strand reads it. */
    String otherStrand() {
      StringBuilder complement = new StringBuilder();
      site.chars().map(Alphabet::complement).forEach(complement::appendCodePoint);
      return complement.reverse().toString();
    }
  }

  private static final int SUGGESTIONS = 3;
  private static final int LONGEST_NAME = 30;

  /** Each line is a site and the enzymes that recognise it, wherever they cut. */
  private static final String TABLE =
      """
      AACGTT AclI
      AAGCTT HindIII
      AATATT SspI
      AATT MluCI Tsp509I
      ACATGT PciI
      ACCGGT AgeI
      ACCTGC BfuAI BspMI
      ACCWGGT SexAI
      ACGCGT MluI
      ACGGC BceAI
      ACGT HpyCH4IV MaeII
      ACNGT HpyCH4III
      ACNNNNGTAYC BaeI
      ACRYGT AflIII
      ACTAGT SpeI BcuI
      ACTGG BsrI
      ACTGGG BmrI
      AGATCT BglII
      AGCGCT AfeI Eco47III
      AGCT AluI
      AGGCCT StuI
      AGTACT ScaI
      ATCGAT ClaI BspDI
      ATGCAT NsiI
      ATTAAT AseI VspI
      ATTTAAAT SwaI
      CAATTG MfeI MunI
      CACCTGC AarI PaqCI
      CACGAG BssSI
      CACGTC BmgBI
      CACGTG PmlI
      CACNNNGTG DraIII
      CACNNNNGTG AleI
      CAGCAG EcoP15I
      CAGCTG PvuII
      CAGNNNCTG AlwNI
      CATATG NdeI
      CATG NlaIII FatI CviAII
      CAYNNNNRTG MslI
      CCANNNNNNNNNTGG XcmI
      CCANNNNNNTGG BstXI
      CCANNNNNTGG PflMI
      CCATC BccI
      CCATGG NcoI
      CCCGGG SmaI XmaI
      CCGC AciI
      CCGCGG SacII
      CCGCTC BsrBI
      CCGG MspI HpaII
      CCNGG ScrFI
      CCNNGG BsaJI
      CCNNNNNNNGG BslI
      CCRYGG BtgI
      CCSGG NciI
      CCTAGG AvrII
      CCTC MnlI
      CCTCAGC BbvCI
      CCTGCAGG SbfI
      CCTNAGC Bpu10I
      CCTNAGG Bsu36I
      CCTNNNNNAGG EcoNI
      CCWGG BstNI EcoRII PspGI
      CCWWGG StyI
      CGANNNNNNTGC BcgI
      CGATCG PvuI
      CGCG BstUI
      CGGCCG EagI
      CGGWCCG RsrII
      CGRYCG BsiEI
      CGTACG BsiWI
      CGTCTC BsmBI Esp3I
      CMGCKG MspA1I
      CRCCGGYG SgrAI
      CTAG BfaI
      CTCGAG XhoI PaeR7I
      CTCTTC EarI
      CTGAAG AcuI
      CTGCAG PstI
      CTGGAG BpmI
      CTNAG DdeI
      CTRYAG SfcI
      CTTAAG AflII
      CTYRAG SmlI
      CYCGRG AvaI BsoBI
      GAAGA MboII
      GAAGAC BbsI BpiI
      GAANNNNTTC XmnI
      GAATGC BsmI
      GAATTC EcoRI
      GACGC HgaI
      GACGTC AatII ZraI
      GACNNNGTC Tth111I PflFI
      GACNNNNGTC PshAI
      GACNNNNNGTC AhdI
      GACNNNNNNGTC DrdI
      GAGCTC SacI Eco53kI
      GAGGAG BseRI
      GAGTC MlyI PleI
      GANTC HinfI
      GATATC EcoRV
      GATC DpnI DpnII MboI Sau3AI
      GATNNNNATC BsaBI
      GAWTC TfiI
      GCAATG BsrDI
      GCAGC BbvI
      GCAGTG BtsI
      GCANNNNNTGC BstAPI
      GCATC SfaNI
      GCATGC SphI
      GCCCGGGC SrfI
      GCCGGC NaeI NgoMIV
      GCCNNNNNGGC BglI
      GCGATCGC AsiSI SgfI
      GCGATG BtgZI
      GCGC HhaI HinP1I
      GCGCGC BssHII
      GCGGCCGC NotI
      GCNGC Fnu4HI
      GCNNGC Cac8I
      GCNNNNNNNGC MwoI
      GCTAGC NheI BmtI
      GCTCTTC SapI BspQI LguI
      GCTNAGC BlpI
      GCWGC ApeKI TseI
      GDGCHC Bsp1286I
      GGATC AlwI
      GGATCC BamHI
      GGATG FokI BtsCI
      GGCC HaeIII
      GGCCGGCC FseI
      GGCCNNNNNGGCC SfiI
      GGCGCC NarI KasI SfoI PluTI
      GGCGCGCC AscI
      GGCGGA EciI
      GGGAC BsmFI
      GGGCCC ApaI PspOMI
      GGNCC Sau96I
      GGNNCC NlaIV
      GGTACC KpnI Acc65I
      GGTCTC BsaI Eco31I
      GGTGA HphI
      GGTNACC BstEII
      GGWCC AvaII
      GGYRCC BanI
      GRCGYC BsaHI
      GRGCYC BanII
      GTAC RsaI CviQI Csp6I
      GTATAC BstZ17I
      GTATCC BciVI
      GTCGAC SalI
      GTCTC BsmAI
      GTGCAC ApaLI
      GTGCAG BsgI
      GTMKAC AccI
      GTNNAC Hpy166II
      GTSAC Tsp45I
      GTTAAC HpaI
      GTTTAAAC PmeI
      GTYRAC HincII HindII
      GWGCWC BsiHKAI
      RAATTY ApoI
      RCATGY NspI
      RCCGGY BsrFI
      RGATCY BstYI
      RGCGCY HaeII
      RGGNCCY EcoO109I
      RGGWCCY PpuMI
      TACGTA SnaBI
      TCATGA BspHI
      TCCGGA BspEI
      TCCRAC MmeI
      TCGA TaqI
      TCGCGA NruI
      TCNGA Hpy188I
      TCTAGA XbaI
      TGATCA BclI
      TGCA HpyCH4V
      TGCGCA FspI
      TGGCCA MscI
      TGTACA BsrGI
      TTAA MseI
      TTAATTAA PacI
      TTATAA PsiI
      TTCGAA BstBI
      TTTAAA DraI
      VCTCGAGB PspXI
      WCCGGW BsaWI
      YACGTR BsaAI
      YGGCCR EaeI
      """;

  /** All of them, by name. */
  public static final List<Enzyme> ALL =
      TABLE
          .lines()
          .map(Words::split)
          .flatMap(line -> line.stream().skip(1).map(name -> new Enzyme(name, line.get(0))))
          .sorted(Comparator.comparing(Enzyme::name, String.CASE_INSENSITIVE_ORDER))
          .toList();

  private Enzymes() {}

  /** Returns the enzyme of a name in any case, with or without a maker's suffix such as -HF. */
  static Optional<Enzyme> find(String name) {
    String bare = name.replaceFirst("(?i)(-HF)?\u00AE?(-?v2)?$", "");
    return ALL.stream().filter(enzyme -> enzyme.name.equalsIgnoreCase(bare)).findFirst();
  }

  /**
   * Returns the enzymes of a list of names.
   *
   * @param place where the list stands, for the message
   * @throws InvalidText with the nearest names, if one is unknown
   */
  static List<Enzyme> read(String names, String place) {
    // Papers often set the numeral off, as in Eco RI and Hind III.
    return Words.split(names.replaceAll("\\b(\\p{L}{3,4}) ([A-Z]?[IV]+)\\b", "$1$2")).stream()
        .map(name -> find(name).orElseThrow(() -> unknown(name, place)))
        .toList();
  }

  private static InvalidText unknown(String name, String place) {
    String shown = Words.excerpt(name, LONGEST_NAME);
    String plain = shown.toUpperCase(Locale.ROOT);
    String numeral = plain.replaceFirst("3$", "III").replaceFirst("2$", "II").replace('1', 'I');
    String nearest =
        ALL.stream()
            .sorted(
                Comparator.comparingInt(
                    enzyme ->
                        enzyme.site.equals(plain)
                            ? 0
                            : edits(numeral, enzyme.name.toUpperCase(Locale.ROOT))))
            .limit(SUGGESTIONS)
            .map(Enzyme::name)
            .collect(Collectors.joining(", "));
    return new InvalidText(
        "The enzyme \"%s\"%s is not known; the nearest names are %s. For any other enzyme, give its site as a motif"
            .formatted(shown, place, nearest));
  }

  /** Returns the Levenshtein distance. */
  private static int edits(String one, String other) {
    int[] row = new int[other.length() + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        int replaced = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[other.length()];
  }
}
