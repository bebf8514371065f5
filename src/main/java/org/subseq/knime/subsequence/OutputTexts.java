package org.subseq.knime.subsequence;

/** The words of the two fields that each of the three base classes has to declare. */
final class OutputTexts {
  static final String LENGTH_ONLY = "Leave out the solution and its positions";
  static final String LENGTH_ONLY_HELP =
      "Gives only lengths and similarities, which is often faster and makes a smaller table.";
  static final String PICTURE = "Add a picture of each result";
  static final String PICTURE_HELP =
      "Adds the image column <i>Picture</i>, which marks the solution in its sequences. Drawing takes time, so filter a large table first.";

  private OutputTexts() {}
}
