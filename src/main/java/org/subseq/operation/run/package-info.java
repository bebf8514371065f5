/**
 * Internal: runs a plan on the threads of one machine, within limits of time and memory, with
 * progress and Cancel. A front end makes a {@link org.subseq.operation.run.Job} and gives it tables
 * and a {@link org.subseq.operation.run.Listener}.
 */
package org.subseq.operation.run;
