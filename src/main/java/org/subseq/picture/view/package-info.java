/**
 * Internal: the data of the viewer, whose own source is in {@code src/viewer}.
 *
 * <p>A run's {@link org.subseq.picture.view.Results} become a short overview and many numbered
 * parts, all JSON, which the viewer asks for one by one. A {@link org.subseq.picture.view.Report}
 * packs the parts into its page, and a node keeps them in {@link
 * org.subseq.picture.view.ShelfFiles}.
 */
package org.subseq.picture.view;
