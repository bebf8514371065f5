package org.subseq.sequence;

import java.util.regex.Pattern;

/** What programs, servers and people write where there is no sequence. */
public final class Placeholders {
  /** Words that could be peptides count only as programs spell them. */
  private static final Pattern WORD =
      Pattern.compile(
          "NA|NaN|nan|NULL|null|None|none|<NA>|<null>|\\\\N|[Mm]issing|[Uu]nknown|[Uu]navailable"
              + "|#(N/A|NV|NA|VALUE!|REF!|NAME\\?|NULL!|DIV/0!|NUM!)|(?i:n/[ad]|n\\.[ad]\\.?)"
              + "|NaT|FALSE|TBD|tbd|NONE|UNKNOWN|[Uu]ndefined|[Ff]ailed|[Pp]ending|[Ee]mpty|\\((blank|empty|null)\\)"
              + "|Sequenceunavailable|\\?{1,3}|[\\u2013\\u2014]");

  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?i)(sequence |data |entry |id |record )?(is )?(unavailable|not (available|found|determined|applicable|sequenced|detected|provided))\\.?"
              + "|no (sequence|data|utr|peptide|protein|cds|result|hit)s?( [\\w ]++)?\\.?"
              + "|error ?:.*+|failed to .*+");

  private static final int LONGEST_WORD = 20;
  private static final int LONGEST = 200;

  private Placeholders() {}

  /** Returns whether a text stands for a missing value. */
  public static boolean isMissing(String text) {
    return (text.length() <= LONGEST_WORD && WORD.matcher(text.strip()).matches())
        || isSentence(text);
  }

  /** Returns whether a text says in words that there is no sequence. */
  public static boolean isSentence(String text) {
    return text.length() <= LONGEST && text.indexOf(' ') > 0 && SENTENCE.matcher(text).matches();
  }
}
