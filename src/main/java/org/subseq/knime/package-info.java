/**
 * The KNIME front end. Internal: only the factories' class names and the parameters' field names
 * and enum constants are promises, since workflows store them.
 *
 * <p>A node is a {@link org.subseq.knime.SubseqFactory} and its {@link
 * org.subseq.knime.OperationParameters}, in a package of its own. All nodes share one model.
 */
package org.subseq.knime;
