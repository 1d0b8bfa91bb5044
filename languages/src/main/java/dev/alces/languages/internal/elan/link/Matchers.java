package dev.alces.languages.internal.elan.link;

import dev.alces.howl.Attribute;
import dev.alces.howl.VariadicMatcher;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Theory;
import java.util.List;

/** Matching modulo the {@code (AC)} and {@code (C)} attributes. */
final class Matchers {
  private Matchers() {}

  static Matcher of(Extent extent) {
    VariadicMatcher.Builder builder = null;
    for (Operator operator : extent.operators()) {
      Operator.Axioms axioms = operator.attributes().axioms();
      if (axioms != Operator.Axioms.FREE) {
        builder = builder == null ? VariadicMatcher.builder().variablesOnly() : builder;
        builder =
            axioms == Operator.Axioms.COMMUTATIVE
                ? builder.head(operator.symbol(), Attribute.ORDERLESS)
                : builder.head(
                    operator.symbol(), Attribute.FLAT, Attribute.ORDERLESS, Attribute.ONE_IDENTITY);
      }
    }
    return builder == null ? Matcher.syntactic() : builder.build();
  }

  /** An unlabelled rule with an AC root also rewrites a part of a larger sum. */
  static Iterable<Rule> extended(Rule rule, Theory theory, Matcher matcher) {
    Operator root = rule.label().isEmpty() ? theory.operatorOf(rule.left()) : null;
    return root != null && root.attributes().axioms() == Operator.Axioms.ASSOCIATIVE_COMMUTATIVE
        ? ((VariadicMatcher) matcher).extend(rule, theory.sorts.inKernel(root.result()))
        : List.of(rule);
  }
}
