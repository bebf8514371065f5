/** The scene of a tree with its clusters, and the heat map of all pairs in its order. */
package org.subseq.picture.tree;
