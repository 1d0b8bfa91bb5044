package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.languages.internal.elan.theory.LabelledRule;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Sorts;
import dev.alces.languages.internal.elan.theory.Theory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kernel signature of a theory. */
final class Signatures {
  private Signatures() {}

  static Signature of(Theory theory, Extent extent, Labels labels, @Nullable Freezing freezing) {
    Sorts sorts = theory.sorts;
    Signature.Builder builder = Signature.builder();
    builder.include(SymbolClass.INTEGER_NUMERALS, Sorts.INT);
    builder.include(SymbolClass.TRUTH_VALUES, sorts.inKernel(Sorts.BOOL));
    builder.include(SymbolClass.LITERALS, Sorts.STRING);
    if (!theory.forms(Sorts.IDENT).isEmpty()) {
      builder.include(SymbolClass.ATOMIC_SYMBOLS, Sorts.IDENT);
    }
    Signature host = theory.host == null ? Signature.builder().build() : theory.host.signature();
    keep(host, builder);
    for (Operator operator : extent.operators()) {
      Symbol symbol = operator.symbol();
      boolean truth = symbol.equals(Symbol.TRUE) || symbol.equals(Symbol.FALSE);
      if (host.operator(symbol).isDefined() || (truth && host.includes(SymbolClass.TRUTH_VALUES))) {
        continue;
      }
      List<Sort> arguments = sorts.inKernel(operator.arguments());
      builder.declare(symbol, arguments, sorts.inKernel(operator.result()));
      Symbol twin = freezing == null ? null : freezing.twin(symbol);
      if (twin != null) {
        builder.declare(twin, arguments, sorts.inKernel(operator.result()));
      }
    }
    for (Labels.RuleSet set : labels.sets) {
      LabelledRule.Label label = set.rules().get(0).label;
      builder.declare(
          StrategyTerms.labelSymbol(set.name()),
          sorts.inKernel(label.parameters()),
          Sort.strategy(sorts.inKernel(label.subject())));
    }
    return builder.build();
  }

  /** The classes of a host have no sort, and neither has a host with classes. */
  private static void keep(Signature host, Signature.Builder builder) {
    for (SymbolClass symbols : SymbolClass.values()) {
      if (host.includes(symbols)) {
        builder.include(symbols);
      }
    }
    for (Signature.Operator operator : host.operators()) {
      Signature.Rank rank = operator.rank().getOrNull();
      if (rank == null) {
        builder.declare(operator.symbol(), operator.arity());
      } else {
        builder.declare(operator.symbol(), rank.arguments(), rank.result());
      }
    }
  }
}
