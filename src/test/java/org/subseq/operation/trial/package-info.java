/**
 * Operations that exist only in tests, to show that results of any shape need no change to shared
 * code. The KNIME tests compile them too, so they import nothing but the product.
 */
package org.subseq.operation.trial;
