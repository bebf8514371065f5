package org.subseq.solver.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import org.subseq.solver.Budget;

/**
 * Turns a {@link Budget} into its {@link Meter} and back. It goes by reflection, since any member
 * that another package could call would be part of the exported API.
 */
final class BudgetAccess {
  private static final Field METER;
  private static final Constructor<Budget> BUDGET;

  static {
    try {
      METER = Budget.class.getDeclaredField("meter");
      BUDGET = Budget.class.getDeclaredConstructor(Meter.class);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("Budget does not wrap a Meter", impossible);
    }
    METER.setAccessible(true);
    BUDGET.setAccessible(true);
  }

  private BudgetAccess() {}

  static Meter meter(Budget budget) {
    try {
      return (Meter) METER.get(budget);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("Budget hides its Meter", impossible);
    }
  }

  static Budget budget(Meter meter) {
    try {
      return BUDGET.newInstance(meter);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("Budget takes no Meter", impossible);
    }
  }
}
