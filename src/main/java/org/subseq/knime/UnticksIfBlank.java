package org.subseq.knime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a limit that a check box turns on, and for which 0 does not mean "none". If the field is
 * applied blank, the box is unticked and the field gets its initial value.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface UnticksIfBlank {
  /** Returns the name of the box's field, in the same class. */
  String value();
}
