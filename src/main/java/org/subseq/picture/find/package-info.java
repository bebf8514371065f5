/** Where motifs lie in a sequence. */
package org.subseq.picture.find;
