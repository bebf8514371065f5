/**
 * Internal: notices that a table probably does not mean what it is read as. It may change in any
 * release.
 *
 * <p>Any character can be a symbol, so nothing here refuses a table or changes a result. A {@link
 * org.subseq.operation.hints.TableCheck} sees each row once as it is read, and gives at most one
 * warning of each kind, with the setting to change. It asks four surveys: {@code NamesSurvey} (is
 * it the right column?), {@code SpellingSurvey} (is it the right notation?), {@code Comparison} (do
 * the sequences fit each other?) and {@code IdSurvey} (can the rows be told apart?).
 */
package org.subseq.operation.hints;
