/**
 * Internal: the sequence databases' annotated records.
 *
 * <p>{@link org.subseq.io.flatfile.GenBankRecords} reads GenBank and GenPept, and {@link
 * org.subseq.io.flatfile.EmblRecords} reads EMBL and UniProt text. {@code FlatRecords} holds what
 * they share. {@code FeatureTable} parses a record's features, whose syntax "The DDBJ/ENA/GenBank
 * Feature Table Definition" gives.
 */
package org.subseq.io.flatfile;
