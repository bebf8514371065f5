/** The published substitution matrices, as data. Internal: it may change in any release. */
package org.subseq.solver.internal.scoring;
