/** Internal: hands a run's rows to the viewer, alike for the report and for a node's view. */
package org.subseq.operation.view;
