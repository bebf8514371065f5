package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
  interface PredicateInitializer {
    interface EnumReference<E extends Enum<E>> {
      @SuppressWarnings("unchecked")
      EffectPredicate isOneOf(E... values);
    }

    interface StringReference {
      EffectPredicate isEqualTo(String value);
    }

    StringReference getString(Class<? extends ParameterReference<String>> reference);

    boolean isMissing(Class<? extends ParameterReference<?>> reference);

    EffectPredicate getConstant(Predicate<NodeParametersInput> test);

    interface BooleanReference {
      EffectPredicate isTrue();
    }

    <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);

    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference);
  }

  EffectPredicate init(PredicateInitializer initializer);
}
