package org.subseq.io.interval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.subseq.io.annotation.Feature;
import org.subseq.io.annotation.Location;
import org.subseq.io.annotation.Location.Part;
import org.subseq.io.text.HeapRoom;

/**
 * Joins the GFF3 or GTF lines about one sequence into features. The lines of one CDS become its
 * parts, an RNA's exons become the RNA's, and all that descend from one gene get its id.
 */
final class GffFeatures {
  /** The attributes that are kept, as qualifiers. */
  private static final Set<String> KEPT =
      Set.of(
          "id",
          "name",
          "alias",
          "gene",
          "gene_id",
          "gene_synonym",
          "locus_tag",
          "old_locus_tag",
          "standard_name",
          "label",
          "product",
          "protein_id",
          "note",
          "anticodon",
          "pseudo",
          "exception",
          "transl_table",
          "transl_except",
          "translation");

  /** Gene, transcript, product and exon are four; the limit also ends a circle of parents. */
  private static final int GENERATIONS = 8;

  private static final class Draft {
    private final String key;
    private final long line;
    private final String id;
    private final String parent;
    private final boolean ordered;
    private final Map<String, List<String>> qualifiers = new HashMap<>(4);
    private final List<Part> parts = new ArrayList<>(1);
    private final List<Integer> phases = new ArrayList<>(1);
    private boolean openStart;

    Draft(GffLine first, String key, String id, String parent, long line) {
      this.key = key;
      this.line = line;
      this.id = id;
      this.parent = parent;
      ordered = isInPieces(first);
      first.attributes().forEach(this::keep);
      first.attribute("gene_name").ifPresent(name -> qualifiers.put("gene", List.of(name)));
    }

    private void keep(String name, String value) {
      if (KEPT.contains(name)) {
        String[] values = name.equals("transl_except") ? value.split("(?<=\\)),(?=\\()") : null;
        qualifiers.put(name.intern(), values == null ? List.of(value) : List.of(values));
      }
    }
  }

  private final boolean allKinds;
  private final HeapRoom room;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, Draft> continued = new HashMap<>();
  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, List<Part>> exons = new HashMap<>();
  private final Set<String> represented = new HashSet<>();

  /** The span of each {@code gene_id} that has no line of its own so far. */
  private final Map<String, Draft> implied = new LinkedHashMap<>();

  private final Set<String> stated = new HashSet<>();

  /**
   * Starts without any feature.
   *
   * @param allKinds whether every feature is wanted; a gene order needs one product of each gene
   */
  GffFeatures(boolean allKinds, HeapRoom room) {
    this.allKinds = allKinds;
    this.room = room;
  }

  int size() {
    return drafts.size() + implied.size();
  }

  void add(GffLine line, long number) {
    Optional<String> geneId = line.attribute(Feature.GENE_ID);
    Optional<String> transcript = line.attribute("transcript_id").filter(id -> geneId.isPresent());
    String key = line.key();
    String id = line.attribute("id").orElse("");
    String parent = line.attribute("parent").orElse("");
    if (id.isEmpty() && parent.isEmpty()) {
      geneId.ifPresent(gene -> noteSpan(gene, line, number));
    }
    if (key.equals("exon") && allKinds) {
      room.take(HeapRoom.OBJECT, number);
      for (String owner : transcript.filter(t -> parent.isEmpty()).orElse(parent).split(",", -1)) {
        exons.computeIfAbsent(owner, first -> new ArrayList<>()).add(line.part());
      }
    }
    if (!allKinds && !Feature.isAboutGene(key)) {
      return;
    }
    String firstParent = parent.split(",", 2)[0];
    if (!id.isEmpty() && !parent.isEmpty() && parents.putIfAbsent(id, firstParent) == null) {
      room.take(2L * HeapRoom.OBJECT, number);
    }
    // Some programs give each line of a CDS an id of its own.
    String whole =
        key.equals("CDS") && !parent.isEmpty() && !line.attributes().containsKey("protein_id")
            ? parent
            : id.isEmpty() && key.equals("CDS") ? transcript.orElse(parent) : id;
    boolean continues = !whole.isEmpty() && (!key.equals("gene") || isInPieces(line));
    Draft draft = continues ? continued.get(key + " " + whole) : null;
    if (draft == null) {
      String gene = parent.isEmpty() ? geneId.orElse("") : root(firstParent);
      if (!allKinds && !key.equals("gene") && !gene.isEmpty() && !represented.add(key + gene)) {
        return;
      }
      room.take(8L * HeapRoom.OBJECT, number);
      String own = id.isEmpty() && !key.equals("exon") ? transcript.orElse("") : id;
      draft = new Draft(line, key, own, firstParent, number);
      drafts.add(draft);
      if (continues) {
        continued.put(key + " " + whole, draft);
      }
    }
    room.take(HeapRoom.OBJECT / 2, number);
    draft.parts.add(line.part());
    draft.phases.add(line.phase());
    draft.openStart |=
        line.attribute(line.part().reverse() ? "end_range" : "start_range").isPresent();
  }

  /**
   * Returns the features.
   *
   * @param circle the sequence's length if it is circular, else 0
   */
  List<Feature> finish(long circle) {
    Map<String, String> geneIds = new HashMap<>();
    Set<String> withChildren = new HashSet<>();
    for (Draft draft : drafts) {
      withChildren.add(root(draft.parent));
      draft.qualifiers.getOrDefault(Feature.GENE_ID, List.of()).stream()
          .filter(id -> !id.isEmpty())
          .forEach(id -> geneIds.put(draft.id, id));
    }
    boolean anyGene = drafts.stream().anyMatch(draft -> draft.key.equals("gene"));
    List<Feature> features = new ArrayList<>();
    implied.values().forEach(draft -> features.add(feature(draft, circle)));
    for (Draft draft : drafts) {
      String root = root(draft.parent.isEmpty() ? draft.id : draft.parent);
      if (!root.isEmpty()
          && (withChildren.contains(root) || (!anyGene && draft.key.equals("mRNA")))) {
        draft.qualifiers.put(Feature.GENE_ID, List.of(geneIds.getOrDefault(root, root)));
      }
      if (!draft.parent.isEmpty() && anyGene && List.of("CDS", "mRNA").contains(draft.key)) {
        // It names the transcript or protein, and not the gene.
        draft.qualifiers.remove("name");
      }
      features.add(feature(draft, circle));
    }
    return features;
  }

  private Feature feature(Draft draft, long circle) {
    boolean spliced = draft.key.endsWith("RNA") && !draft.id.isEmpty();
    List<Part> given = spliced ? exons.getOrDefault(draft.id, draft.parts) : draft.parts;
    List<Part> parts = new ArrayList<>(given);
    boolean reverse = parts.get(0).reverse();
    if (!draft.ordered && parts.stream().allMatch(part -> part.reverse() == reverse)) {
      parts.sort(Comparator.comparingLong(part -> reverse ? -part.high() : part.low()));
    }
    if (draft.key.equals("CDS")) {
      int phase = draft.phases.get(draft.parts.indexOf(parts.get(0)));
      draft.qualifiers.put("codon_start", List.of(Integer.toString(phase + 1)));
    }
    List<Part> wrapped =
        parts.stream().flatMap(part -> aroundOrigin(part, circle).stream()).toList();
    return new Feature(
        draft.key, new Location(wrapped, draft.openStart, false), draft.qualifiers, draft.line);
  }

  /** On a circle, GFF3 counts on past the last base. */
  private static List<Part> aroundOrigin(Part part, long circle) {
    if (circle == 0 || part.high() <= circle) {
      return List.of(part);
    }
    Part after = new Part(Math.max(1, part.low() - circle), part.high() - circle, part.reverse());
    if (part.low() > circle) {
      return List.of(after);
    }
    Part before = new Part(part.low(), circle, part.reverse());
    return part.reverse() ? List.of(after, before) : List.of(before, after);
  }

  /** GTF need not have a line for a gene; its exons and codons then give its span. */
  private void noteSpan(String gene, GffLine line, long number) {
    if (line.key().equals("gene")) {
      stated.add(gene);
      implied.remove(gene);
    } else if (!stated.contains(gene)) {
      Draft span = implied.get(gene);
      if (span == null) {
        room.take(8L * HeapRoom.OBJECT, number);
        span = new Draft(line, "gene", "", "", number);
        span.parts.add(line.part());
        implied.put(gene, span);
      }
      Part old = span.parts.get(0);
      Part part = line.part();
      span.parts.set(
          0,
          new Part(
              Math.min(old.low(), part.low()), Math.max(old.high(), part.high()), old.reverse()));
    }
  }

  private String root(String id) {
    String root = id;
    for (int step = 0; step < GENERATIONS; step++) {
      root = parents.getOrDefault(root, root);
    }
    return root;
  }

  /** The lines of a trans-spliced feature stand in the order of transcription. */
  private static boolean isInPieces(GffLine line) {
    return line.attribute("part").isPresent()
        || line.attribute("exception").orElse("").contains("trans-splic");
  }
}
