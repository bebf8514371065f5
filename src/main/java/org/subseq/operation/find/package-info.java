/** Internal: the operation behind the Motif Finder. */
package org.subseq.operation.find;
