package org.subseq.operation.motif;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;

/**
 * The motifs as the user gave them. An entry of a list may hold several motifs of letters, apart by
 * commas, semicolons or line breaks; a blank entry holds none.
 *
 * @param ordered whether the included substrings must follow each other as listed
 * @param iupac whether motifs hold nucleotide codes, such as R for A or G
 * @param column the input column with each row's own motifs
 * @param defaultKind the kind of the motifs from that column or from a table that name no kind
 * @param tableColumn the motif table's column of motifs; by default the one that is named so
 * @param tableKindColumn its column of kinds; by default the one named {@code kind}, if any
 * @param includeSites the names of enzymes whose site must occur, on either strand
 * @param excludeSites those whose site must not
 */
public record MotifSettings(
    List<String> include,
    List<String> exclude,
    List<String> includeSubsequence,
    List<String> excludeSubsequence,
    boolean ordered,
    boolean iupac,
    @Nullable String column,
    MotifKind defaultKind,
    @Nullable String tableColumn,
    @Nullable String tableKindColumn,
    List<String> includeSites,
    List<String> excludeSites)
    implements Serializable {
  /** The table with a motif in each row. */
  public static final Input TABLE = new Input("motifs");

  public MotifSettings {
    include = List.copyOf(include);
    exclude = List.copyOf(exclude);
    includeSubsequence = List.copyOf(includeSubsequence);
    excludeSubsequence = List.copyOf(excludeSubsequence);
    includeSites = List.copyOf(includeSites);
    excludeSites = List.copyOf(excludeSites);
  }

  /** Creates settings without sites. */
  public MotifSettings(
      List<String> include,
      List<String> exclude,
      List<String> includeSubsequence,
      List<String> excludeSubsequence,
      boolean ordered,
      boolean iupac,
      @Nullable String column,
      MotifKind defaultKind,
      @Nullable String tableColumn,
      @Nullable String tableKindColumn) {
    this(
        include,
        exclude,
        includeSubsequence,
        excludeSubsequence,
        ordered,
        iupac,
        column,
        defaultKind,
        tableColumn,
        tableKindColumn,
        List.of(),
        List.of());
  }

  /** Returns the settings of a node that has only included substrings, in no order. */
  public static MotifSettings including(
      List<String> motifs, boolean iupac, @Nullable String column, @Nullable String tableColumn) {
    List<String> none = List.of();
    return new MotifSettings(
        motifs, none, none, none, false, iupac, column, MotifKind.INCLUDE, tableColumn, null);
  }

  /** Returns these settings with or without an order of the included substrings. */
  public MotifSettings inOrder(boolean listed) {
    return new MotifSettings(
        include,
        exclude,
        includeSubsequence,
        excludeSubsequence,
        listed,
        iupac,
        column,
        defaultKind,
        tableColumn,
        tableKindColumn,
        includeSites,
        excludeSites);
  }

  /** Returns these settings with the sites of some enzymes. */
  public MotifSettings withSites(List<String> included, List<String> excluded) {
    return new MotifSettings(
        include,
        exclude,
        includeSubsequence,
        excludeSubsequence,
        ordered,
        iupac,
        column,
        defaultKind,
        tableColumn,
        tableKindColumn,
        included,
        excluded);
  }

  List<String> entries(MotifKind kind) {
    return switch (kind) {
      case INCLUDE -> include;
      case EXCLUDE -> exclude;
      case INCLUDE_SUBSEQUENCE -> includeSubsequence;
      case EXCLUDE_SUBSEQUENCE -> excludeSubsequence;
    };
  }
}
