/**
 * Internal: scenes, their drawings and their store, and the data of the viewer. It may change in
 * any release.
 *
 * <p>Nothing in this package knows a problem. Each kind of {@link org.subseq.picture.Scene} has a
 * package below it, which says how it is stored and how it becomes a {@link
 * org.subseq.picture.Drawing}.
 */
package org.subseq.picture;
