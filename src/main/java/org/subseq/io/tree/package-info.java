/** Trees as text. */
package org.subseq.io.tree;
